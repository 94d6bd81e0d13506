package crease.certificate.stable;

import crease.certificate.polytope.Row;
import crease.exact.Rational;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What shows that each map of a box has a stable cycle. A constructor throws {@link
 * IllegalArgumentException} if the shape is not as described.
 */
@ProviderType
public sealed interface Evidence {
  int LONGEST_PERIOD = 10_000;

  /** The least period of the cycle. */
  int period();

  /** The number of the maps' variables. */
  int dimension();

  /** A number q between 0 and 1. The Lyapunov exponents of the cycle are at most ln q. */
  Rational contraction();

  /**
   * Ellipsoids, each of which the map contracts into the next.
   *
   * @param contraction bounds the derivative from each to the next, in their own norms
   */
  record Ring(Rational contraction, List<Ellipsoid> ellipsoids) implements Evidence {
    public Ring {
      ellipsoids = List.copyOf(ellipsoids);
      requireCycle(contraction, ellipsoids.size(), "ellipsoids");
      if (ellipsoids.stream().map(Ellipsoid::dimension).distinct().count() != 1) {
        throw new IllegalArgumentException("the ellipsoids must all have the same dimension");
      }
    }

    @Override
    public int period() {
      return ellipsoids.size();
    }

    @Override
    public int dimension() {
      return ellipsoids.get(0).dimension();
    }
  }

  /**
   * The affine pieces that the cycle visits.
   *
   * @param pieces each is named by a point that lies within it, for the map in the box's middle
   * @param letters for each point of the cycle in turn, an index into the pieces
   */
  record Word(Rational contraction, List<Row> pieces, List<Integer> letters) implements Evidence {
    public Word {
      pieces = List.copyOf(pieces);
      letters = List.copyOf(letters);
      requireCycle(contraction, letters.size(), "letters in the word");
      int count = pieces.size();
      if (letters.stream().anyMatch(letter -> letter < 0 || letter >= count)) {
        throw new IllegalArgumentException("each letter must be the index of one of the pieces");
      }
      if (pieces.stream().map(Row::size).distinct().count() != 1) {
        throw new IllegalArgumentException("the pieces must all have the same dimension");
      }
    }

    @Override
    public int period() {
      return letters.size();
    }

    @Override
    public int dimension() {
      return pieces.get(0).size();
    }
  }

  /** Evidence of one period for both halves of the box, cut at the middle of a parameter. */
  record Halves(String cut, Evidence low, Evidence high) implements Evidence {
    public Halves {
      if (low.period() != high.period() || low.dimension() != high.dimension()) {
        throw new IllegalArgumentException("the halves must have the same period and dimension");
      }
    }

    @Override
    public int period() {
      return low.period();
    }

    @Override
    public int dimension() {
      return low.dimension();
    }

    @Override
    public Rational contraction() {
      return low.contraction().max(high.contraction());
    }
  }

  private static void requireCycle(Rational contraction, int period, String counted) {
    if (period < 1 || period > LONGEST_PERIOD) {
      throw new IllegalArgumentException(
          "there must be from 1 to " + LONGEST_PERIOD + " " + counted);
    }
    if (contraction.signum() <= 0 || !contraction.isBelow(Rational.ONE)) {
      throw new IllegalArgumentException("the contraction must be above 0 and below 1");
    }
  }
}
