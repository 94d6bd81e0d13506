package crease.orbits.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.exact.Point;
import crease.options.Option;
import crease.orbits.Convergence;
import crease.orbits.Lyapunov;
import crease.orbits.RoundedMap;
import crease.proof.Problem;
import java.util.List;
import java.util.Objects;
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
      Option.longWhole("steps", "the steps over which to estimate", 1, Lyapunov.MOST_STEPS)
          .preset(Lyapunov.USUAL_STEPS);
  private static final Option<Long> TRANSIENT =
      Option.longWhole("transient", "the steps to skip before those", 0, Lyapunov.MOST_STEPS)
          .preset(Lyapunov.USUAL_SKIPPED);
  private static final Option<Point> FROM =
      Option.point(
          "from", "where the orbit starts; a generic point that stays bounded unless given");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Estimates both Lyapunov exponents of one orbit, in floating point.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "lyapunov --map lozi a=1.7 b=0.5",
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
    RoundedMap rounded = RoundedMap.fitted(problem.family().at(problem.box()));
    Lyapunov.Run run = Lyapunov.run(rounded, call.find(FROM), call.get(TRANSIENT), call.get(STEPS));
    Supplier<Convergence> stages = once(() -> Convergence.of(problem, run));
    return new LyapunovReport(problem, run)
        .result()
        .withTable("crease-lyapunov-1", () -> new ConvergenceTable(stages.get()))
        .withFigure(NAME, stages::get);
  }

  /** The stages take three times as long as the estimate, so they are made on demand, and once. */
  private static <T> Supplier<T> once(Supplier<T> work) {
    AtomicReference<@Nullable T> made = new AtomicReference<>();
    return () ->
        Objects.requireNonNull(made.updateAndGet(known -> known == null ? work.get() : known));
  }
}
