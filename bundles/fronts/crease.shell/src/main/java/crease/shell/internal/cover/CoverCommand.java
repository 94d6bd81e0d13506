package crease.shell.internal.cover;

import crease.base.Place;
import crease.base.Workers;
import crease.cover.Goal;
import crease.model.MapFamily;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Arguments;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import crease.shell.internal.cli.MethodOptions;
import crease.shell.internal.cli.ThreadsOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code cover}. */
@Command(
    name = "cover",
    description = {
      "Proves chaos on as much of a box of parameters as it can, by halving it.",
      "The same command resumes a run that was stopped, and a finer resolution refines it.",
      "Unless given, --max-cells is 100, --max-regions 8 and --max-attractors 1 here."
    },
    footer = {
      "  cover tauL=1.3:1.4 deltaL=0.18:0.22 tauR=-1.5:-1.3 deltaR=1.9:2.1 --out box",
      "  cover --map lozi a=1.4:2 b=0:0.5 --resolution 0.01 --out lozi --plot lozi.png"
    })
public final class CoverCommand implements Action {
  @Mixin private final MapOptions map = new MapOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "Where to keep the certificates and their index.")
  private Place out = new Place("");

  @Option(
      names = "--resolution",
      paramLabel = "W",
      description = "Halves until no side is longer; about sixteen times unless given.")
  private @Nullable String resolution;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draws it as PNG, SVG or PDF.")
  private @Nullable Path plot;

  @Mixin private final ThreadsOption threads = new ThreadsOption();

  @Mixin private final MethodOptions method = new MethodOptions();

  @Override
  public Result run(Context context) throws IOException {
    MapFamily family = map.family(context.services());
    Goal goal =
        new Goal(
            family,
            map.box(family, List.of()),
            method.options(),
            Optional.ofNullable(resolution).map(text -> Arguments.number("--resolution", text)));
    Workers workers = threads.workers(context);
    if (plot != null) {
      checkPlot(context, plot);
    }
    CoveringFolder folder = new CoveringFolder(context, out);
    Result result = folder.cover(goal, workers);
    if (plot != null) {
      folder.draw(plot);
    }
    return result;
  }

  /** A picture may go into the covering's folder, even if that is yet to be made. */
  private void checkPlot(Context context, Path file) throws IOException {
    Optional<Path> newParent =
        out.path()
            .filter(
                path ->
                    !Files.exists(path) && path.normalize().equals(file.normalize().getParent()));
    context
        .services()
        .figures()
        .get()
        .check(newParent.map(path -> path.resolveSibling(file.getFileName())).orElse(file));
  }
}
