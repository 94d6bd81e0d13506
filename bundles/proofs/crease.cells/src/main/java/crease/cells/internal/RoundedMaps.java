package crease.cells.internal;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.MapEnclosure;
import crease.orbits.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An enclosure in doubles, in the coordinates of a frame. */
record RoundedMaps(Frame frame, List<Part> parts) {
  /**
   * One piece.
   *
   * @param domain rows (a, b, c) for a x + b y + c &gt;= 0, with |a| + |b| = 1
   * @param maps rows (a, b, e, c, d, f)
   */
  record Part(List<double[]> domain, List<double[]> maps) {
    boolean holds(double x, double y) {
      for (double[] half : domain) {
        if (half[0] * x + half[1] * y + half[2] < 0) {
          return false;
        }
      }
      return true;
    }
  }

  static RoundedMaps of(MapEnclosure maps, Frame frame) {
    AffineMap outward = frame.outward();
    AffineMap inward = outward.inverse();
    List<Part> parts = new ArrayList<>();
    for (MapEnclosure.Part part : maps.parts()) {
      parts.add(
          new Part(
              part.domain().stream().map(half -> row(half.preimage(outward))).toList(),
              part.maps().stream().map(map -> row(inward.after(map).after(outward))).toList()));
    }
    return new RoundedMaps(frame, parts);
  }

  private static double[] row(AffineMap map) {
    Matrix m = map.linear();
    Vector shift = map.shift();
    return Stream.of(m.a(), m.b(), shift.x(), m.c(), m.d(), shift.y())
        .mapToDouble(Rational::toDouble)
        .toArray();
  }

  private static double[] row(HalfPlane half) {
    Rational norm = half.a().abs().plus(half.b().abs());
    if (norm.signum() == 0) {
      return new double[] {0, 0, half.c().signum() < 0 ? -Double.MAX_VALUE : Double.MAX_VALUE};
    }
    return Stream.of(half.a(), half.b(), half.c())
        .mapToDouble(value -> value.over(norm).toDouble())
        .toArray();
  }
}
