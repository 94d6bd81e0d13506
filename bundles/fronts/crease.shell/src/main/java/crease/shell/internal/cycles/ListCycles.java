package crease.shell.internal.cycles;

import crease.base.BadInputException;
import crease.base.OutputFile;
import crease.base.Workers;
import crease.cycles.Census;
import crease.cycles.CycleStudy;
import crease.model.PiecewiseMap;
import crease.proof.Problem;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import crease.shell.internal.cli.ThreadsOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code cycles}. No signature here names a type of a bundle that is on demand. */
@Command(
    name = "cycles",
    description = {
      "Lists every cycle up to a period, with its points, multipliers and stability.",
      "Each is found from its word and decided in exact arithmetic."
    },
    footer = {
      "  cycles tauL=1.35 deltaL=0.2 tauR=-0.7 deltaR=2 --max-period 8",
      "  cycles --map lozi a=1.7 b=0.5 --max-period 20 --out cycles.csv --plot cycles.png"
    })
public final class ListCycles implements Action {
  @Mixin private final MapOptions map = new MapOptions();

  @Option(
      names = "--max-period",
      required = true,
      paramLabel = "N",
      description = "The longest period.")
  private int maxPeriod;

  @Option(
      names = "--exact",
      description = "Adds each cycle's first point, trace and determinant as exact fractions.")
  private boolean exact;

  @Option(names = "--out", paramLabel = "FILE.csv", description = "Writes a row for each cycle.")
  private @Nullable Path out;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draws them, as PNG, SVG or PDF.")
  private @Nullable Path plot;

  @Mixin private final ThreadsOption threads = new ThreadsOption();

  @Override
  public Result run(Context context) throws IOException {
    Workers workers = threads.workers(context);
    Problem problem = map.problem(context.services());
    PiecewiseMap one = problem.family().at(problem.box());
    checkOutputs();
    try (OutputFile table = out == null ? null : OutputFile.create(out)) {
      Census census = Census.upTo(maxPeriod, one, workers);
      CycleRows rows = new CycleRows(one, census, exact);
      if (plot != null) {
        context.services().figures().get().write("cycles", new CycleStudy(problem, census), plot);
      }
      if (table != null) {
        CycleTable.write(rows, table.stream());
        table.commit();
      }
      return Result.of(rows.fields(problem), () -> CycleReport.of(problem, rows));
    }
  }

  private void checkOutputs() throws IOException {
    for (Path file : Stream.of(out, plot).filter(Objects::nonNull).toList()) {
      if (map.file().isPresent()
          && Files.exists(file)
          && Files.isSameFile(file, map.file().get())) {
        throw new BadInputException(file + " is the map file; choose another path");
      }
    }
    if (out != null && plot != null && out.normalize().equals(plot.normalize())) {
      throw new BadInputException("--out and --plot both name " + out + "; choose two paths");
    }
  }
}
