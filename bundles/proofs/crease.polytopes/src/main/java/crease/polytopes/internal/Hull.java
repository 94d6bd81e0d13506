package crease.polytopes.internal;

import crease.certificate.polytope.Simplex;
import crease.orbits.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A polytope whose normals are fixed, and whose offsets grow to take in more. */
final class Hull {
  /** What is taken in must stay this far inside, which is far more than the rounding of doubles. */
  static final double MARGIN = 1e-8;

  /** A flat hull is padded as if it were this wide. */
  private static final double LEAST_WIDTH = 1e-4;

  /** Faces 2k and 2k + 1 are opposite. Each is a normal followed by an offset. */
  private final List<double[]> faces = new ArrayList<>();

  private final int n;

  /** A hull with no point of the cube. */
  Hull(List<double[]> normals, int n) {
    this.n = n;
    for (double[] normal : normals) {
      for (int sign = 1; sign >= -1; sign -= 2) {
        double[] face = Arrays.copyOf(Matrices.scaled(normal, sign), n + 1);
        face[n] = -2 * n;
        faces.add(face);
      }
    }
  }

  /** Its inequalities, which change as it grows. */
  List<double[]> faces() {
    return faces;
  }

  /**
   * Moves a face out beyond a set, unless that is well inside; true if it moved.
   *
   * @param least the least value of the face's function on the set
   * @param padding how much further it moves, as a share of the hull's width
   */
  boolean takeIn(int index, double least, double padding) {
    if (least > MARGIN) {
      return false;
    }
    double[] face = faces.get(index);
    double touching = face[n] - least;
    double width = Math.max(0, touching + faces.get(index ^ 1)[n]);
    face[n] = Decimals.offset(touching + 2 * MARGIN + padding * (width + LEAST_WIDTH));
    return true;
  }

  /** Whether a face is along one of the variables, which come first, and has come to the cube's. */
  boolean reachesCube(int index, int variables) {
    return index < 2 * variables && faces.get(index)[n] >= 1;
  }

  /** Those of its faces that do not follow from the others and from some further inequalities. */
  List<double[]> needed(List<double[]> given, Effort effort) {
    List<double[]> kept = new ArrayList<>(faces);
    Simplex others = new Simplex(n);
    given.forEach(others::add);
    int fixed = others.size();
    for (int index = faces.size() - 1; index >= 0; index--) {
      double[] face = kept.remove(index);
      others.truncate(fixed);
      kept.forEach(others::add);
      effort.spend(others.size());
      if (others.least(face, 0) < 0) {
        kept.add(index, face);
      }
    }
    return kept;
  }
}
