package crease.polytopes.internal;

import crease.certificate.polytope.Sizes;
import crease.exact.Rational;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a weight for each cell under which every edge multiplies volumes by more than 1. */
final class VolumeFinder implements GaugeFinder {
  private static final int HALVINGS = 20;
  private static final int MOST_SWEEPS = 200;
  private static final int DIGITS = 9;

  /** Each gain is lowered by this factor, which covers the rounding of the weights. */
  private static final double ROOM = 1 - 1e-7;

  /** The least mean logarithm of the determinant that is worth a search. */
  private static final double LEAST_GROWTH = 1e-5;

  @Override
  public Optional<String> objection(Attractor attractor) {
    return meanGrowth(attractor) > LEAST_GROWTH
        ? Optional.empty()
        : Optional.of("volumes do not seem to grow on the attractor (an estimate)");
  }

  @Override
  public String failure() {
    return "no weights were found under which volumes grow";
  }

  @Override
  public Stream<Gauge> gauges(
      List<Cell> cells, Attractor attractor, boolean thorough, Effort effort) {
    double[] growth =
        cells.stream()
            .mapToDouble(cell -> StrictMath.log(Math.max(0, cell.piece.leastDeterminant())))
            .toArray();
    double good = LEAST_GROWTH;
    double bad = Arrays.stream(growth).max().orElseThrow();
    Optional<double[]> best = logWeights(cells, growth, good, effort);
    for (int step = 0; step < HALVINGS && best.isPresent(); step++) {
      double middle = (good + bad) / 2;
      Optional<double[]> found = logWeights(cells, growth, middle, effort);
      if (found.isPresent()) {
        best = found;
        good = middle;
      } else {
        bad = middle;
      }
    }
    return best.map(logs -> gauge(cells, growth, logs)).stream();
  }

  private static double meanGrowth(Attractor attractor) {
    return attractor.orbit().stream()
            .map(attractor.tree()::at)
            .collect(
                Collectors.groupingBy(piece -> piece.symbol, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .mapToDouble(
                visits ->
                    visits.getValue()
                        * StrictMath.log(
                            Math.max(
                                0, attractor.tree().piece(visits.getKey()).leastDeterminant())))
            .sum()
        / attractor.orbit().size();
  }

  /** The logarithms of weights under which each edge grows by this much, by Bellman and Ford. */
  private static Optional<double[]> logWeights(
      List<Cell> cells, double[] growth, double least, Effort effort) {
    double[] logs = new double[cells.size()];
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      effort.spend(cells.size(), 1);
      boolean changed = false;
      for (Cell cell : cells) {
        for (Cell.Exit exit : cell.exits) {
          double most = logs[exit.into().index] + growth[cell.index] - least;
          changed |= most < logs[cell.index];
          logs[cell.index] = Math.min(logs[cell.index], most);
        }
      }
      if (!changed) {
        return Arrays.stream(logs).allMatch(log -> StrictMath.exp(log) > 0)
            ? Optional.of(logs)
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static Gauge gauge(List<Cell> cells, double[] growth, double[] logs) {
    List<Rational> weights =
        Arrays.stream(logs).mapToObj(log -> Decimals.below(StrictMath.exp(log), DIGITS)).toList();
    List<List<Rational>> gains =
        cells.stream()
            .map(
                cell ->
                    cell.exits.stream()
                        .map(
                            exit -> growth[cell.index] + logs[exit.into().index] - logs[cell.index])
                        .map(log -> Decimals.below(ROOM * StrictMath.exp(log), DIGITS))
                        .toList())
            .toList();
    double least =
        gains.stream().flatMap(List::stream).reduce(Rational::min).orElseThrow().toDouble();
    double root = StrictMath.pow(least, 1.0 / cells.get(0).piece.matrix.length);
    return new Gauge(new Sizes.Volumes(weights), Decimals.below(ROOM * root, DIGITS), gains);
  }
}
