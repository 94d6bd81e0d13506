package crease.certificate.polytope;

import crease.certificate.polytope.PolytopeCertificate.Edge;
import crease.exact.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Condition 4: each edge multiplies sizes by its gain, for every derivative that a piece allows.
 */
final class Gains {
  /** The operations that a test of even the smallest matrix takes. */
  private static final int OVERHEAD = 30;

  private final PolytopeCertificate certificate;
  private final Work work;
  private final int n;

  Gains(PolytopeCertificate certificate, Work work) {
    this.certificate = certificate;
    this.work = work;
    this.n = certificate.dimension();
  }

  /** Why the condition fails at a cell, if it does. */
  Optional<String> fault(int cell) {
    Sizes sizes = certificate.sizes();
    int positive = positiveDirections(sizes.forms().get(cell));
    if (positive < sizes.directions()) {
      return Optional.of("its form has too few positive directions");
    }
    if (certificate.smooth() && positive > sizes.directions()) {
      return Optional.of("its form has too many positive directions for a smooth map");
    }
    IntegerMatrix.Cleared slopes =
        slopes(certificate.pieces().get(certificate.cells().get(cell).piece()));
    for (Edge edge : certificate.cells().get(cell).next()) {
      String gain = "the gain into cell " + edge.cell();
      int bits = work.measure(certificate.rate()) + work.measure(List.of(new Row(edge.gains())));
      work.spend(2L * sizes.order(), sizes.order() * bits);
      if (edge.gain().isBelow(certificate.rate().pow(sizes.order()))) {
        return Optional.of(gain + " is less than the rate demands");
      }
      List<List<Row>> forms = List.of(sizes.forms().get(cell), sizes.forms().get(edge.cell()));
      for (int spared = 0; spared < sizes.order(); spared++) {
        if (!stretches(slopes, forms, edge.gains().get(spared), spared)) {
          return Optional.of(gain + " is not reached");
        }
      }
    }
    return Optional.empty();
  }

  /** Whether M^T M is positive definite for each derivative M that a piece allows. */
  boolean isRegular(Piece piece) {
    List<Row> zero = Collections.nCopies(n, Row.zero(n));
    List<Row> identity = IntStream.range(0, n).mapToObj(a -> Row.unit(n, a)).toList();
    return stretches(slopes(piece), List.of(zero, identity), Rational.ONE, 0);
  }

  private int positiveDirections(List<Row> rows) {
    IntegerMatrix form = IntegerMatrix.cleared(List.of(rows), work).matrices().get(0);
    work.spend((long) n * n * n, n * form.bits());
    return form.positiveDirections();
  }

  /**
   * Whether M^T Q M - gain^2 P is positive in all but so many directions, for each derivative M = A
   * + S + R, where S is from the spread and R is the remainder.
   *
   * <p>If a symmetric matrix bounds some terms entry by entry, the diagonal matrix of its row sums
   * bounds them as a form. The terms that are linear in S need no such bound where no direction is
   * spared, since a mean of positive definite matrices is one: they are tried at each corner of the
   * spread.
   *
   * @param ends the forms P and Q, of the two ends of an edge
   */
  private boolean stretches(
      IntegerMatrix.Cleared slopes, List<List<Row>> ends, Rational gain, int spared) {
    IntegerMatrix.Cleared forms = IntegerMatrix.cleared(ends, work);
    int bits = forms.bits() + 2 * (slopes.bits() + work.measure(gain));
    int spreads = slopes.matrices().size() - 2;
    work.spend((2L * n * n * n + OVERHEAD) * ((1 << spreads) + spreads * spreads), n * bits / 2);

    BigInteger top = gain.numerator().multiply(slopes.factor()).pow(2);
    IntegerMatrix p = forms.matrices().get(0).times(top);
    IntegerMatrix q = forms.matrices().get(1).times(gain.denominator().pow(2));
    IntegerMatrix a = slopes.matrices().get(0);
    IntegerMatrix qa = q.transposeTimes(a);
    IntegerMatrix g = rest(slopes.matrices(), q);
    List<IntegerMatrix> cases = List.of(a.transposeTimes(qa).minus(p).minus(g.rowSums()));
    for (IntegerMatrix spread : slopes.matrices().subList(2, slopes.matrices().size())) {
      IntegerMatrix term = qa.transposeTimes(spread).symmetrised();
      cases =
          spared == 0
              ? cases.stream().flatMap(m -> Stream.of(m.plus(term), m.minus(term))).toList()
              : List.of(cases.get(0).minus(term.abs().rowSums()));
    }
    return cases.stream().allMatch(m -> m.positiveDirections() >= n - spared);
  }

  /** The linear part of a piece's map, its radius, and then its spread. */
  private IntegerMatrix.Cleared slopes(Piece piece) {
    List<List<Row>> all = new ArrayList<>(List.of(piece.matrix(), piece.radius()));
    all.addAll(piece.spread().values());
    return IntegerMatrix.cleared(all, work);
  }

  /**
   * A bound on each entry of M^T Q M, less A^T Q A and the terms that are linear in S. Signs are
   * dropped as late as they can be.
   *
   * @param slopes A, the radius, and the spread
   */
  private static IntegerMatrix rest(List<IntegerMatrix> slopes, IntegerMatrix q) {
    IntegerMatrix radius = slopes.get(1);
    List<IntegerMatrix> spread = slopes.subList(2, slopes.size());
    IntegerMatrix withRadius = q.transposeTimes(slopes.get(0)).abs();
    IntegerMatrix bound = radius.transposeTimes(q.abs().transposeTimes(radius));
    for (IntegerMatrix e : spread) {
      IntegerMatrix qe = q.transposeTimes(e);
      withRadius = withRadius.plus(qe.abs());
      for (IntegerMatrix other : spread) {
        bound = bound.plus(other.transposeTimes(qe).abs());
      }
    }
    return bound.plus(withRadius.transposeTimes(radius).symmetrised());
  }
}
