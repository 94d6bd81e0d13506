package crease.shell.internal.commands;

import crease.base.BadInputException;
import crease.base.Named;
import crease.base.Names;
import crease.base.Place;
import crease.figure.Figures;
import crease.figure.MapStudy;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import crease.shell.internal.cli.MethodOptions;
import crease.shell.internal.cover.CoveringFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code plot}. */
@Command(
    name = "plot",
    description = "Draws a view of a map, or a covering, as PNG, SVG or PDF.",
    footer = {
      "  plot portrait tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2 --out portrait.png",
      "  plot angles tauL=1.35 deltaL=0.2 tauR=0 deltaR=2 --out angles.pdf",
      "  plot covering FOLDER --out covering.svg"
    })
public final class Plot implements Action {
  private static final String COVERING = "covering";

  @Parameters(index = "0", paramLabel = "VIEW", description = "What to draw; 'views' lists them.")
  private String view = "";

  @Mixin private final MapOptions map = new MapOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "Where to draw. The extension picks the format.")
  private Path out = Path.of("");

  @Mixin private final MethodOptions method = new MethodOptions();

  @Override
  public Result run(Context context) throws IOException {
    if (view.equals(COVERING)) {
      drawCovering(context);
    } else {
      drawMap(context);
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("view", view);
    fields.put("file", out.toString());
    return Result.of(fields, () -> "wrote " + out);
  }

  private void drawCovering(Context context) throws IOException {
    if (map.words().size() != 1) {
      throw new BadInputException("give one folder, as in: plot covering FOLDER --out FILE");
    }
    new CoveringFolder(context, Place.of(map.words().get(0), context.folder())).draw(out);
  }

  private void drawMap(Context context) throws IOException {
    Figures figures = context.services().figures().get();
    List<String> views = figures.views(MapStudy.class).stream().map(Named::name).toList();
    if (!views.contains(view)) {
      throw Names.unknown("view", view, views);
    }
    figures.write(
        view,
        new MapStudy(map.problem(context.services()), method.options().withRefinement()),
        out);
  }
}
