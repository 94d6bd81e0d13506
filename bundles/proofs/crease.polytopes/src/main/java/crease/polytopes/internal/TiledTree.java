package crease.polytopes.internal;

import crease.certificate.polytope.Border;
import crease.certificate.polytope.Piece;
import crease.orbits.Matrices;
import crease.proof.pieces.SmoothTree;
import crease.proof.smooth.Linearisation;
import crease.proof.smooth.SmoothMaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tree of a nonlinear map. Seams divide it into tiles where a border bends too much, or where
 * the derivative varies too much. Each cell gets a piece of its own, which is enclosed anew when
 * the cell outgrows it.
 */
final class TiledTree extends RoundedTree {
  /** A cell may grow by this share of its size each way, before it is enclosed again. */
  private static final double ROOM = 0.03;

  /** What enclosing a piece costs, in steps for each entry of its matrix. */
  private static final int COST = 500;

  /** Tiles are made smaller at most so many times. */
  private static final int MOST_LEVELS = 12;

  /** A path with so many sides gets no more seams. */
  private static final int MOST_SIDES = 60;

  /** A derivative whose rate of change has a smaller square than this counts as constant. */
  private static final double NO_BEND = 1e-12;

  /** It changes in one direction alone if the square for the next is below this share. */
  private static final double ONE_WAY = 0.01;

  private final SmoothMaps maps;
  private final Sample sample;
  private final int level;
  private final double slope;
  private final Seams seams;
  private final List<Border> borders = new ArrayList<>();

  /** By the symbols of their domains. */
  private final List<SmoothTree.Leaf> leaves = new ArrayList<>();

  private final Map<Domain, double[]> bends = new HashMap<>();

  private @Nullable Node root;

  /** A part of the cube, with the steps of the sample that lie in it. */
  private record Tile(List<Piece.Side> path, List<Integer> steps) {}

  /** The tree with the fewest seams. */
  TiledTree(SmoothMaps maps, Sample sample) {
    this(maps, sample, 0, sample.slope());
  }

  private TiledTree(SmoothMaps maps, Sample sample, int level, double slope) {
    this.maps = maps;
    this.sample = sample;
    this.level = level;
    this.slope = slope;
    this.seams = new Seams(maps, sample, level, slope);
  }

  @Override
  Node root() {
    if (root == null) {
      List<Integer> all = IntStream.range(0, sample.points().size()).boxed().toList();
      root = grow(maps.tree().root(), new Tile(List.of(), all));
    }
    return root;
  }

  private Node grow(SmoothTree.Node node, Tile tile) {
    if (node instanceof SmoothTree.Gap gap) {
      throw new NoPiece(gap.cause());
    }
    List<double[]> region = tile.path().stream().map(this::side).toList();
    Optional<Border> seam =
        region.size() < MOST_SIDES ? seams.of(node, region, tile.steps()) : Optional.empty();
    if (seam.isPresent()) {
      return fork(seam.get(), tile, above -> node);
    }
    if (node instanceof SmoothTree.Fork test) {
      try {
        return fork(seams.border(test, region), tile, test::side);
      } catch (ArithmeticException e) {
        throw new NoPiece(String.valueOf(e.getMessage()));
      }
    }
    Domain domain = newDomain(tile.path());
    leaves.add((SmoothTree.Leaf) node);
    return domain;
  }

  private Fork fork(Border border, Tile tile, Function<Boolean, SmoothTree.Node> next) {
    borders.add(border);
    return new Fork(
        borders.size() - 1,
        side -> {
          List<Integer> steps =
              tile.steps().stream()
                  .filter(step -> isAbove(side.border(), sample.points().get(step)) == side.above())
                  .toList();
          return grow(next.apply(side.above()), new Tile(Lists.with(tile.path(), side), steps));
        });
  }

  @Override
  List<Border> borders() {
    return borders;
  }

  @Override
  Border border(int index) {
    return borders.get(index);
  }

  @Override
  Passage passage(Domain domain, int step) {
    return new Passage(domain, sample.derivatives().get(step));
  }

  @Override
  RoundedPiece piece(Cell cell, Effort effort) {
    List<double[]> body = new ArrayList<>(cell.hull.faces());
    body.addAll(cell.domain.rows);
    double[][] axes = cell.frame.axes();
    effort.spend(2 * axes.length * body.size());
    Optional<RoundedPiece> last = cell.lastPiece().filter(piece -> Casing.holds(piece.frame, body));
    if (last.isPresent()) {
      return last.get();
    }
    effort.spend(COST * axes.length * axes.length);
    try {
      SmoothTree.Leaf leaf = leaves.get(cell.domain.symbol);
      Casing casing = Casing.about(body, axes, ROOM);
      double[] bend = bends.computeIfAbsent(cell.domain, first -> bend(leaf, casing));
      return new RoundedPiece(
          cell.domain,
          new Linearisation(maps, casing.facing(bend, body, ROOM).rows())
              .piece(cell.domain.sides, leaf));
    } catch (ArithmeticException e) {
      throw new NoPiece(String.valueOf(e.getMessage()));
    }
  }

  /**
   * The one normal along which the derivative changes, within a casing; 0 if there is no such one.
   */
  private double[] bend(SmoothTree.Leaf leaf, Casing casing) {
    int size = casing.rows().size();
    double[][] changes =
        maps.on(maps.within(casing.rows())).next(leaf).stream()
            .flatMap(jet -> jet.slopes().stream())
            .map(
                slope ->
                    IntStream.range(0, size).mapToDouble(k -> slope.slope(k).middle()).toArray())
            .map(
                along ->
                    Arrays.copyOf(Matrices.times(along, Decimals.doubles(casing.rows())), size))
            .toArray(double[][]::new);
    if (changes.length == 0) {
      return new double[size];
    }
    Eigen gram = Eigen.of(Matrices.times(Matrices.transpose(changes), changes));
    double[] squares = gram.values();
    boolean oneWay = squares[0] > NO_BEND && (size == 1 || squares[1] < ONE_WAY * squares[0]);
    return oneWay ? gram.vectors()[0] : new double[size];
  }

  /** The next level that gives the sample more tiles. */
  @Override
  Optional<RoundedTree> finer() {
    long tiles = visitedTiles();
    return IntStream.rangeClosed(level + 1, MOST_LEVELS)
        .mapToObj(next -> new TiledTree(maps, sample, next, slope))
        .filter(tree -> tree.visitedTiles() > tiles)
        .map(RoundedTree.class::cast)
        .findFirst();
  }

  private long visitedTiles() {
    BitSet visited = new BitSet();
    sample.points().forEach(point -> visited.set(at(point).symbol));
    return visited.cardinality();
  }
}
