package crease.shell.internal.orbits;

import crease.base.BadInputException;
import crease.base.OutputFile;
import crease.exact.Point;
import crease.orbits.Convergence;
import crease.orbits.Lyapunov;
import crease.orbits.RoundedMap;
import crease.proof.Problem;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Arguments;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code lyapunov}. */
@Command(
    name = "lyapunov",
    description = "Estimates both Lyapunov exponents of one orbit, in floating point.",
    footer = {
      "  lyapunov --map lozi a=1.7 b=0.5",
      "  lyapunov tauL=1.35 deltaL=0.2 tauR=0 deltaR=2 --steps 1e7 --plot convergence.png"
    })
public final class LyapunovCommand implements Action {
  private static final String VIEW = "lyapunov";

  @Mixin private final MapOptions map = new MapOptions();

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The steps over which to estimate (" + Lyapunov.USUAL_STEPS + " unless given).")
  private String steps = Long.toString(Lyapunov.USUAL_STEPS);

  @Option(
      names = "--transient",
      paramLabel = "N",
      description = "The steps to skip before those (" + Lyapunov.USUAL_SKIPPED + " unless given).")
  private String skipped = Long.toString(Lyapunov.USUAL_SKIPPED);

  @Option(
      names = "--from",
      paramLabel = "X,Y",
      description = "Where the orbit starts; a generic point that stays bounded unless given.")
  private @Nullable String from;

  @Option(
      names = "--out",
      paramLabel = "FILE.csv",
      description = "The estimates after more and more steps.")
  private @Nullable Path out;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draws those as PNG, SVG or PDF.")
  private @Nullable Path plot;

  @Override
  public Result run(Context context) throws IOException {
    Problem problem = map.problem(context.services());
    Optional<Point> start = Optional.ofNullable(from).map(text -> Arguments.point("--from", text));
    long dropped = Arguments.whole("--transient", skipped, 0, Lyapunov.MOST_STEPS);
    long taken = Arguments.whole("--steps", steps, 1, Lyapunov.MOST_STEPS);
    refuseWhatCannotBeWritten(context);
    RoundedMap rounded = RoundedMap.fitted(problem.family().at(problem.box()));
    Lyapunov.Run run = Lyapunov.run(rounded, start, dropped, taken);
    List<Path> files = new ArrayList<>();
    if (out != null || plot != null) {
      Convergence convergence = Convergence.of(problem, run);
      if (out != null) {
        ConvergenceTable.write(convergence, out);
        files.add(out);
      }
      if (plot != null) {
        context.services().figures().get().write(VIEW, convergence, plot);
        files.add(plot);
      }
    }
    return new LyapunovReport(problem, run, files).result();
  }

  private void refuseWhatCannotBeWritten(Context context) throws IOException {
    if (out != null) {
      if (!out.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
        throw new BadInputException("--out writes CSV; end its name in .csv, or use --plot");
      }
      OutputFile.create(out).close();
    }
    if (plot != null) {
      context.services().figures().get().check(plot);
    }
  }
}
