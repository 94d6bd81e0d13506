package crease.certificate.polytope;

import crease.certificate.polytope.PolytopeCertificate.Edge;
import crease.exact.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    if (sizes instanceof Sizes.Forms forms && !hasPositiveDirections(forms, cell)) {
      return Optional.of("its form has too few positive directions");
    }
    Piece piece = certificate.pieces().get(certificate.cells().get(cell).piece());
    IntegerMatrix.Cleared slopes = slopes(piece);
    int power = sizes instanceof Sizes.Forms ? 1 : n;
    for (Edge edge : certificate.cells().get(cell).next()) {
      String gain = "the gain into cell " + edge.cell();
      work.spend(2, power * work.measure(certificate.rate(), edge.gain()));
      if (edge.gain().isBelow(certificate.rate().pow(power))) {
        return Optional.of(gain + " is less than the rate demands");
      }
      boolean reached =
          sizes instanceof Sizes.Forms forms
              ? stretches(
                  slopes, forms.forms().get(cell), forms.forms().get(edge.cell()), edge.gain())
              : inflates(slopes, ((Sizes.Volumes) sizes).weights(), cell, edge);
      if (!reached) {
        return Optional.of(gain + " is not reached");
      }
    }
    return Optional.empty();
  }

  private boolean hasPositiveDirections(Sizes.Forms forms, int cell) {
    IntegerMatrix form =
        IntegerMatrix.cleared(List.of(forms.forms().get(cell)), work).matrices().get(0);
    work.spend((long) n * n * n, n * form.bits());
    return form.positiveDirections() >= forms.expanding();
  }

  /**
   * Whether M^T Q M - gain^2 P is positive definite for each derivative M = A + S + R, where S is
   * from the spread and R is the remainder. The terms that are linear in S are least at a corner of
   * the spread. The others are bounded, entry by entry, by a symmetric matrix G, and so as forms by
   * the diagonal matrix of G's row sums.
   */
  private boolean stretches(
      IntegerMatrix.Cleared slopes, List<Row> from, List<Row> to, Rational gain) {
    IntegerMatrix.Cleared forms = IntegerMatrix.cleared(List.of(from, to), work);
    int bits = forms.bits() + 2 * (slopes.bits() + work.measure(gain));
    work.spend((2L * n * n * n + OVERHEAD) << (slopes.matrices().size() - 2), n * bits / 2);

    BigInteger top = gain.numerator().multiply(slopes.factor()).pow(2);
    IntegerMatrix p = forms.matrices().get(0).times(top);
    IntegerMatrix q = forms.matrices().get(1).times(gain.denominator().pow(2));
    IntegerMatrix a = slopes.matrices().get(0);
    IntegerMatrix radius = slopes.matrices().get(1);
    IntegerMatrix deviation = deviation(slopes);
    IntegerMatrix qa = q.transposeTimes(a);
    IntegerMatrix g =
        qa.abs()
            .transposeTimes(radius)
            .symmetrised()
            .plus(deviation.transposeTimes(q.abs().transposeTimes(deviation)));
    List<IntegerMatrix> corners = List.of(a.transposeTimes(qa).minus(p).minus(g.rowSums()));
    for (IntegerMatrix spread : slopes.matrices().subList(2, slopes.matrices().size())) {
      IntegerMatrix term = qa.transposeTimes(spread).symmetrised();
      corners = corners.stream().flatMap(m -> Stream.of(m.plus(term), m.minus(term))).toList();
    }
    return corners.stream().allMatch(m -> m.positiveDirections() == n);
  }

  /**
   * Whether weighted volume grows by the gain. The determinant is linear in each row, and at most
   * the product of the rows' lengths. So it differs from that of A by no more than that product
   * does when each length is raised by the row's deviation.
   */
  private boolean inflates(
      IntegerMatrix.Cleared slopes, List<Rational> weights, int cell, Edge edge) {
    work.measure(weights.get(cell), weights.get(edge.cell()), edge.gain());
    work.spend(3L * n * n * n, n * slopes.bits());
    IntegerMatrix a = slopes.matrices().get(0);
    IntegerMatrix widest = a.abs().plus(deviation(slopes));
    BigInteger slack = widest.rowSums().determinant().subtract(a.abs().rowSums().determinant());
    Rational least = Rational.of(a.determinant().abs().subtract(slack), slopes.factor().pow(n));
    return !least.times(weights.get(edge.cell())).isBelow(edge.gain().times(weights.get(cell)));
  }

  /** The linear part of a piece's map, its radius, and then its spread. */
  private IntegerMatrix.Cleared slopes(Piece piece) {
    List<List<Row>> all = new ArrayList<>(List.of(piece.matrix(), piece.radius()));
    all.addAll(piece.spread().values());
    return IntegerMatrix.cleared(all, work);
  }

  /** A bound on each entry of S + R. */
  private static IntegerMatrix deviation(IntegerMatrix.Cleared slopes) {
    return slopes.matrices().stream()
        .skip(1)
        .map(IntegerMatrix::abs)
        .reduce(IntegerMatrix::plus)
        .orElseThrow();
  }
}
