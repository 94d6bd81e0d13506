package crease.polytopes.internal;

import crease.certificate.polytope.Piece;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/** Follows the parts of a trap that lie on borders, until the gains have repaid each cut. */
final class Branches {
  private static final int CREDIT_DIGITS = 6;

  /** Each credit is lowered by this factor, so that it is strictly less than it may be. */
  private static final double ROOM = 1 - 1e-9;

  /** A part that is cut so often before it has repaid is taken to be cut for ever. */
  private static final int MOST_CUTS = 16;

  /** How often the shares may be changed to help such a part. */
  private static final int MOST_TRIES = 24;

  /** What making a branch and checking it cost, besides its linear programmes. */
  private static final int COST = 500;

  private final Assembly trap;
  private final Gauge gauge;
  private final Shares shares;
  private final Effort effort;
  private final boolean regular;
  private final List<Branch> roots;
  private final List<Branch> branches = new ArrayList<>();

  /** If parts are merged: the index of the branch for each cell and history. */
  private final Map<List<Object>, Integer> alike = new HashMap<>();

  private final boolean merging;
  private final Queue<Branch> open;

  private Branches(Assembly trap, Gauge gauge, Shares shares, boolean merging, Effort effort) {
    // A merged branch must be whole before it is followed. Otherwise those that were cut most often
    // come first, so that one that never ends shows soon.
    this.open =
        new PriorityQueue<>(
            Comparator.comparingInt(b -> merging ? b.past.steps() : -b.past.cuts().size()));
    this.merging = merging;
    this.trap = trap;
    this.gauge = gauge;
    this.shares = shares;
    this.effort = effort;
    this.regular =
        !trap.tree().isSmooth() && trap.pieces().stream().allMatch(RoundedPiece::isRegular);
    this.roots = trap.cells().stream().map(Branch::whole).toList();
    open.addAll(roots);
  }

  /** The branches of a trap, if so many at most will do. */
  static Optional<Branches> find(Assembly trap, Gauge gauge, int most, Effort effort) {
    Shares shares = new Shares();
    // Where several directions grow, a cut leaves wide sheets, and little is lost if those of one
    // cell
    // that were cut at the same steps by the same borders share a branch.
    if (gauge.sizes().expanding() > 1) {
      Branches merged = new Branches(trap, gauge, shares, true, effort);
      merged.followAll(most);
      if (merged.isComplete(most)) {
        return Optional.of(merged);
      }
    }
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      Branches found = new Branches(trap, gauge, shares, false, effort);
      List<Shares.Cut> cuts = found.followAll(most);
      if (found.isComplete(most)) {
        return Optional.of(found);
      }
      if (trap.tree().isSmooth() || !shares.favour(cuts)) {
        break;
      }
    }
    return Optional.empty();
  }

  /** The indices of the branches that take up what is cut from a cell's image. */
  List<Integer> of(Cell cell) {
    return List.copyOf(roots.get(cell.index).next);
  }

  List<Branch> all() {
    return branches;
  }

  Shares shares() {
    return shares;
  }

  private boolean isComplete(int most) {
    return open.isEmpty() && branches.size() <= most;
  }

  /**
   * Goes on until all have ended or there are too many, or gives the cuts of one that never ends.
   */
  private List<Shares.Cut> followAll(int most) {
    while (!open.isEmpty() && branches.size() <= most) {
      List<Shares.Cut> cuts = open.element().past.cuts();
      if (cuts.size() >= MOST_CUTS) {
        return cuts;
      }
      follow(open.remove());
    }
    return List.of();
  }

  private void follow(Branch branch) {
    Cell cell = branch.cell;
    List<double[]> faces =
        Stream.concat(trap.faces(cell).stream(), branch.faces().stream()).toList();
    RoundedImage image = new RoundedImage(cell.piece(), faces, effort);
    Past past = branch.past.carried(cell.piece().passage);
    for (int k = 0; k < cell.exits.size(); k++) {
      Cell.Exit exit = cell.exits.get(k);
      double gain = gauge.edges().get(cell.index).get(k).gain().toDouble();
      double credit = branch.credit().toDouble() * gain;
      if (!(regular && exit.landing().flat())) {
        image.where(exit.into().domain.rows, () -> takeUp(branch, exit, image, 0, credit, past));
      }
    }
  }

  /** Takes up a part as it is, and its part on each choice of the borders from the first one on. */
  private void takeUp(
      Branch from, Cell.Exit exit, RoundedImage part, int first, double credit, Past past) {
    if (ROOM * credit <= 1) {
      int index =
          merging
              ? alike.computeIfAbsent(
                  List.of(exit.into(), past.steps(), past.moments()), key -> add(exit.into(), past))
              : add(exit.into(), past);
      effort.spend(COST);
      branches.get(index).takeIn(part, Decimals.below(ROOM * credit, CREDIT_DIGITS));
      from.next.add(index);
    }
    List<Piece.Side> sides = exit.landing().cuts();
    for (int k = first; k < sides.size(); k++) {
      Shares.Cut cut = new Shares.Cut(from.cell, sides.get(k));
      double[] far = trap.tree().side(cut.side().opposite());
      double left = credit * shares.of(cut).toDouble();
      int rest = k + 1;
      part.where(List.of(far), () -> takeUp(from, exit, part, rest, left, past.then(cut, far)));
    }
  }

  private int add(Cell cell, Past past) {
    int carried = cell.coordinates() - cell.dimension();
    Branch branch =
        Branch.empty(cell, past.flattened(cell.frame, gauge.sizes().directions() + carried));
    branches.add(branch);
    open.add(branch);
    return branches.size() - 1;
  }
}
