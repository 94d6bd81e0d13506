package crease.orbits.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.exact.Point;
import crease.model.Start;
import crease.options.Option;
import crease.orbits.Convergence;
import crease.orbits.Estimates;
import crease.orbits.Lyapunov;
import crease.orbits.LyapunovSpectra;
import crease.orbits.NumericMap;
import crease.orbits.RoundedMap;
import crease.orbits.Spectrum;
import crease.orbits.SpectrumHistory;
import crease.orbits.SpectrumRun;
import crease.proof.Problem;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Component;

/** The command {@code lyapunov}. */
@Component(property = Analysis.NAME_PROPERTY + LyapunovAnalysis.NAME)
@Capability(namespace = Command.CAPABILITY, name = LyapunovAnalysis.NAME)
public final class LyapunovAnalysis implements Analysis {
  static final String NAME = "lyapunov";

  private static final Option<Long> STEPS =
      Option.longWhole("steps", "how many steps to average over", 1, Lyapunov.MOST_STEPS)
          .preset(Lyapunov.USUAL_STEPS);
  private static final Option<Long> TRANSIENT =
      Option.longWhole("transient", "how many steps to skip first", 0, Lyapunov.MOST_STEPS)
          .preset(Lyapunov.USUAL_SKIPPED);
  private static final Option<Start> FROM =
      Estimates.from("where the orbit starts; a generic point that stays bounded unless given");

  private static final int SHOWN = 3;

  private record FormulaHistory(
      Problem problem, String shownStart, long skipped, SortedMap<Long, Spectrum> spectra)
      implements SpectrumHistory {}

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Estimates the Lyapunov exponents of one orbit, in floating point.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "lyapunov --map lozi a=1.7 b=0.5",
        "lyapunov --map henon",
        "lyapunov tauL=1.35 deltaL=0.2 tauR=0 deltaR=2 --steps 1e7 --plot convergence.png");
  }

  @Override
  public int rank() {
    return 110;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(STEPS, TRANSIENT, FROM, OUT, PLOT);
  }

  @Override
  public Result run(Call call) {
    Problem problem = call.problem();
    LyapunovSpectra plan = new LyapunovSpectra(call.get(TRANSIENT), call.get(STEPS));
    return problem.family().equations().isPresent()
        ? ofFormulas(problem, plan, call.find(FROM))
        : ofPieces(problem, plan, call.find(FROM));
  }

  private static Result ofFormulas(Problem problem, LyapunovSpectra plan, Optional<Start> from) {
    NumericMap map = NumericMap.of(problem.family(), problem.box());
    SpectrumRun run = plan.of(map, from.map(start -> start.doubles(problem.family())));
    String start = Estimates.shown(run.start().stream().mapToDouble(Double::doubleValue).toArray());
    return result(
        new LyapunovReport(problem, plan, run, start),
        () ->
            new FormulaHistory(problem, brief(run.start()), plan.skipped(), plan.stages(map, run)));
  }

  /** A start for a caption, which has room for few numbers. */
  private static String brief(List<Double> start) {
    String first =
        Estimates.shown(start.stream().limit(SHOWN).mapToDouble(Double::doubleValue).toArray());
    return start.size() > SHOWN ? first.replace(")", ", ...)") : first;
  }

  private static Result ofPieces(Problem problem, LyapunovSpectra plan, Optional<Start> from) {
    RoundedMap map = RoundedMap.fitted(problem.family().at(problem.box().rounded()));
    Optional<Point> given = from.map(start -> start.point(problem.family()));
    Lyapunov.Run run = Lyapunov.run(map, given, plan.skipped(), plan.steps());
    Point start = run.plan().start();
    return result(
        new LyapunovReport(problem, plan, SpectrumRun.of(map, run), start.toShortString()),
        () -> Convergence.of(problem, run));
  }

  private static Result result(LyapunovReport report, Supplier<SpectrumHistory> history) {
    Supplier<SpectrumHistory> stages = once(history);
    String format = ConvergenceTable.format(report.run().start().size());
    return report
        .result()
        .withTable(format, () -> new ConvergenceTable(stages.get()))
        .withFigure(NAME, stages::get);
  }

  /** The stages take three times as long as the estimate, so they are made on demand, and once. */
  private static <T> Supplier<T> once(Supplier<T> work) {
    AtomicReference<@Nullable T> made = new AtomicReference<>();
    return () ->
        Objects.requireNonNull(made.updateAndGet(known -> known == null ? work.get() : known));
  }
}
