package crease.mapfile.internal;

import crease.exact.Rational;
import crease.model.ParameterBox;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shows that sliding half-planes share no point, at any parameter of a box.
 *
 * <p>Half-planes n_i . z + c_i &gt;= 0 share no point if positive weights give sum w_i n_i = 0 and
 * sum w_i c_i &lt; 0. If one of them is open, a sum of 0 is enough. By Helly's theorem two or three
 * of them will do. The weights follow from the normals, which are fixed, and the last sum is
 * bounded over the whole box.
 *
 * @param open whether at least one of the half-planes is open
 */
record Exclusion(ParameterBox box, boolean open) {
  boolean holds(SlidingHalfPlane p, SlidingHalfPlane q) {
    Rational along = p.normal().dot(q.normal());
    return p.normal().cross(q.normal()).signum() == 0
        && along.signum() < 0
        && fallsShort(List.of(p, q), List.of(along.abs(), p.normal().dot(p.normal())));
  }

  boolean holds(SlidingHalfPlane p, SlidingHalfPlane q, SlidingHalfPlane r) {
    Rational u = q.normal().cross(r.normal());
    Rational v = r.normal().cross(p.normal());
    Rational w = p.normal().cross(q.normal());
    return Math.abs(u.signum() + v.signum() + w.signum()) == 3
        && fallsShort(List.of(p, q, r), List.of(u.abs(), v.abs(), w.abs()));
  }

  /**
   * Whether the weighted sum of the offsets is too small all over the box. Their separate bounds
   * usually decide; otherwise the sum is bounded as one function, in which terms may cancel.
   */
  private boolean fallsShort(List<SlidingHalfPlane> halves, List<Rational> weights) {
    Rational low = Rational.ZERO;
    Rational high = Rational.ZERO;
    for (int i = 0; i < halves.size(); i++) {
      low = low.plus(halves.get(i).bounds().low().times(weights.get(i)));
      high = high.plus(halves.get(i).bounds().high().times(weights.get(i)));
    }
    if (!isTooSmall(low) || isTooSmall(high)) {
      return isTooSmall(high);
    }
    Quotient sum =
        IntStream.range(0, halves.size())
            .mapToObj(i -> halves.get(i).offset().times(weights.get(i)))
            .reduce(Quotient.of(Rational.ZERO), Quotient::plus);
    return sum.bounds(box).filter(bounds -> isTooSmall(bounds.high())).isPresent();
  }

  /** Whether a value fails to be above 0 or, if nothing is open, at least 0. */
  boolean isTooSmall(Rational value) {
    return value.signum() < 0 || (open && value.signum() == 0);
  }
}
