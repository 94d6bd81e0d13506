package crease.certificate.corollary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Suggests a norm for each cell, in floating point. A referee may skip this file: a fault in it can
 * only weaken the bound. The unit balls take their shapes from {@link ShapeGuesses}, and their
 * sizes then even out the growth along paths.
 */
final class NormGuess {
  /** Thin balls suit small cells, and rounder ones those where directions or derivatives vary. */
  private static final List<Double> ROUNDNESSES = List.of(0.001, 0.05);

  // Sizes come from paths whose length is a multiple of ROUND_LENGTH, which most short periods
  // divide. It is about the number of cells, unless that is too much work.
  private static final int ROUND_LENGTH = 120;
  private static final int WORK = 2_000_000;

  /** The logarithm of the most by which two sizes differ. */
  private static final double WIDEST = 200;

  /** An edge, and the logarithm of the most that it stretches the shapes' norms. */
  private record Edge(int from, int to, double growth) {}

  private final boolean transposed;
  private final double[][][] shapes;
  private final Edge[] edges;
  private final int length;
  private final double mean;

  private NormGuess(Cocycle given, boolean transposed, double roundness) {
    Cocycle cocycle = transposed ? given.transposed() : given;
    this.transposed = transposed;
    this.shapes = ShapeGuesses.of(cocycle, roundness);
    this.edges = edges(cocycle, Arrays.stream(shapes).map(CellNorm::new).toList());
    this.length = ROUND_LENGTH * (1 + Math.min(shapes.length, WORK / edges.length) / ROUND_LENGTH);
    this.mean = fastestMean();
  }

  /** The most promising guess. Shapes follow the past, and so for the transpose the future. */
  static NormGuess best(Cocycle cocycle) {
    List<NormGuess> guesses = new ArrayList<>();
    for (double roundness : ROUNDNESSES) {
      guesses.add(new NormGuess(cocycle, false, roundness));
      guesses.add(new NormGuess(cocycle, true, roundness));
    }
    return Collections.min(guesses, Comparator.comparingDouble(guess -> guess.mean));
  }

  /** Whether the norms are meant for the transposed cocycle. */
  boolean isTransposed() {
    return transposed;
  }

  /** A norm for each cell. Under them no edge grows much faster than the fastest cycle. */
  List<CellNorm> norms() {
    double[] heights = heights();
    List<CellNorm> norms = new ArrayList<>();
    for (int cell = 0; cell < shapes.length; cell++) {
      double[][] ball = Arrays.stream(shapes[cell]).map(double[]::clone).toArray(double[][]::new);
      ShapeGuesses.scale(ball, StrictMath.exp(-Math.min(WIDEST, heights[cell])));
      norms.add(new CellNorm(ball));
    }
    return norms;
  }

  private static Edge[] edges(Cocycle cocycle, List<CellNorm> norms) {
    List<Edge> edges = new ArrayList<>();
    for (int from : cocycle.graph().cells()) {
      List<RangeMatrix> matrices = cocycle.matrices(from);
      for (int to : cocycle.graph().next(from)) {
        double most = Double.MIN_NORMAL;
        for (RangeMatrix matrix : matrices) {
          most = Math.max(most, norms.get(from).carry(matrix, norms.get(to)).norm());
        }
        edges.add(new Edge(from, to, StrictMath.log(most)));
      }
    }
    return edges.toArray(new Edge[0]);
  }

  /** The most that a step gains on average, once paths have had time to find the fastest cycle. */
  private double fastestMean() {
    double[] grown = new double[shapes.length];
    double[] halfway = grown;
    for (int step = 1; step <= 2 * length; step++) {
      grown = oneStepLonger(grown, 0);
      halfway = step == length ? grown : halfway;
    }
    double most = Double.NEGATIVE_INFINITY;
    for (Edge edge : edges) {
      most = Math.max(most, grown[edge.from] - halfway[edge.from]);
    }
    return most / length;
  }

  /** For each cell, the most by which a path from it outgrows that mean. */
  private double[] heights() {
    double[] heights = new double[shapes.length];
    double[] grown = new double[shapes.length];
    for (int step = 1; step < 2 * length; step++) {
      grown = oneStepLonger(grown, mean);
      for (int cell = 0; cell < shapes.length; cell++) {
        heights[cell] = Math.max(heights[cell], grown[cell]);
      }
    }
    return heights;
  }

  /** The most growth of a path from each cell, less a toll for each step. */
  private double[] oneStepLonger(double[] grown, double toll) {
    double[] longer = new double[grown.length];
    Arrays.fill(longer, Double.NEGATIVE_INFINITY);
    for (Edge edge : edges) {
      longer[edge.from] = Math.max(longer[edge.from], edge.growth - toll + grown[edge.to]);
    }
    return longer;
  }
}
