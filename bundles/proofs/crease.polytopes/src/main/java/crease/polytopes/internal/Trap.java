package crease.polytopes.internal;

import crease.orbits.Matrices;
import crease.proof.Histories;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cells that start as the hulls of an orbit, and grow until each one's image lies in the next. */
final class Trap {
  /** How the growth ended. */
  sealed interface End {}

  /** The starts are points of the first cell, one from each of the attractor's corner runs. */
  record Settled(List<Cell> cells, List<double[]> starts) implements End {}

  /** Some cells led out of the cube. The words are that path, from several of its steps on. */
  record Escaped(int cells, List<String> words) implements End {}

  record TooManyCells() implements End {}

  /** No word is met at every corner of the carried parameters. */
  record NoCommonCell() implements End {}

  /**
   * In the course of a word, a face moves this share of its cell's width further than it must, so
   * that it comes to rest.
   */
  private static final double PADDING = 1e-4;

  private static final int UPDATES_TO_DOUBLE_PADDING = 16;

  /** A path that escapes is told from so many steps before the word of its first cell. */
  private static final int FURTHER_BACK = 6;

  private final Attractor attractor;
  private final RoundedTree tree;
  private final Histories histories;
  private final Effort effort;
  private final List<Cell> cells = new ArrayList<>();
  private final Map<String, Cell> byWord = new HashMap<>();

  /** The cells that have grown since their images were last taken in. */
  private final BitSet grown = new BitSet();

  private @Nullable Trail escape;

  private Trap(Attractor attractor, Histories histories, Effort effort) {
    this.attractor = attractor;
    this.tree = attractor.tree();
    this.histories = histories;
    this.effort = effort;
  }

  /**
   * Grows a trap about an attractor, whose orbit must be longer than every word.
   *
   * @throws RoundedTree.NoPiece if it comes to a place where the map has no piece
   */
  static End grow(Attractor attractor, Histories histories, int mostCells, Effort effort) {
    Trap trap = new Trap(attractor, histories, effort);
    Seeds seeds = new Seeds(attractor, histories, mostCells);
    if (seeds.starts().isEmpty()) {
      return seeds.visits().size() > mostCells ? new TooManyCells() : new NoCommonCell();
    }
    seeds.visits().forEach((word, steps) -> trap.seed(word, steps, seeds));
    // Most cells were made in the order of the orbit, so a sweep carries a change a long way.
    int next = 0;
    while (next >= 0 && trap.escape == null && trap.cells.size() <= mostCells) {
      trap.passOn(trap.cells.get(next));
      next = trap.grown.nextSetBit(next + 1);
      next = next >= 0 ? next : trap.grown.nextSetBit(0);
    }
    if (trap.escape != null) {
      return new Escaped(
          trap.cells.size(), tails(trap.escape.word(histories.length() + FURTHER_BACK)));
    }
    return trap.cells.size() > mostCells
        ? new TooManyCells()
        : new Settled(trap.cells, seeds.starts());
  }

  /** Every other one of a word's tails, itself included. */
  private static List<String> tails(String word) {
    return IntStream.iterate(0, start -> start < word.length(), start -> start + 2)
        .mapToObj(word::substring)
        .toList();
  }

  /** Makes a word's cell, as the hull of the points that have that word. */
  private void seed(String word, List<Integer> steps, Seeds seeds) {
    int typical = attractor.mostCentral(steps);
    List<Passage> passages = attractor.passages();
    Cell cell = add(word, passages.get(typical).domain, passages.subList(0, typical));
    List<double[]> faces = cell.hull.faces();
    for (int step : steps) {
      double[] point = attractor.orbit().get(step);
      for (int face = 0; face < faces.size(); face++) {
        if (cell.hull.takeIn(face, Matrices.at(faces.get(face), point), 0)) {
          cell.trails[face] = seeds.trail(step);
        }
      }
    }
  }

  /** Takes a cell's image into the cells that follow it. */
  private void passOn(Cell cell) {
    grown.clear(cell.index);
    cell.exits.clear();
    // A cell may follow itself, and must then be mapped as it was.
    List<double[]> faces = new ArrayList<>(cell.hull.faces());
    faces.replaceAll(double[]::clone);
    BitSet moved = (BitSet) cell.moved.clone();
    cell.moved.clear();
    cell.enclose(tree, effort);
    RoundedImage image = new RoundedImage(cell.piece(), faces, effort);
    image.forEachLanding(
        tree,
        landing -> {
          Cell next = after(cell, landing.domain());
          cell.exits.add(new Cell.Exit(next, landing));
          takeIn(cell, moved, image, next);
        });
  }

  private void takeIn(Cell from, BitSet moved, RoundedImage part, Cell into) {
    List<double[]> faces = into.hull.faces();
    Supports supports = from.supports.computeIfAbsent(into, first -> new Supports(faces.size()));
    double padding =
        Math.scalb(PADDING / histories.length(), into.updates / UPDATES_TO_DOUBLE_PADDING);
    boolean grew = false;
    for (int face = 0; face < faces.size() && escape == null; face++) {
      if (!supports.isStale(face, moved)) {
        continue;
      }
      double least = part.least(faces.get(face), Hull.MARGIN, supports.of(face));
      supports.set(face, part.support());
      if (into.hull.takeIn(face, least, padding)) {
        int moving = face;
        into.lastPiece().ifPresent(piece -> into.moved.set(RoundedImage.rowOf(moving, piece)));
        grew = true;
        into.trails[face] = from.trails[part.bindingFace()].throughCells(into.domain);
        escape = into.hull.reachesCube(face, into.dimension()) ? into.trails[face] : null;
      }
    }
    if (grew) {
      into.updates++;
      grown.set(into.index);
    }
  }

  private Cell after(Cell cell, Domain domain) {
    return cell.successors.computeIfAbsent(
        domain,
        first -> {
          String word = histories.of(cell.word + domain.symbol);
          Cell known = byWord.get(word);
          return known != null
              ? known
              : add(word, domain, Lists.with(cell.past, cell.piece().passage));
        });
  }

  /** A new cell, which has no point yet. It keeps as much of a past as its word tells of. */
  private Cell add(String word, Domain domain, List<Passage> past) {
    List<Passage> kept = past.subList(past.size() + 1 - word.length(), past.size());
    Cell cell = new Cell(cells.size(), word, domain, kept, attractor.chart());
    effort.spend(word.length() * cell.trails.length);
    cells.add(cell);
    byWord.put(word, cell);
    grown.set(cell.index);
    return cell;
  }
}
