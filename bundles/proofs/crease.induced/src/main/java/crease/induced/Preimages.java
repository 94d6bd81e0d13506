package crease.induced;

import crease.base.Interruption;
import crease.exact.HalfPlane;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.NormalForm;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The preimages of the switching line x = 0 under f_L, and the regions D_p between them, on which
 * chi_L = p. The slopes rise until line p*, the first whose slope is not negative.
 *
 * @param lines line p is at index p - 1
 * @param pStarIsFinite whether tauL^2 &lt; 4 deltaL, so that the lines come to an end
 */
public record Preimages(List<Line> lines, boolean pStarIsFinite) {
  /** The line y = slope x + intercept. */
  public record Line(Rational slope, Rational intercept) {
    /** The closed half-plane above it. */
    public HalfPlane above() {
      return HalfPlane.of(slope.negate(), Rational.ONE, intercept.negate());
    }
  }

  public Preimages {
    lines = List.copyOf(lines);
  }

  /** The lines up to p* or the limit, whichever comes first. */
  public static Preimages of(InducedMap map, int limit) {
    Rational tau = map.form().tauL();
    Rational delta = map.form().deltaL();
    Line line = new Line(tau.negate(), Rational.ONE.negate());
    List<Line> lines = new ArrayList<>(List.of(line));
    while (line.slope().signum() < 0 && lines.size() < limit) {
      Interruption.check();
      line =
          new Line(
              tau.plus(delta.over(line.slope())).negate(),
              Rational.ONE.plus(line.intercept().over(line.slope())).negate());
      lines.add(line);
    }
    return new Preimages(lines, map.form().left().linear().discriminant().signum() < 0);
  }

  /** Line p, counted from 1. */
  public Line line(int p) {
    return lines.get(p - 1);
  }

  /** p*, unless it is infinite or lies past the limit. */
  public OptionalInt pStar() {
    return line(lines.size()).slope().signum() >= 0
        ? OptionalInt.of(lines.size())
        : OptionalInt.empty();
  }

  /** The half-planes that make the closure of D_p. D_p itself lacks line p. */
  public List<HalfPlane> region(int p) {
    return p == 1
        ? List.of(NormalForm.LEFT, line(1).above())
        : List.of(NormalForm.LEFT, line(p).above(), line(p - 1).above().opposite());
  }

  /** The p whose D_p holds a point, if one does. */
  public OptionalInt regionOf(Point z) {
    return IntStream.rangeClosed(1, lines.size())
        .filter(p -> NormalForm.LEFT.contains(z) && line(p).above().side(z) > 0)
        .findFirst();
  }
}
