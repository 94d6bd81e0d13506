package crease.entropy.internal.lower;

import crease.orbits.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A convex polytope of few dimensions, in doubles, by both its faces and its corners. Each corner
 * lies on as many faces as there are dimensions. Immutable.
 */
final class Outline {
  /** Each face is one bit of a long. */
  private static final int MOST_FACES = Long.SIZE - 1;

  /** A point, with a bit for each face on which it lies. */
  @SuppressWarnings("ArrayRecordComponent")
  record Corner(double[] point, long faces) {}

  /** Affine functions that are at least 0 within. The constant comes last. */
  final List<double[]> faces;

  final List<Corner> corners;

  private Outline(List<double[]> faces, List<Corner> corners) {
    this.faces = faces;
    this.corners = corners;
  }

  /** The points with no coordinate further from 0 than a radius. */
  static Outline cube(int dimension, double radius) {
    List<double[]> faces = new ArrayList<>();
    for (int face = 0; face < 2 * dimension; face++) {
      faces.add(bound(dimension, face / 2, face % 2 == 0 ? radius : -radius, face % 2 == 1));
    }
    List<Corner> corners = new ArrayList<>();
    for (int signs = 0; signs < 1 << dimension; signs++) {
      double[] point = new double[dimension];
      long on = 0;
      for (int k = 0; k < dimension; k++) {
        int low = signs >> k & 1;
        point[k] = low == 1 ? -radius : radius;
        on |= 1L << (2 * k + low);
      }
      corners.add(new Corner(point, on));
    }
    return new Outline(faces, corners);
  }

  /** The face that keeps one coordinate above a value, or else below it. */
  static double[] bound(int dimension, int coordinate, double value, boolean above) {
    double[] face = new double[dimension + 1];
    face[coordinate] = above ? 1 : -1;
    face[dimension] = -face[coordinate] * value;
    return face;
  }

  int dimension() {
    return corners.get(0).point().length;
  }

  /** The least value of an affine function. */
  double least(double[] function) {
    double least = Double.POSITIVE_INFINITY;
    for (Corner corner : corners) {
      least = Math.min(least, Matrices.at(function, corner.point()));
    }
    return least;
  }

  boolean holds(Outline other) {
    for (double[] face : faces) {
      if (!(other.least(face) >= 0)) {
        return false;
      }
    }
    return true;
  }

  /** A corner on the face that has an index. */
  double[] cornerOn(int face) {
    return corners.stream()
        .filter(one -> (one.faces() >> face & 1) == 1)
        .findFirst()
        .orElseThrow()
        .point();
  }

  /** The mean of the corners. */
  double[] middle() {
    double[] middle = new double[dimension()];
    for (Corner corner : corners) {
      for (int k = 0; k < middle.length; k++) {
        middle[k] += corner.point()[k] / corners.size();
      }
    }
    return middle;
  }

  /** How far it reaches from a point, along each axis. */
  double[] reach(double[] from) {
    double[] reach = new double[from.length];
    for (Corner corner : corners) {
      for (int k = 0; k < reach.length; k++) {
        reach[k] = Math.max(reach[k], Math.abs(corner.point()[k] - from[k]));
      }
    }
    return reach;
  }

  /** The part where an affine function is above 0. */
  Optional<Outline> cut(double[] face) {
    double[] heights = new double[corners.size()];
    List<Corner> kept = new ArrayList<>();
    for (int i = 0; i < heights.length; i++) {
      heights[i] = Matrices.at(face, corners.get(i).point());
      if (heights[i] > 0) {
        kept.add(corners.get(i));
      }
    }
    if (kept.size() == heights.length) {
      return Optional.of(this);
    }
    if (kept.isEmpty() || faces.size() == MOST_FACES) {
      return Optional.empty();
    }
    for (int in = 0; in < heights.length; in++) {
      for (int out = 0; heights[in] > 0 && out < heights.length; out++) {
        long shared = corners.get(in).faces() & corners.get(out).faces();
        if (heights[out] <= 0 && Long.bitCount(shared) == dimension() - 1) {
          double[] from = corners.get(in).point();
          double[] edge = Matrices.plus(corners.get(out).point(), -1, from);
          double share = heights[in] / (heights[in] - heights[out]);
          kept.add(new Corner(Matrices.plus(from, share, edge), shared | 1L << faces.size()));
        }
      }
    }
    List<double[]> all = new ArrayList<>(faces);
    all.add(face);
    return kept.size() > dimension() ? Optional.of(withoutIdleFaces(all, kept)) : Optional.empty();
  }

  /** Its two parts on either side of the middle of its longest axis. */
  List<Outline> halves() {
    double[] middle = middle();
    double[] reach = reach(middle);
    int axis = 0;
    for (int k = 1; k < reach.length; k++) {
      axis = reach[k] > reach[axis] ? k : axis;
    }
    List<Outline> halves = new ArrayList<>();
    cut(bound(reach.length, axis, middle[axis], false)).ifPresent(halves::add);
    cut(bound(reach.length, axis, middle[axis], true)).ifPresent(halves::add);
    return halves;
  }

  /** Convex parts that together are what lies outside another, by more than a gap. */
  List<Outline> without(Outline other, double gap) {
    List<Outline> parts = new ArrayList<>();
    Optional<Outline> rest = Optional.of(this);
    for (double[] face : other.faces) {
      double[] outside = Matrices.scaled(face, -1);
      outside[dimension()] -= gap * Matrices.length(Arrays.copyOf(face, dimension()));
      rest.flatMap(part -> part.cut(outside)).ifPresent(parts::add);
      rest = rest.flatMap(part -> part.cut(face));
    }
    return parts;
  }

  double volume() {
    return dimension() == 1
        ? Math.abs(corners.get(0).point()[0] - corners.get(1).point()[0])
        : volume(0, new ArrayList<>());
  }

  /**
   * The volume of the cone from some points over what lies on some faces. That is in turn made of
   * cones from its first corner, until the points are those of a simplex.
   */
  private double volume(long on, List<double[]> tips) {
    Corner first = null;
    long touched = 0;
    for (Corner corner : corners) {
      if ((corner.faces() & on) == on) {
        first = first == null ? corner : first;
        touched |= corner.faces();
      }
    }
    if (first == null) {
      return 0;
    }
    double[] tip = first.point();
    if (tips.size() == dimension()) {
      double[][] edges = new double[tips.size()][];
      Arrays.setAll(
          edges, k -> Matrices.scaled(Matrices.plus(tips.get(k), -1, tip), 1.0 / (k + 1)));
      return Matrices.volume(edges);
    }
    tips.add(tip);
    double volume = 0;
    for (long rest = touched & ~first.faces(); rest != 0; rest &= rest - 1) {
      volume += volume(on | Long.lowestOneBit(rest), tips);
    }
    tips.remove(tips.size() - 1);
    return volume;
  }

  private static Outline withoutIdleFaces(List<double[]> faces, List<Corner> corners) {
    long used = 0;
    for (Corner corner : corners) {
      used |= corner.faces();
    }
    for (int face = faces.size() - 1; face >= 0; face--) {
      if ((used >> face & 1) == 0) {
        long below = (1L << face) - 1;
        faces.remove(face);
        corners.replaceAll(
            one -> new Corner(one.point(), (one.faces() & below) | (one.faces() >> 1 & ~below)));
      }
    }
    return new Outline(faces, corners);
  }
}
