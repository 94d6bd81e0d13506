package crease.shell.internal.sweep;

import crease.base.BadInputException;
import crease.base.Place;
import crease.base.Workers;
import crease.model.MapFamily;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import crease.shell.internal.cli.ThreadsOption;
import crease.sweep.Grid;
import crease.sweep.Sweep;
import crease.sweep.Sweeps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code sweep}. */
@Command(
    name = "sweep",
    description = {
      "Evaluates a grid of parameters, into counts, CSV or a picture.",
      "tauL=0:2:501 is 501 exact values, with both ends. If a run that writes a file is stopped,"
          + " the same command resumes it."
    },
    footer = {
      "  sweep tauL=0:2:201 tauR=-3:3:601 deltaL=0.2 deltaR=2 --method induced",
      "  sweep --map lozi a=1.4:2:25 b=0:0.5:21 --out lozi.csv --plot lozi.png --colour bound",
      "  sweep tauL=1:1.6:61 tauR=-2 deltaL=0.2 deltaR=2 --out results",
      "  sweep --resume results --out results.csv"
    })
public final class SweepCommand implements Action {
  @Mixin private final MapOptions map = new MapOptions();
  @Mixin private final MeasureOptions measure = new MeasureOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE.csv",
      description = "A row for each point. Any other name is a folder that keeps all results.")
  private @Nullable Place out;

  @Mixin private final PlotOptions plot = new PlotOptions();

  @Option(
      names = "--resume",
      paramLabel = "FOLDER",
      description = "Takes the sweep from its folder, finishes it, and writes --out and --plot.")
  private @Nullable Place resume;

  @Mixin private final ThreadsOption threads = new ThreadsOption();

  @Override
  public Result run(Context context) throws IOException {
    Workers workers = threads.workers(context);
    Sweeps sweeps = context.services().get(Sweeps.class, "crease.sweep");
    Optional<Path> csv =
        Optional.ofNullable(out).filter(SweepCommand::isCsv).map(SweepCommand::table);
    Optional<Place> kept = Optional.ofNullable(out).filter(place -> !isCsv(place));
    Sweep sweep;
    if (resume == null) {
      MapFamily family = map.family(context.services());
      sweep = measure.sweep(sweeps, family, Grid.of(family, map.assignments()));
    } else {
      if (map.isGiven() || measure.isGiven() || kept.isPresent()) {
        throw new BadInputException(
            "--resume takes the map, the grid and the measure from its folder;"
                + " give only --out FILE.csv, --plot and their options");
      }
      sweep = sweeps.open(SweepRun.requestIn(resume, context));
      kept = Optional.of(resume);
    }
    Optional<Picture> picture = plot.picture(sweep, map.assignments(), context.services(), workers);
    return new SweepRun(context, workers, csv, picture, kept).run(sweep);
  }

  private static Path table(Place place) {
    return place
        .path()
        .orElseThrow(
            () ->
                new BadInputException(
                    "a table needs a path, not a URI;"
                        + " sweep into a folder, then --resume it with --out FILE.csv"));
  }

  private static boolean isCsv(Place place) {
    return place.text().toLowerCase(Locale.ROOT).endsWith(".csv");
  }
}
