package crease.polytopes.internal;

import crease.certificate.polytope.Row;
import crease.exact.Rational;
import crease.orbits.Matrices;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/** Turns doubles into the short decimals of a certificate, and exact rows into doubles. */
final class Decimals {
  private static final double NORMAL_UNIT = 1e7;
  private static final double OFFSET_UNIT = 1e10;
  private static final int FACE_PLACES = 10;

  private Decimals() {}

  /** A direction with 1 as its largest entry, and few places. */
  static double[] normal(double[] direction) {
    double largest = Matrices.largest(direction);
    double[] normal = new double[direction.length];
    for (int a = 0; a < normal.length; a++) {
      normal[a] = Math.rint(direction[a] / largest * NORMAL_UNIT) / NORMAL_UNIT;
    }
    return normal;
  }

  /** An offset with few places that is no smaller. */
  static double offset(double value) {
    return Math.ceil(value * OFFSET_UNIT) / OFFSET_UNIT;
  }

  /** The decimals of a face that is made of a {@link #normal} and an {@link #offset}. */
  static Row face(double[] face) {
    return new Row(
        Arrays.stream(face)
            .mapToObj(
                c -> Rational.of(BigDecimal.valueOf(Math.round(c * OFFSET_UNIT), FACE_PLACES)))
            .toList());
  }

  /** A number of so many digits that is no larger. */
  static Rational below(double value, int digits) {
    return Rational.of(
        BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.FLOOR)));
  }

  /** A matrix whose largest entry has about so many digits, and no entry more places than that. */
  static List<Row> matrix(double[][] matrix, int digits) {
    BigDecimal largest = BigDecimal.valueOf(Matrices.largest(matrix));
    int places = digits - largest.precision() + largest.scale();
    return Arrays.stream(matrix)
        .map(row -> Arrays.stream(row).mapToObj(entry -> toPlaces(entry, places)).toList())
        .map(Row::new)
        .toList();
  }

  static Rational toPlaces(double value, int places) {
    return Rational.of(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN));
  }

  /** An inequality in doubles, with 1 as its largest coefficient if it has one. */
  static double[] inequality(Row row) {
    double largest = Matrices.largest(row.linearPart().doubles());
    return largest > 0 ? Matrices.scaled(row.doubles(), 1 / largest) : row.doubles();
  }

  static double[][] doubles(List<Row> rows) {
    double[][] rounded = new double[rows.size()][];
    for (int a = 0; a < rounded.length; a++) {
      rounded[a] = rows.get(a).doubles();
    }
    return rounded;
  }
}
