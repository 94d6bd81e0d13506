package crease.proof.corollary;

import crease.certificate.AreaGauge;
import crease.certificate.Certificate;
import crease.certificate.Gauge;
import crease.certificate.corollary.CellGraph;
import crease.certificate.corollary.PlanarCells;
import crease.exact.Logarithm;
import crease.exact.Matrix;
import crease.model.Words;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Suggests words to {@link SharpCycle}, the shortest first. A referee may skip this file: a fault
 * in it can only lose a cycle.
 *
 * <p>Each edge grows by at least the bound. So a sharp cycle has next to no excess over that on any
 * of its edges, and few paths need to be tried.
 */
final class CycleGuesses {
  private static final int LONGEST_PERIOD = 100;
  private static final double MOST_EXCESS = LONGEST_PERIOD * SharpCycle.TOLERANCE.doubleValue();

  // Work is counted in steps of a path in floating point.
  private static final int WORK = 50_000;
  private static final int WORK_TO_MULTIPLY = 2;
  private static final int WORK_TO_PROVE = 100;

  /** Past so many bits in a word's numbers, work grows with the square of their length. */
  private static final int SHORT_BITS = 2000;

  /** A path that keeps to the cells from its start on. */
  private record Path(int start, int end, int length, double excess, @Nullable Path before) {}

  private final Certificate certificate;
  private final PlanarCells cells;
  private final BigDecimal bound;
  private final Map<List<Integer>, Double> excesses = new HashMap<>();
  private final int[] bitsByPiece;
  private double left = WORK;

  private CycleGuesses(Certificate certificate, PlanarCells cells) {
    this.certificate = certificate;
    this.cells = cells;
    this.bound = Logarithm.lowerBound(certificate.gauge().rate(), 1);
    this.bitsByPiece = certificate.pieces().stream().mapToInt(CycleGuesses::bits).toArray();
  }

  /** The first guess that is proved, for a valid certificate and its cells. */
  static Optional<SharpCycle> firstProved(Certificate certificate, PlanarCells cells) {
    CycleGuesses guesses = new CycleGuesses(certificate, cells);
    return guesses.walk(
        CellGraph.trimmed(
            IntStream.range(0, cells.graph().size()).mapToObj(guesses::tight).toList()));
  }

  /** The ends of those edges from a cell that a sharp cycle may take. */
  private List<Integer> tight(int cell) {
    return cells.graph().next(cell).stream()
        .filter(end -> excess(cell, end) < MOST_EXCESS)
        .toList();
  }

  private double excess(int from, int to) {
    return excesses.computeIfAbsent(
        List.of(from, to), edge -> growth(from, to) - bound.doubleValue());
  }

  /** Roughly, the logarithm of the least factor by which an edge multiplies lengths. */
  private double growth(int from, int to) {
    Gauge gauge = certificate.gauge();
    try {
      double gain = gauge.gain(from, to, List.of(matrix(cells.piece(from)))).toDouble();
      return StrictMath.log(gain) / (gauge instanceof AreaGauge ? 2 : 1);
    } catch (ArithmeticException edgeThatNoOrbitTakes) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private Matrix matrix(int piece) {
    return certificate.pieces().get(piece).maps().get(0).linear();
  }

  private Optional<SharpCycle> walk(CellGraph graph) {
    Deque<Path> open = new ArrayDeque<>();
    IntStream.of(graph.cells()).forEach(cell -> open.add(new Path(cell, cell, 1, 0, null)));
    while (!open.isEmpty() && left > 0) {
      Path path = open.remove();
      for (int next : graph.next(path.end)) {
        left--;
        Optional<SharpCycle> cycle = next == path.start ? closed(path) : Optional.empty();
        if (cycle.isPresent()) {
          return cycle;
        }
        double more = path.excess + excess(path.end, next);
        if (next >= path.start && more < MOST_EXCESS && path.length < LONGEST_PERIOD) {
          open.add(new Path(path.start, next, path.length + 1, more, path));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<SharpCycle> closed(Path path) {
    List<Integer> letters = new ArrayList<>();
    for (Path at = path; at != null; at = at.before) {
      letters.add(cells.piece(at.end));
    }
    Collections.reverse(letters);
    List<Integer> word = Words.root(letters);
    double length = word.stream().mapToDouble(piece -> bitsByPiece[piece]).sum() / SHORT_BITS;
    double slowdown = Math.max(1, length * length);
    boolean promising =
        affords(slowdown * WORK_TO_MULTIPLY * letters.size())
            && exponent(word) <= bound.add(SharpCycle.TOLERANCE).doubleValue();
    return promising && affords(slowdown * WORK_TO_PROVE * word.size())
        ? SharpCycle.proved(cells, path.start, word, bound)
        : Optional.empty();
  }

  private boolean affords(double work) {
    left -= work;
    return left >= 0;
  }

  /** The length of the longest number in a piece's maps. */
  private static int bits(Certificate.Piece piece) {
    return piece.maps().stream()
        .flatMap(
            map -> {
              Matrix m = map.linear();
              return Stream.of(m.a(), m.b(), m.c(), m.d(), map.shift().x(), map.shift().y());
            })
        .mapToInt(number -> number.numerator().abs().max(number.denominator()).bitLength())
        .max()
        .orElseThrow();
  }

  private double exponent(List<Integer> word) {
    Matrix product = Matrix.IDENTITY;
    for (int piece : word) {
      product = matrix(piece).times(product);
    }
    double mean = Math.abs(product.trace().toDouble()) / 2;
    double determinant = product.determinant().toDouble();
    double square = mean * mean - determinant;
    double radius = square < 0 ? Math.sqrt(determinant) : mean + Math.sqrt(square);
    return StrictMath.log(radius) / word.size();
  }
}
