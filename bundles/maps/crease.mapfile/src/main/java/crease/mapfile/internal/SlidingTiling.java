package crease.mapfile.internal;

import crease.model.ParameterBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Proves that domains whose borders slide tile the plane at every parameter of a box.
 *
 * <p>A gap or an overlap has area, so it holds a point that is on no border. That point lies in an
 * intersection of open half-planes, and it is enough to show each such intersection empty. That is
 * what an {@link Exclusion} does.
 */
final class SlidingTiling {
  /** The triples of half-planes that may be tried before giving up. */
  private static final int BUDGET = 1_000_000;

  private final List<List<SlidingHalfPlane>> domains;
  private final Exclusion exclusion;
  private int tried;

  private SlidingTiling(List<List<SlidingHalfPlane>> domains, ParameterBox box) {
    this.domains =
        domains.stream()
            .filter(d -> d.stream().allMatch(h -> h.hasBorder() || h.bounds().low().signum() >= 0))
            .map(d -> d.stream().filter(SlidingHalfPlane::hasBorder).toList())
            .toList();
    this.exclusion = new Exclusion(box, true);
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
        if (exclusion.holds(half, all.get(i))) {
          return Optional.empty();
        }
        for (int j = 0; j < i; j++, tried++) {
          if (exclusion.holds(half, all.get(i), all.get(j))) {
            return Optional.empty();
          }
        }
      }
      all.add(half);
    }
    return Optional.of(all);
  }
}
