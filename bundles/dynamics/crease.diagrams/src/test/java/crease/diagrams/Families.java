package crease.diagrams;

import crease.base.BadInputException;
import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import java.util.List;
import java.util.function.Function;

/** Families of one parameter p, whose orbits can be worked out by hand. All halve y. */
final class Families {
  /**
   * x' = x/2 + p + sign x. It attracts to 2 (p + 1) for p &gt; -1, and to 2 (p - 1) for p &lt; 1.
   */
  static final MapFamily SWITCH =
      new Family(
          p ->
              List.of(
                  piece(
                      "R", List.of(HalfPlane.of(1, 0, 0)), Rational.of(1, 2), p.plus(Rational.ONE)),
                  piece(
                      "L",
                      List.of(HalfPlane.of(-1, 0, 0)),
                      Rational.of(1, 2),
                      p.minus(Rational.ONE))));

  /** x' = x/p + 1. It attracts to p/(p - 1) for |p| &gt; 1, and is undefined at 0. */
  static final MapFamily RECIPROCAL =
      new Family(
          p -> {
            if (p.signum() == 0) {
              throw new BadInputException("division by zero");
            }
            return List.of(piece("A", List.of(), Rational.ONE.over(p), Rational.ONE));
          });

  private record Family(Function<Rational, List<Piece>> pieces) implements MapFamily {
    @Override
    public String name() {
      return "sample";
    }

    @Override
    public String description() {
      return name();
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.required("p", "the one parameter"));
    }

    @Override
    public PiecewiseMap at(ParameterBox point) {
      return new PiecewiseMap(pieces.apply(point.value("p")));
    }
  }

  private Families() {}

  static ParameterBox point(MapFamily family, String parameters) {
    return ParameterBox.parse(family, List.of(parameters.split(" ")));
  }

  private static Piece piece(String name, List<HalfPlane> domain, Rational slope, Rational shift) {
    Matrix linear = new Matrix(slope, Rational.ZERO, Rational.ZERO, Rational.of(1, 2));
    return new Piece(name, domain, AffineMap.of(linear, new Vector(shift, Rational.ZERO)));
  }
}
