package crease.mapfile.internal;

import crease.exact.Rational;
import crease.model.ParameterBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proves that domains whose borders slide tile the plane at every parameter of a box.
 *
 * <p>A gap or an overlap has area, so it holds a point that is on no border. That point lies in an
 * intersection of open half-planes, and it is enough to show each such intersection empty. Open
 * half-planes n_i . z + c_i &gt; 0 share no point if positive weights give sum w_i n_i = 0 and sum
 * w_i c_i &lt;= 0. By Helly's theorem two or three of them will do. The weights follow from the
 * normals, which are fixed, and the last sum is bounded over the whole box.
 */
final class SlidingTiling {
  /** The triples of half-planes that may be tried before giving up. */
  private static final int BUDGET = 1_000_000;

  private final List<List<SlidingHalfPlane>> domains;
  private final ParameterBox box;
  private int tried;

  private SlidingTiling(List<List<SlidingHalfPlane>> domains, ParameterBox box) {
    this.domains =
        domains.stream()
            .filter(d -> d.stream().allMatch(h -> h.hasBorder() || h.bounds().low().signum() >= 0))
            .map(d -> d.stream().filter(SlidingHalfPlane::hasBorder).toList())
            .toList();
    this.box = box;
  }

  /** True is a proof; false says only that none was found. */
  static boolean isProved(List<List<SlidingHalfPlane>> domains, ParameterBox box) {
    SlidingTiling tiling = new SlidingTiling(domains, box);
    return tiling.areApart() && tiling.isCovered(List.of(), 0);
  }

  private boolean areApart() {
    for (int i = 0; i < domains.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (meet(
                List.of(), Stream.concat(domains.get(i).stream(), domains.get(j).stream()).toList())
            .isPresent()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the domains from an index on cover an intersection of open half-planes. */
  private boolean isCovered(List<SlidingHalfPlane> cell, int index) {
    if (index == domains.size() || tried > BUDGET) {
      return false;
    }
    List<SlidingHalfPlane> domain = domains.get(index);
    if (meet(cell, domain).isEmpty()) {
      return isCovered(cell, index + 1);
    }
    // What the domain leaves is split by the first row that fails.
    List<SlidingHalfPlane> rest = cell;
    for (SlidingHalfPlane half : domain) {
      Optional<List<SlidingHalfPlane>> outside = meet(rest, List.of(half.opposite()));
      if (outside.isPresent()) {
        if (!isCovered(outside.get(), index + 1)) {
          return false;
        }
        rest = Stream.concat(rest.stream(), Stream.of(half)).toList();
      }
    }
    return true;
  }

  /** A cell cut by more half-planes; nothing if that is shown to be empty all over the box. */
  private Optional<List<SlidingHalfPlane>> meet(
      List<SlidingHalfPlane> cell, List<SlidingHalfPlane> halves) {
    List<SlidingHalfPlane> all = new ArrayList<>(cell);
    for (SlidingHalfPlane half : halves) {
      for (int i = 0; i < all.size() && tried <= BUDGET; i++) {
        if (exclude(half, all.get(i))) {
          return Optional.empty();
        }
        for (int j = 0; j < i; j++, tried++) {
          if (exclude(half, all.get(i), all.get(j))) {
            return Optional.empty();
          }
        }
      }
      all.add(half);
    }
    return Optional.of(all);
  }

  private boolean exclude(SlidingHalfPlane p, SlidingHalfPlane q) {
    Rational along = p.normal().dot(q.normal());
    return p.normal().cross(q.normal()).signum() == 0
        && along.signum() < 0
        && isNeverPositive(List.of(p, q), List.of(along.abs(), p.normal().dot(p.normal())));
  }

  private boolean exclude(SlidingHalfPlane p, SlidingHalfPlane q, SlidingHalfPlane r) {
    Rational u = q.normal().cross(r.normal());
    Rational v = r.normal().cross(p.normal());
    Rational w = p.normal().cross(q.normal());
    return Math.abs(u.signum() + v.signum() + w.signum()) == 3
        && isNeverPositive(List.of(p, q, r), List.of(u.abs(), v.abs(), w.abs()));
  }

  /**
   * Whether the weighted sum of the offsets is at most 0 all over the box. Their separate bounds
   * usually decide; otherwise the sum is bounded as one function, in which terms may cancel.
   */
  private boolean isNeverPositive(List<SlidingHalfPlane> halves, List<Rational> weights) {
    Rational low = Rational.ZERO;
    Rational high = Rational.ZERO;
    for (int i = 0; i < halves.size(); i++) {
      low = low.plus(halves.get(i).bounds().low().times(weights.get(i)));
      high = high.plus(halves.get(i).bounds().high().times(weights.get(i)));
    }
    if (low.signum() > 0 || high.signum() <= 0) {
      return high.signum() <= 0;
    }
    Quotient sum =
        IntStream.range(0, halves.size())
            .mapToObj(i -> halves.get(i).offset().times(weights.get(i)))
            .reduce(Quotient.of(Rational.ZERO), Quotient::plus);
    return SlidingHalfPlane.bounds(sum, box).filter(b -> b.high().signum() <= 0).isPresent();
  }
}
