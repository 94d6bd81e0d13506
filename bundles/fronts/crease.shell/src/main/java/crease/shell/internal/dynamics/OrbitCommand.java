package crease.shell.internal.dynamics;

import crease.diagrams.Trajectory;
import crease.proof.Problem;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Arguments;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code orbit}. */
@Command(
    name = "orbit",
    description = {
      "Follows one orbit in floating point, into CSV or a picture.",
      "It is an estimate; 'iterate' is exact."
    },
    footer = {
      "  orbit tauL=1.35 deltaL=0.2 tauR=-0.7 deltaR=2 --steps 60 --plot orbit.png",
      "  orbit --map lozi a=1.7 b=0.5 --drop 1000 --steps 100000 --out lozi.csv"
    })
public final class OrbitCommand implements Action {
  private static final int MOST_DROPPED = 1_000_000_000;

  @Mixin private final MapOptions map = new MapOptions();

  @Option(names = "--from", paramLabel = "X,Y", description = "The start (0,0).")
  private String from = "0,0";

  @Option(names = "--drop", paramLabel = "N", description = "How many steps to drop first (0).")
  private int dropped;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "How many steps to keep (" + Trajectory.PRESET_STEPS + ").")
  private int steps = Trajectory.PRESET_STEPS;

  @Mixin private final Outputs outputs = new Outputs();

  @Override
  public Result run(Context context) throws IOException {
    Problem problem = map.problem(context.services());
    outputs.check(context.services());
    Trajectory orbit =
        Trajectory.of(
            problem.family(),
            problem.box(),
            Arguments.point("--from", from),
            Arguments.within("--drop", dropped, 0, MOST_DROPPED),
            Arguments.within("--steps", steps, 1, Trajectory.MOST_STEPS));
    return OrbitReport.of(orbit, outputs, context.services());
  }
}
