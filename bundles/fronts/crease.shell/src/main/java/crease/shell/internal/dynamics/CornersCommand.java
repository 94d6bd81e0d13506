package crease.shell.internal.dynamics;

import crease.base.BadInputException;
import crease.base.Workers;
import crease.manifolds.Corners;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import crease.shell.internal.cli.ThreadsOption;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code corners}. */
@Command(
    name = "corners",
    description = {
      "Estimates where the manifolds of a saddle touch.",
      "Write the parameter to solve for as NAME=LOW:HIGH. For a curve of these homoclinic corners,"
          + " write one other as NAME=LOW:HIGH:COUNT."
    },
    footer = {
      "  corners tauL=1:2 deltaL=0.2 tauR=-1.4 deltaR=2",
      "  corners tauR=-3:2:101 tauL=1:2 deltaL=0.2 deltaR=2 --out corners.csv --plot corners.png"
    })
public final class CornersCommand implements Action {
  @Mixin private final MapOptions map = new MapOptions();

  @Option(
      names = "--saddle",
      paramLabel = "WORD",
      description = "The saddle's word; the fixed point of the first piece unless given.")
  private @Nullable String saddle;

  @Mixin private final Outputs outputs = new Outputs();

  @Mixin private final ThreadsOption threads = new ThreadsOption();

  @Override
  public Result run(Context context) throws IOException {
    Workers workers = threads.workers(context);
    MapFamily family = map.family(context.services());
    List<Assignment> parameters = map.assignments();
    List<String> varied =
        parameters.stream().filter(one -> !one.range().isPoint()).map(Assignment::name).toList();
    if (outputs.hasPicture() && varied.size() == 1) {
      throw new BadInputException(
          "--plot draws a curve; write a second parameter as NAME=LOW:HIGH:COUNT");
    }
    outputs.check(context.services());
    Corners corners = Corners.of(family, parameters, Optional.ofNullable(saddle), workers);
    return CornersReport.of(family, corners, varied, outputs, context.services());
  }
}
