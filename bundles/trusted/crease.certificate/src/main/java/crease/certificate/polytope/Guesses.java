package crease.certificate.polytope;

import crease.exact.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Suggests multiples of a {@link Polytope}'s inequalities, from the {@link Simplex}. A referee may
 * skip this file: no fault in it can make a false statement pass.
 */
final class Guesses {
  /** A bound this near to 0 may be a tie, which only exact multiples can show. */
  private static final double TIE = 1e-9;

  private static final int FRACTION_BITS = 52;

  /** The steps that it takes to set up any programme. */
  private static final int OVERHEAD = 1500;

  record Multiple(int face, BigInteger factor) {}

  /** The multiple of the function itself, and those of some faces. */
  record Multiples(BigInteger own, List<Multiple> ofFaces) {}

  private final int n;
  private final List<Inequality> faces;
  private final Work work;
  private final Simplex programme;
  private final int longest;

  Guesses(int dimension, List<Inequality> faces, Work work) {
    this.n = dimension;
    this.faces = faces;
    this.work = work;
    this.programme = new Simplex(dimension);
    int bits = 0;
    for (Inequality face : faces) {
      programme.add(face.doubles());
      bits = Math.max(bits, face.bits());
    }
    this.longest = bits;
  }

  /** Multiples that may show a function to be at least 0. The second is made only if needed. */
  Stream<Multiples> toBound(Inequality function) {
    double least = programme.least(function.doubles(), TIE);
    charge(function.bits());
    if (least == Double.POSITIVE_INFINITY) {
      // Far too much of a contradiction outweighs any function.
      return Stream.of(rounded(function.bits() + 2 * FRACTION_BITS, BigInteger.ONE));
    }
    Stream<Supplier<Multiples>> tries =
        Stream.of(() -> rounded(function), () -> solved(programme.support(), function));
    return tries.limit(least < -TIE ? 0 : 2).map(Supplier::get);
  }

  /** Multiples that may show the polytope to be empty. */
  Stream<Multiples> toContradict() {
    boolean empty = programme.isEmpty();
    charge(0);
    return empty ? Stream.of(rounded(0, BigInteger.ONE)) : Stream.empty();
  }

  /**
   * Charges for the last programme, and for the test of its multiples on a function of a length.
   */
  private void charge(int bits) {
    work.spend(OVERHEAD + (programme.pivots() + 1L) * n * programme.size(), 0);
    work.spend((n + 2L) * (n + 1), longest + bits + 2 * FRACTION_BITS);
  }

  private Multiples rounded(Inequality function) {
    return rounded(function.bits(), BigInteger.ONE.shiftLeft(longest + 2 * FRACTION_BITS));
  }

  /** The weights of the last programme, times 2 to the power bits + longest + 104. */
  private Multiples rounded(int bits, BigInteger own) {
    int[] support = programme.support();
    double[] weights = programme.weights();
    List<Multiple> multiples = new ArrayList<>();
    for (int k = 0; k < support.length; k++) {
      int face = support[k] - 2 * n;
      if (face >= 0 && weights[k] > 0 && Double.isFinite(weights[k])) {
        int exponent = Math.getExponent(weights[k]);
        long digits = (long) Math.scalb(weights[k], FRACTION_BITS - exponent);
        int shift = exponent + FRACTION_BITS + bits + longest - faces.get(face).bits();
        multiples.add(new Multiple(face, BigInteger.valueOf(digits).shiftLeft(shift)));
      }
    }
    return new Multiples(own, multiples);
  }

  /** The multiples of a basis that have exactly the function's linear part, by Cramer's rule. */
  private Multiples solved(int[] basis, Inequality function) {
    work.spend((long) n * n * n * n, n * Math.max(longest, function.bits()));
    List<Inequality> rows = IntStream.of(basis).mapToObj(this::row).toList();
    BigInteger whole = linearParts(rows).determinant();
    List<Multiple> multiples = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      if (basis[k] >= 2 * n) {
        List<Inequality> replaced = new ArrayList<>(rows);
        replaced.set(k, function);
        BigInteger part = linearParts(replaced).determinant();
        multiples.add(new Multiple(basis[k] - 2 * n, whole.signum() < 0 ? part.negate() : part));
      }
    }
    return new Multiples(whole.abs(), multiples);
  }

  private Inequality row(int index) {
    return index < 2 * n
        ? Inequality.of(
            Row.unit(n + 1, index / 2).times(Rational.of(index % 2 == 0 ? 1 : -1)), work)
        : faces.get(index - 2 * n);
  }

  private IntegerMatrix linearParts(List<Inequality> rows) {
    return IntegerMatrix.of(n, (a, b) -> rows.get(a).get(b));
  }
}
