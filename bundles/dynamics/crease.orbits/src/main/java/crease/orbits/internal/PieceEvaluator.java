package crease.orbits.internal;

import crease.orbits.Frame;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import java.util.Optional;

/** Evaluates affine pieces of the plane. */
public final class PieceEvaluator implements Evaluator {
  private final RoundedMap map;
  private final Position origin;
  private final Position unit;

  public PieceEvaluator(RoundedMap map) {
    Frame frame = map.frame();
    this.map = map;
    this.origin = new Position(frame.origin().xToDouble(), frame.origin().yToDouble());
    this.unit = new Position(frame.xUnit().toDouble(), frame.yUnit().toDouble());
  }

  @Override
  public void image(double[] point, double[] out) {
    apply(point, out);
  }

  @Override
  public void linearise(double[] point, double[] out) {
    int piece = apply(point, out);
    out[2] = map.tangentX(piece, 1, 0);
    out[3] = map.tangentX(piece, 0, unit.x() / unit.y());
    out[4] = map.tangentY(piece, unit.y() / unit.x(), 0);
    out[5] = map.tangentY(piece, 0, 1);
  }

  @Override
  public Optional<String> fault(double[] point) {
    return Optional.empty();
  }

  /** Writes the image, and gives the piece that acted. */
  private int apply(double[] point, double[] out) {
    double x = (point[0] - origin.x()) / unit.x();
    double y = (point[1] - origin.y()) / unit.y();
    int piece = map.piece(x, y);
    out[0] = origin.x() + unit.x() * map.nextX(piece, x, y);
    out[1] = origin.y() + unit.y() * map.nextY(piece, x, y);
    return piece;
  }
}
