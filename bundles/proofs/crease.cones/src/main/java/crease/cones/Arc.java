package crease.cones;

import java.util.Comparator;

/**
 * The closed interval of directions from one anticlockwise to another. It may wrap through 0 = pi,
 * and it is a single direction when its ends agree.
 */
public record Arc(Direction from, Direction to) {
  public boolean contains(Direction direction) {
    return anticlockwiseFrom(from).compare(direction, to) <= 0;
  }

  boolean meets(Arc other) {
    return contains(other.from) || other.contains(from);
  }

  /** The order in which directions are met on one turn from a start, which comes first. */
  static Comparator<Direction> anticlockwiseFrom(Direction start) {
    return Comparator.<Direction, Boolean>comparing(direction -> direction.compareTo(start) < 0)
        .thenComparing(Comparator.naturalOrder());
  }

  @Override
  public String toString() {
    return "[" + from + ", " + to + "]";
  }
}
