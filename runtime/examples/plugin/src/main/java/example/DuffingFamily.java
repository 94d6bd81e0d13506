package example;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.Assignment;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The Duffing map, with three straight lines in place of its cubic. */
@Component
public final class DuffingFamily implements MapFamily {
  @Override
  public String name() {
    return "duffing";
  }

  @Override
  public String description() {
    return "A piecewise-linear Duffing map";
  }

  /** Theorems quote this, so it must say just what {@link #at} does. */
  @Override
  public Optional<String> definition() {
    return Optional.of("x' = a*(abs(x + 1) - abs(x - 1) - x) + y; y' = b*x");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.required("a", "size of the slopes"),
        Parameter.required("b", "minus the determinant"));
  }

  @Override
  public List<Assignment> example() {
    return List.of(Assignment.parse("a=2"), Assignment.parse("b=0.2"));
  }

  @Override
  public PiecewiseMap at(ParameterBox point) {
    Rational a = point.value("a");
    Rational b = point.value("b");
    HalfPlane left = HalfPlane.leftOf(Point.of(-1, 0), Point.of(-1, 1));
    HalfPlane right = HalfPlane.leftOf(Point.of(1, 1), Point.of(1, 0));
    return new PiecewiseMap(
        List.of(
            new Piece("L", List.of(left), line(a.negate(), a.times(Rational.of(-2)), b)),
            new Piece("M", List.of(left.opposite(), right.opposite()), line(a, Rational.ZERO, b)),
            new Piece("R", List.of(right), line(a.negate(), a.times(Rational.of(2)), b))));
  }

  /** The maps are affine in a and b and the borders are fixed, so a box's corners span it. */
  @Override
  public MapEnclosure enclose(ParameterBox box) {
    return MapEnclosure.spanning(box.corners().stream().map(this::at).toList());
  }

  /** x' = slope x + y + shift, y' = b x. */
  private static AffineMap line(Rational slope, Rational shift, Rational b) {
    return AffineMap.of(slope, Rational.ONE, shift, b, Rational.ZERO, Rational.ZERO);
  }
}
