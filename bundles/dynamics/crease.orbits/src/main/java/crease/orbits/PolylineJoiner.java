package crease.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Joins polylines where their ends meet, unless they come from the same source, such as one branch
 * of a map. Each joint stays a vertex unless the line runs straight on.
 */
public final class PolylineJoiner {
  private static final double MEET = 1e-10;
  private static final double SAME = 1e-12;
  private static final double STRAIGHT = 1e-12;
  private static final int MOST_NEIGHBOURS = 16;
  private static final int LOOSE = -1;

  /**
   * Ends line up along borders, so they are sorted in a direction that no border is likely to have.
   */
  private static final Position OBLIQUE = new Position(0.5403023, 0.8414710);

  private final List<List<Position>> parts = new ArrayList<>();
  private final List<Integer> branches = new ArrayList<>();

  /** Takes a polyline, without its repeated vertices, unless it is a mere point. */
  public void add(int branch, List<Position> polyline) {
    List<Position> part = new ArrayList<>(polyline.size());
    for (Position vertex : polyline) {
      if (part.isEmpty() || !vertex.isNear(part.get(part.size() - 1), SAME)) {
        part.add(vertex);
      }
    }
    if (part.size() > 1) {
      parts.add(part);
      branches.add(branch);
    }
  }

  /** The longest polylines that the parts make. Open ones come first, and then loops. */
  public List<List<Position>> join() {
    if (parts.size() < 2) {
      return parts;
    }
    int[] mates = mates();
    BitSet used = new BitSet();
    List<List<Position>> polylines = new ArrayList<>();
    for (boolean loops : new boolean[] {false, true}) {
      for (int first = 0; first < mates.length; first++) {
        if (!used.get(first / 2) && (loops || mates[first] == LOOSE)) {
          List<Position> polyline = new ArrayList<>();
          for (int end = first; end != LOOSE && !used.get(end / 2); end = mates[end ^ 1]) {
            used.set(end / 2);
            extend(polyline, end);
          }
          polylines.add(polyline);
        }
      }
    }
    return polylines;
  }

  /** For each end, the nearest free one that it meets. Part k has the ends 2k and 2k + 1. */
  private int[] mates() {
    int[] mates = new int[2 * parts.size()];
    Arrays.fill(mates, LOOSE);
    Integer[] ends = new Integer[mates.length];
    Arrays.setAll(ends, end -> end);
    Arrays.sort(ends, Comparator.comparingDouble(end -> at(end).dot(OBLIQUE)));
    for (int i = 0; i < ends.length; i++) {
      int end = ends[i];
      if (mates[end] != LOOSE) {
        continue;
      }
      double nearest = MEET * (1 + at(end).size());
      for (int j = i + 1; j < Math.min(ends.length, i + MOST_NEIGHBOURS); j++) {
        int other = ends[j];
        double gap = at(end).minus(at(other)).size();
        if (gap < nearest
            && mates[other] == LOOSE
            && !branches.get(end / 2).equals(branches.get(other / 2))) {
          nearest = gap;
          mates[end] = other;
        }
      }
      if (mates[end] != LOOSE) {
        mates[mates[end]] = end;
      }
    }
    return mates;
  }

  private Position at(int end) {
    List<Position> part = parts.get(end / 2);
    return part.get(end % 2 == 0 ? 0 : part.size() - 1);
  }

  private void extend(List<Position> polyline, int end) {
    List<Position> part = new ArrayList<>(parts.get(end / 2));
    if (end % 2 == 1) {
      Collections.reverse(part);
    }
    if (!polyline.isEmpty()) {
      Position joint = polyline.remove(polyline.size() - 1);
      Position before = joint.minus(polyline.get(polyline.size() - 1));
      Position after = part.get(1).minus(joint);
      if (Math.abs(before.cross(after)) < STRAIGHT * before.dot(after)) {
        part.remove(0);
      }
    }
    polyline.addAll(part);
  }
}
