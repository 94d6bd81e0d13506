package crease.paper.views.internal;

import crease.exact.Matrix;
import crease.exact.Rational;
import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The graphs of G and of log10 H over [0, pi], for any matrix but zero.
 *
 * <p>G is followed without reducing it modulo pi: it moves from G(0) by the angle between M(1, 0)
 * and M(cos theta, sin theta), whose cross product is det(M) sin(theta). No jump has to be told
 * from a wrap, however steep G is. For a singular matrix, G is the angle of its image.
 */
final class AngleGraph {
  private static final int EVEN_STEPS = 96;
  private static final int MOST_HALVINGS = 14;
  private static final double LARGEST_CHANGE = 0.03;

  private record GraphPoint(double theta, double g, double logH) {}

  // The matrix over its largest entry, which keeps long words within the range of doubles.
  private final double a;
  private final double b;
  private final double c;
  private final double d;
  private final double determinant;
  private final int turn;
  private final double logScale;
  private final List<GraphPoint> samples = new ArrayList<>();

  AngleGraph(Matrix m) {
    Rational scale = m.a().abs().max(m.b().abs()).max(m.c().abs()).max(m.d().abs());
    a = m.a().over(scale).toDouble();
    b = m.b().over(scale).toDouble();
    c = m.c().over(scale).toDouble();
    d = m.d().over(scale).toDouble();
    determinant = m.determinant().over(scale.pow(2)).toDouble();
    turn = m.determinant().signum();
    BigDecimal digits = scale.round(15, RoundingMode.HALF_EVEN);
    logScale = StrictMath.log10(digits.unscaledValue().doubleValue()) - digits.scale();
    samples.add(at(0));
    for (int i = 1; i <= EVEN_STEPS; i++) {
      extendTo(at(Math.PI * i / EVEN_STEPS), MOST_HALVINGS);
    }
  }

  /** Two copies of G, pi apart, which between them cover its graph in the square [0, pi]^2. */
  List<List<Point2D>> g() {
    return List.of(
        graph(GraphPoint::g), graph(sample -> sample.g() - Math.copySign(Math.PI, turn)));
  }

  List<Point2D> logH() {
    return graph(GraphPoint::logH);
  }

  private List<Point2D> graph(ToDoubleFunction<GraphPoint> value) {
    return samples.stream()
        .<Point2D>map(s -> new Point2D.Double(s.theta(), value.applyAsDouble(s)))
        .toList();
  }

  private void extendTo(GraphPoint next, int halvings) {
    GraphPoint last = samples.get(samples.size() - 1);
    double change = Math.max(Math.abs(next.g() - last.g()), Math.abs(next.logH() - last.logH()));
    if (halvings > 0 && change > LARGEST_CHANGE) {
      extendTo(at((last.theta() + next.theta()) / 2), halvings - 1);
      extendTo(next, halvings - 1);
    } else {
      samples.add(next);
    }
  }

  private GraphPoint at(double theta) {
    double sin = Math.abs(StrictMath.sin(theta));
    double x = a * StrictMath.cos(theta) + b * sin;
    double y = c * StrictMath.cos(theta) + d * sin;
    double start = a == 0 && c == 0 && turn == 0 ? angle(b, d) : angle(a, c);
    return new GraphPoint(
        theta,
        turn == 0 ? start : start + StrictMath.atan2(determinant * sin, a * x + c * y),
        logScale + StrictMath.log10(Math.max(StrictMath.hypot(x, y), Double.MIN_NORMAL)));
  }

  private static double angle(double x, double y) {
    return (StrictMath.atan2(y, x) + Math.PI) % Math.PI;
  }
}
