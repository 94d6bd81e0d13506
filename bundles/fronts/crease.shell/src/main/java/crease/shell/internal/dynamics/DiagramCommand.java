package crease.shell.internal.dynamics;

import crease.diagrams.OrbitDiagram;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Arguments;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code diagram}. */
@Command(
    name = "diagram",
    description = {
      "Estimates the attractor along one parameter: an orbit diagram.",
      "Write that parameter as NAME=LOW:HIGH, or with a count of values as NAME=LOW:HIGH:COUNT."
    },
    footer = {
      "  diagram tauL=1.35 deltaL=0.2 tauR=-3:1.5 deltaR=2 --plot diagram.png",
      "  diagram --map lozi a=0.2:1.8:801 b=0.5 --carry down --out lozi.csv"
    })
public final class DiagramCommand implements Action {
  private static final int MOST_DROPPED = 10_000_000;

  @Mixin private final MapOptions map = new MapOptions();

  @Option(
      names = "--carry",
      paramLabel = "up|down",
      description = "Starts each orbit where the last ended, as the parameter rises or falls.")
  private String carry = "none";

  @Option(
      names = "--from",
      paramLabel = "X,Y",
      description = "A start to try before the origin; may be repeated.")
  private List<String> starts = new ArrayList<>();

  @Option(
      names = "--drop",
      paramLabel = "N",
      description = "How many steps to drop at each value (" + OrbitDiagram.PRESET_DROPPED + ").")
  private int dropped = OrbitDiagram.PRESET_DROPPED;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "How many to keep (" + OrbitDiagram.PRESET_KEPT + ").")
  private int steps = OrbitDiagram.PRESET_KEPT;

  @Mixin private final Outputs outputs = new Outputs();

  @Override
  public Result run(Context context) throws IOException {
    OrbitDiagram.Settings settings =
        new OrbitDiagram.Settings(
            starts.stream().map(start -> Arguments.point("--from", start)).toList(),
            OrbitDiagram.Carry.named(carry),
            Arguments.within("--drop", dropped, 0, MOST_DROPPED),
            Arguments.within("--steps", steps, 1, OrbitDiagram.MOST_POINTS));
    outputs.check(context.services());
    OrbitDiagram diagram =
        OrbitDiagram.of(map.family(context.services()), map.assignments(), settings);
    return DiagramReport.of(diagram, outputs, context.services());
  }
}
