package crease.shell.internal.paper;

import crease.cones.LargeP;
import crease.induced.InducedMap;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Arguments;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code limits}: where the fixed points of G_pq go as p grows. */
@Command(
    name = "limits",
    description = {
      "Shows the limits of the stable and unstable angles for large p.",
      "It needs tauL > deltaL + 1."
    },
    footer = "  limits tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2 --q 2")
public final class ShowLimits implements Action {
  @Mixin private final MapOptions map = new MapOptions();

  @Option(names = "--q", required = true, paramLabel = "N", description = "Steps on the right.")
  private int q;

  @Override
  public Result run(Context context) {
    InducedMap induced = Construction.inducedMap(map, context);
    Arguments.within("--q", q, 1, Construction.LONGEST_RUN);
    LargeP limits = LargeP.of(induced.matrix(1, 0), induced.matrix(0, q));
    return Sheet.about(induced)
        .field("q", q)
        .line("As p tends to infinity, with q = " + q + ":")
        .put("stable", "limit of the stable angle", limits.stable().angle())
        .put("unstable", "limit of the unstable angle", limits.unstable().angle())
        .put("growth", "growth of H with each p, at any other angle", limits.growth())
        .result();
  }
}
