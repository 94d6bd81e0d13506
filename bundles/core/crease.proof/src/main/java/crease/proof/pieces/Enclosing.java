package crease.proof.pieces;

import crease.certificate.polytope.Border;
import crease.certificate.polytope.Piece;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Simplex;
import crease.exact.Interval;
import crease.exact.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes borders and pieces for a certificate, in short numbers. No verdict rests on it: the {@link
 * PieceCheck} decides whether they enclose the map.
 */
final class Enclosing {
  private static final int MIDDLE_DIGITS = 15;
  private static final int BOUND_DIGITS = 4;

  /** Covers the rounding of the doubles in which chords are found, as a share of their size. */
  private static final double PADDING = 1e-8;

  private Enclosing() {}

  static Border border(AffineValue function, int n) {
    Deviations from = new Deviations(function, n);
    Row plane = middle(from.coefficients(AffineValue.FIXED));
    return new Border(plane, above(from.apart(plane, Map.of()).norm()));
  }

  /** A piece whose next values are these, where some inequalities hold. */
  static Piece piece(List<Piece.Side> sides, List<Row> domain, List<AffineValue> next) {
    int n = next.size();
    List<Deviations> rows = next.stream().map(value -> new Deviations(value, n)).toList();
    List<Row> map = rows.stream().map(row -> middle(row.coefficients(AffineValue.FIXED))).toList();
    if (next.stream().allMatch(value -> value.isExact() && value.parameters().isEmpty())) {
      return Piece.exact(sides, map);
    }

    List<String> followed = strongestParameters(next, rows);
    Simplex region = new Simplex(n);
    domain.forEach(side -> region.add(side.doubles()));
    Map<String, List<Row>> spread = new LinkedHashMap<>();
    List<Row> error = new ArrayList<>();
    List<Row> radius = new ArrayList<>();
    for (int a = 0; a < n; a++) {
      Map<String, Row> terms = new LinkedHashMap<>();
      Row chords = Row.zero(n + 1);
      for (String name : followed) {
        Row term = middle(rows.get(a).coefficients(name));
        terms.put(name, term);
        chords = chords.plus(chord(term, region));
        spread.computeIfAbsent(name, first -> new ArrayList<>()).add(term.linearPart());
      }
      Row rest = rows.get(a).apart(map.get(a), terms);
      error.add(chords.plus(above(rest.norm())));
      radius.add(new Row(rest.linearPart().entries().stream().map(Enclosing::above).toList()));
    }
    return new Piece(sides, map, error, spread, radius);
  }

  /** Those parameters that change the derivative most, and as many as a spread may have. */
  private static List<String> strongestParameters(List<AffineValue> next, List<Deviations> rows) {
    Map<String, Rational> strengths = new LinkedHashMap<>();
    for (int a = 0; a < next.size(); a++) {
      for (String name : next.get(a).parameters()) {
        strengths.merge(
            name, middle(rows.get(a).coefficients(name)).linearPart().norm(), Rational::plus);
      }
    }
    return strengths.entrySet().stream()
        .filter(entry -> entry.getValue().signum() > 0)
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(Piece.MOST_SPREADS)
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * An affine function that is at least the absolute value of another in a region. It is the chord
   * of the absolute value between that function's least and greatest values.
   */
  private static Row chord(Row function, Simplex region) {
    Rational size = function.norm();
    if (size.signum() == 0) {
      return function;
    }
    Row scaled = function.times(Rational.ONE.over(size));
    double low = Math.min(0, region.least(scaled.doubles()));
    double high = Math.max(0, -region.least(scaled.negate().doubles()));
    Rational slope = high > low ? decimal((high + low) / (high - low)) : Rational.ZERO;
    double offset = Math.max(high * (1 - slope.toDouble()), -low * (1 + slope.toDouble()));
    return function
        .times(slope)
        .plus(above(size.times(Rational.of(BigDecimal.valueOf(offset + PADDING)))));
  }

  private static Rational decimal(double value) {
    return Rational.of(BigDecimal.valueOf(value).setScale(BOUND_DIGITS, RoundingMode.HALF_EVEN));
  }

  private static Row middle(List<Interval> coefficients) {
    return new Row(
        coefficients.stream()
            .map(
                c ->
                    c.isPoint()
                        ? c.low()
                        : Rational.of(c.middle().round(MIDDLE_DIGITS, RoundingMode.HALF_EVEN)))
            .toList());
  }

  private static Rational above(Rational bound) {
    return Rational.of(bound.round(BOUND_DIGITS, RoundingMode.CEILING));
  }
}
