package crease.polytopes.internal;

import crease.exact.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Follows the parts of a trap that lie on borders, until the gains have repaid each cut. */
final class Branches {
  private static final int CREDIT_DIGITS = 6;

  /** Each credit is lowered by this factor, so that it is strictly less than it may be. */
  private static final double ROOM = 1 - 1e-9;

  /** A branch that owes this much is cut faster than it grows. */
  private static final double LEAST_CREDIT = 1e-6;

  /**
   * A part of a cell, or the whole cell with the credit 1.
   *
   * @param planes the normals of the borders that have cut it, carried forward
   * @param next the indices of the branches that take up its image
   */
  record Branch(
      Cell cell,
      List<double[]> faces,
      List<double[]> planes,
      Rational credit,
      List<Integer> next) {}

  private final List<List<double[]>> cellFaces;
  private final Gauge gauge;
  private final Effort effort;
  private final int most;
  private final List<Branch> roots = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();
  private final Deque<Branch> open = new ArrayDeque<>();
  private boolean hopeless;

  private Branches(List<List<double[]>> cellFaces, Gauge gauge, int most, Effort effort) {
    this.cellFaces = cellFaces;
    this.gauge = gauge;
    this.most = most;
    this.effort = effort;
  }

  /**
   * The branches of some cells, if so many at most will do.
   *
   * @param cellFaces the faces that each cell has in the certificate
   */
  static Optional<Branches> find(
      List<Cell> cells, List<List<double[]>> cellFaces, Gauge gauge, int most, Effort effort) {
    Branches found = new Branches(cellFaces, gauge, most, effort);
    for (Cell cell : cells) {
      found.roots.add(new Branch(cell, List.of(), List.of(), Rational.ONE, new ArrayList<>()));
    }
    found.open.addAll(found.roots);
    while (!found.open.isEmpty() && !found.hopeless) {
      found.follow(found.open.pop());
    }
    return found.hopeless ? Optional.empty() : Optional.of(found);
  }

  /** The indices of the branches that take up what is cut from a cell's image. */
  List<Integer> of(Cell cell) {
    return roots.get(cell.index).next();
  }

  List<Branch> all() {
    return branches;
  }

  private void follow(Branch branch) {
    Cell cell = branch.cell();
    List<double[]> faces =
        Stream.concat(cellFaces.get(cell.index).stream(), branch.faces().stream()).toList();
    RoundedImage image = new RoundedImage(cell.piece, faces, effort);
    List<double[]> planes = branch.planes().stream().map(cell.piece::carry).toList();
    for (int k = 0; k < cell.exits.size(); k++) {
      Cell.Exit exit = cell.exits.get(k);
      double credit = branch.credit().toDouble() * gauge.gains().get(cell.index).get(k).toDouble();
      if (ROOM * Math.scalb(credit, -exit.cuts().size()) <= 1) {
        image.where(
            Arrays.asList(exit.into().piece.domain),
            () -> new Step(branch, exit, image).takeUp(0, credit, planes));
      }
    }
  }

  /** One step of a branch into one cell. */
  private final class Step {
    private final Branch from;
    private final Cell.Exit exit;
    private final RoundedImage part;

    Step(Branch from, Cell.Exit exit, RoundedImage part) {
      this.from = from;
      this.exit = exit;
      this.part = part;
    }

    /** Takes up the part as it is, and its part on each choice of the borders from the first on. */
    void takeUp(int first, double credit, List<double[]> planes) {
      if (ROOM * credit <= 1) {
        add(credit, planes);
      }
      for (int k = first; k < exit.cuts().size() && !hopeless; k++) {
        double[] far = exit.cuts().get(k);
        List<double[]> more =
            Stream.concat(planes.stream(), Stream.of(Arrays.copyOf(far, far.length - 1))).toList();
        int rest = k + 1;
        part.where(List.of(far), () -> takeUp(rest, credit / 2, more));
      }
    }

    private void add(double credit, List<double[]> planes) {
      Cell into = exit.into();
      int n = into.piece.matrix.length;
      List<double[]> recent = planes.subList(Math.max(0, planes.size() - n), planes.size());
      List<double[]> normals = new ArrayList<>();
      recent.forEach(plane -> Frame.include(normals, plane));
      if (Boolean.getBoolean("all")) normals.addAll(into.normals);
      else Arrays.stream(into.frame.inward(1)).forEach(axis -> Frame.include(normals, axis));
      Hull hull = new Hull(normals);
      for (int face = 0; face < hull.faces().size(); face++) {
        hull.takeIn(face, part, 0);
      }
      List<double[]> faces =
          Boolean.getBoolean("all") ? hull.needed(cellFaces.get(into.index), effort) : hull.faces();
      Branch branch =
          new Branch(
              into, faces, recent, Decimals.below(ROOM * credit, CREDIT_DIGITS), new ArrayList<>());
      from.next().add(branches.size());
      branches.add(branch);
      open.push(branch);
      hopeless |= branches.size() > most || credit < LEAST_CREDIT;
    }
  }
}
