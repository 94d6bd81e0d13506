package crease.polytopes.internal;

import crease.exact.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A part of a cell that has a cut to repay, or the whole cell with the credit 1. */
final class Branch {
  final Cell cell;
  final Past past;

  /** The indices of the branches that take up its image. */
  final Set<Integer> next = new LinkedHashSet<>();

  private final Hull hull;
  private Rational credit = Rational.ONE;

  private Branch(Cell cell, Past past, List<double[]> normals) {
    this.cell = cell;
    this.past = past;
    this.hull = new Hull(normals, cell.coordinates());
  }

  static Branch whole(Cell cell) {
    return new Branch(cell, Past.NONE, List.of());
  }

  /** A branch with no point yet, which is bounded along its past's planes and its cell's axes. */
  static Branch empty(Cell cell, Past past) {
    List<double[]> normals = new ArrayList<>();
    past.planes().forEach(plane -> Frame.include(normals, plane.flat()));
    past.planes().forEach(plane -> Frame.include(normals, plane.whole()));
    Arrays.stream(cell.frame.axes()).forEach(axis -> Frame.include(normals, axis));
    return new Branch(cell, past, normals);
  }

  /** Those besides the cell's own. */
  List<double[]> faces() {
    return hull.faces();
  }

  Rational credit() {
    return credit;
  }

  /** Grows to hold a part of an image, and to have no more than its credit. */
  void takeIn(RoundedImage part, Rational itsCredit) {
    List<double[]> faces = faces();
    for (int face = 0; face < faces.size(); face++) {
      hull.takeIn(face, part.least(faces.get(face), Hull.MARGIN), 0);
    }
    credit = credit.min(itsCredit);
  }
}
