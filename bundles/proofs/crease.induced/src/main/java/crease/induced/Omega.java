package crease.induced;

import crease.base.BadInputException;
import crease.exact.ConvexPolygon;
import crease.exact.Point;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The quadrilateral S, f(S), f(T), T, which is a triangle when pMin = 1. When the four conditions
 * hold, F maps it into itself with p in [pMin, pMax] and q in [qMin, qMax].
 */
public record Omega(InducedMap map, Corner s, Corner t) {
  /**
   * Checks the order of the corners.
   *
   * @throws BadInputException unless T lies on an earlier line than S
   */
  public Omega {
    if (t.p() >= s.p()) {
      throw new BadInputException("pMin = " + t.p() + " must be less than pMax = " + s.p());
    }
  }

  public int pMin() {
    return t.p();
  }

  public int pMax() {
    return s.p();
  }

  public int qMin() {
    return Math.min(s.q(), t.q());
  }

  public int qMax() {
    return Math.max(s.q(), t.q()) + 1;
  }

  /** The four trapping conditions. */
  public List<Condition> conditions() {
    return Stream.concat(s.asS().stream(), t.asT().stream()).toList();
  }

  /** The closure of Omega. */
  public ConvexPolygon polygon() {
    return ConvexPolygon.hull(List.of(s.point(), s.image(), t.image(), t.point()));
  }

  /** The outline of F(Omega), which need not be convex: U, F(S), f(U), f(V), F(T), V. */
  public List<Point> image() {
    return List.of(
        s.crossing(),
        s.returned(),
        map.f(s.crossing()),
        map.f(t.crossing()),
        t.returned(),
        t.crossing());
  }

  /** Gamma: every word (p, q) in the two ranges. */
  public List<Word> words() {
    return IntStream.rangeClosed(pMin(), pMax())
        .boxed()
        .flatMap(p -> IntStream.rangeClosed(qMin(), qMax()).mapToObj(q -> new Word(p, q)))
        .toList();
  }

  /** The itinerary of p steps on the left and then q on the right. */
  public record Word(int p, int q) {
    @Override
    public String toString() {
      return "(" + p + "," + q + ")";
    }
  }
}
