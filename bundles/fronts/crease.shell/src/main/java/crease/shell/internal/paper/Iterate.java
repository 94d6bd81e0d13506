package crease.shell.internal.paper;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.exact.Point;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Arguments;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code iterate}: f and its inverse, for any map and in its own coordinates. */
@Command(
    name = "iterate",
    description = "Applies the map f, or its inverse, to a point, exactly.",
    footer = {
      "  iterate tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2 --from 0,0 --steps 5",
      "  iterate --map lozi a=1.7 b=0.5 --from 1/3,-1 --inverse --json"
    })
public final class Iterate implements Action {
  @Mixin private final MapOptions map = new MapOptions();

  @Option(names = "--from", required = true, paramLabel = "X,Y", description = "The point.")
  private String from = "";

  @Option(names = "--steps", paramLabel = "N", description = "How many times (1).")
  private int steps = 1;

  @Option(names = "--inverse", description = "Go backwards.")
  private boolean inverse;

  @Override
  public Result run(Context context) {
    PiecewiseMap f = map.map(context.services());
    Arguments.within("--steps", steps, 1, Construction.LONGEST_RUN);
    Point point = Arguments.point("--from", from);
    List<List<String>> orbit = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>(List.of(List.of("n", "piece", "f^n(Z)")));
    for (int n = 0; n <= steps; n++) {
      Interruption.check();
      if (n > 0) {
        point = inverse ? preimage(f, point) : f.apply(point);
      }
      orbit.add(Sheet.exact(point));
      String power = Integer.toString(inverse ? -n : n);
      rows.add(List.of(power, f.pieceAt(point).name(), point.toShortString()));
    }
    return new Sheet().field("point", orbit.get(steps)).field("orbit", orbit).table(rows).result();
  }

  private static Point preimage(PiecewiseMap f, Point point) {
    for (Piece piece : f.pieces()) {
      if (!piece.map().isInvertible()) {
        throw new BadInputException(
            "f has no inverse: piece " + piece.name() + " has determinant 0");
      }
    }
    List<Point> preimages = f.preimages(point);
    if (preimages.size() != 1) {
      throw new BadInputException(
          "f has no inverse: " + point.toShortString() + " has " + preimages.size() + " preimages");
    }
    return preimages.get(0);
  }
}
