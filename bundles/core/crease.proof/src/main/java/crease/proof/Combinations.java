package crease.proof;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.exact.Rational;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Decides exactly whether a vector is a combination of others with no negative weight.
 *
 * <p>This is the first phase of the simplex method. Bland's rule makes it end, and Bareiss' exact
 * divisions keep the table in integers no longer than the determinants that they are.
 */
final class Combinations {
  /**
   * The limit on the work of one instance, in multiplications of machine words. It takes some
   * seconds.
   */
  private static final long WORK = 2_000_000_000L;

  private long work;

  /**
   * Whether the target is such a combination of the vectors, which have its length.
   *
   * @throws BadInputException if the work of this instance is past its limit
   */
  boolean reach(List<List<BigInteger>> vectors, List<BigInteger> target) {
    if (vectors.contains(target)) {
      return true;
    }
    int rows = target.size();
    int last = vectors.size();
    BigInteger[][] table = table(vectors, target);
    BigInteger[] shortfall = table[rows];
    // Each equation starts with an artificial variable, numbered after the weights.
    int[] basis = IntStream.range(last, last + rows).toArray();
    BigInteger scale = BigInteger.ONE;
    while (shortfall[last].signum() != 0) {
      OptionalInt entering =
          IntStream.range(0, last).filter(j -> shortfall[j].signum() > 0).findFirst();
      if (entering.isEmpty()) {
        return false;
      }
      int column = entering.getAsInt();
      int row = leaving(table, basis, column);
      pivot(table, row, column, scale);
      scale = table[row][column];
      basis[row] = column;
    }
    return true;
  }

  /**
   * The simplex tableau: a row for each equation, signed so that its right side is not negative,
   * and a last row with their sum.
   */
  private static BigInteger[][] table(List<List<BigInteger>> vectors, List<BigInteger> target) {
    int rows = target.size();
    BigInteger[][] table = new BigInteger[rows + 1][vectors.size() + 1];
    for (int j = 0; j <= vectors.size(); j++) {
      List<BigInteger> column = j < vectors.size() ? vectors.get(j) : target;
      table[rows][j] = BigInteger.ZERO;
      for (int i = 0; i < rows; i++) {
        table[i][j] = target.get(i).signum() < 0 ? column.get(i).negate() : column.get(i);
        table[rows][j] = table[rows][j].add(table[i][j]);
      }
    }
    return table;
  }

  /**
   * The ratio test: the row whose basic variable reaches zero first as the column's variable grows.
   * Ties go to the lowest-numbered variable.
   */
  private static int leaving(BigInteger[][] table, int[] basis, int column) {
    int last = table[0].length - 1;
    return IntStream.range(0, basis.length)
        .filter(i -> table[i][column].signum() > 0)
        .boxed()
        .min(
            Comparator.comparing((Integer i) -> Rational.of(table[i][last], table[i][column]))
                .thenComparingInt(i -> basis[i]))
        .orElseThrow();
  }

  private void pivot(BigInteger[][] table, int row, int column, BigInteger scale) {
    BigInteger pivot = table[row][column];
    for (int i = 0; i < table.length; i++) {
      BigInteger factor = table[i][column];
      for (int j = 0; i != row && j < table[i].length; j++) {
        BigInteger cross = table[i][j].multiply(pivot).subtract(factor.multiply(table[row][j]));
        spend(cross);
        table[i][j] = cross.divide(scale);
      }
    }
  }

  private void spend(BigInteger number) {
    Interruption.check();
    long words = 8L + number.bitLength() / Long.SIZE;
    work += words * words;
    if (work > WORK) {
      throw new BadInputException(
          "comparing the pieces with the family's is past the limit on work;"
              + " list the family's own maps and inequalities");
    }
  }
}
