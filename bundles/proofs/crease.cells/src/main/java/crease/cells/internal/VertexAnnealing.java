package crease.cells.internal;

import crease.base.Interruption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for few vertices with few digits by simulated annealing. One vertex at a time is moved,
 * added or dropped at random. The change is kept only if the cells still map strictly into each
 * other along the old edges, and then by Metropolis's rule. The random numbers are seeded.
 */
final class VertexAnnealing {
  /** A vertex costs this, and the square of the digits of each coordinate. */
  private static final int COST_OF_A_VERTEX = 12;

  /** A polygon may overhang its piece by any length, so each trap's size of that costs this. */
  private static final double COST_OF_OVERHANG = 2;

  private static final double FIRST_TEMPERATURE = 8;
  private static final double LAST_TEMPERATURE = 0.5;

  // A run has so many moves for each cell. A small trap gets several runs, and a large one less.
  private static final int MOVES_PER_CELL = 30_000;
  private static final int MOST_MOVES = 1_500_000;
  private static final int MOST_RUNS = 6;

  /** An image must be inside by so many units of the lattice. */
  private static final double MARGIN = DecimalLattice.LEAST_PADDING / 10;

  private final SettledCells start;
  private final Bounds bounds;
  private final double reach;
  private final Random random;
  private final VertexMoves moves;
  private final Images images;
  private final Polygon trial = new Polygon();
  private final Polygon[] trialParts;

  // By cell: its polygon, the part of its image in each piece, and the cells that lead to it.
  private final Polygon[] polygons;
  private final Polygon[][] parts;
  private final List<List<Integer>> entering = new ArrayList<>();

  private VertexAnnealing(SettledCells start, double reach, int seed) {
    this.start = start;
    this.bounds = start.bounds();
    this.reach = reach;
    this.random = new Random(seed);
    this.moves = new VertexMoves(random);
    this.images = new Images(start.maps(), 2 * DecimalLattice.LEAST_PADDING);
    this.trialParts = new Polygon[start.pieces()];
    this.polygons = new Polygon[start.size()];
    this.parts = new Polygon[start.size()][start.pieces()];
    start.cells().forEach(cell -> entering.add(new ArrayList<>()));
    for (GrowingCell cell : start.cells()) {
      polygons[cell.index] = cell.polygon().copy();
      images.take(cell.polygon(), cell.piece());
      for (int piece = 0; piece < start.pieces(); piece++) {
        parts[cell.index][piece] = images.part(piece).copy();
        trialParts[piece] = new Polygon();
      }
      cell.successors().forEach(next -> entering.get(next.index).add(cell.index));
    }
  }

  /**
   * The cheapest cells of a few runs.
   *
   * @param start on a {@link DecimalLattice}
   * @param reach how far an image may come to lie outside the cell that held it at the start
   */
  static SettledCells of(SettledCells start, double reach) {
    int moves = (int) Math.min(MOST_MOVES, (long) MOVES_PER_CELL * start.size());
    return IntStream.range(0, Math.min(MOST_RUNS, MOST_MOVES / moves))
        .mapToObj(seed -> new VertexAnnealing(start, reach, seed).run(moves))
        .min(Comparator.comparingDouble(VertexAnnealing::cost))
        .orElseThrow()
        .settled();
  }

  private VertexAnnealing run(int count) {
    double cooling = StrictMath.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, 1.0 / count);
    double temperature = FIRST_TEMPERATURE;
    for (int move = 0; move < count; move++) {
      Interruption.check();
      GrowingCell cell = start.cells().get(move % start.size());
      Polygon now = polygons[cell.index];
      if (moves.propose(now, trial)
          && isWorth(cost(trial) - cost(now), temperature)
          && fits(cell)) {
        now.copy(trial);
        for (int piece = 0; piece < start.pieces(); piece++) {
          parts[cell.index][piece].copy(trialParts[piece]);
        }
      }
      temperature *= cooling;
    }
    return this;
  }

  private boolean isWorth(double dearer, double temperature) {
    return dearer <= 0 || random.nextDouble() < StrictMath.exp(-dearer / temperature);
  }

  private double cost() {
    return Stream.of(polygons).mapToDouble(this::cost).sum();
  }

  private double cost(Polygon polygon) {
    double cost = 0;
    for (int i = 0; i < polygon.size(); i++) {
      int x = DecimalLattice.digits(polygon.x(i));
      int y = DecimalLattice.digits(polygon.y(i));
      double overhang = bounds.distance(polygon.x(i), polygon.y(i)) / bounds.size();
      cost += COST_OF_A_VERTEX + x * x + y * y + COST_OF_OVERHANG * overhang;
    }
    return cost;
  }

  /** Whether the polygon on trial holds what enters a cell, and its image fits the next cells. */
  private boolean fits(GrowingCell cell) {
    for (int from : entering.get(cell.index)) {
      if (from != cell.index && !trial.holds(parts[from][cell.piece()], MARGIN)) {
        return false;
      }
    }
    images.take(trial, cell.piece());
    boolean hasImage = false;
    for (int piece = 0; piece < start.pieces(); piece++) {
      Polygon part = images.part(piece);
      trialParts[piece].copy(part);
      if (part.size() > 0 && !isTakenIn(part, cell, piece)) {
        return false;
      }
      hasImage |= part.size() > 0;
    }
    return hasImage;
  }

  private boolean isTakenIn(Polygon part, GrowingCell from, int piece) {
    GrowingCell next = from.next(piece);
    return next != null
        && (next.index == from.index ? trial : polygons[next.index]).holds(part, MARGIN)
        && next.polygon().holds(part, -reach);
  }

  /** The cells as they are now, without the edges that no image takes any more. */
  private SettledCells settled() {
    List<GrowingCell> cells =
        start.cells().stream()
            .map(cell -> GrowingCell.of(cell.piece(), polygons[cell.index], start.pieces()))
            .toList();
    for (GrowingCell cell : start.cells()) {
      for (GrowingCell next : cell.successors()) {
        if (parts[cell.index][next.piece()].size() > 0) {
          cells.get(cell.index).link(next.piece(), cells.get(next.index));
        }
      }
    }
    return new SettledCells(cells.get(0), start.maps());
  }
}
