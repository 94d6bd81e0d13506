package crease.shell.internal.dynamics;

import crease.diagrams.Basins;
import crease.proof.Problem;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Arguments;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code basins}. */
@Command(
    name = "basins",
    description = "Estimates the attractors of a map, and their basins.",
    footer = {
      "  basins tauL=0.7 deltaL=0.3 tauR=-1.8 deltaR=1.4 --plot basins.png",
      "  basins --map lozi a=1.7 b=0.5 --window -3:3,-3:3 --cells 200 --out basins.csv"
    })
public final class BasinsCommand implements Action {
  private static final int MOST_STEPS = 10_000_000;

  @Mixin private final MapOptions map = new MapOptions();

  @Option(
      names = "--window",
      paramLabel = Estimates.WINDOW_LABEL,
      description = "Where orbits start; about the attractors unless given.")
  private @Nullable String window;

  @Option(
      names = "--cells",
      paramLabel = "N",
      description = "How many starts along each side (" + Basins.PRESET_CELLS + ").")
  private int cells = Basins.PRESET_CELLS;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "How long an orbit may take to settle (" + Basins.PRESET_STEPS + ").")
  private int steps = Basins.PRESET_STEPS;

  @Mixin private final Outputs outputs = new Outputs();

  @Override
  public Result run(Context context) throws IOException {
    Problem problem = map.problem(context.services());
    outputs.check(context.services());
    Basins basins =
        Basins.of(
            problem.family(),
            problem.box(),
            Estimates.window(window),
            Arguments.within("--cells", cells, 1, Basins.MOST_CELLS),
            Arguments.within("--steps", steps, 1, MOST_STEPS));
    return BasinsReport.of(basins, outputs, context.services());
  }
}
