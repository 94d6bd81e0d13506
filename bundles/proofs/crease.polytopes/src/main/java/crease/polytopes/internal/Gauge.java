package crease.polytopes.internal;

import crease.certificate.polytope.PolytopeCertificate.Edge;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Sizes;
import crease.exact.Rational;
import crease.orbits.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * How the cells of a trap measure sizes, and how those grow.
 *
 * @param edges for each cell, one for each of its exits
 * @param weakWords paths that keep the rate from being higher
 */
record Gauge(Sizes sizes, Rational rate, List<List<Edge>> edges, List<String> weakWords) {
  private static final int FORM_DIGITS = 15;
  private static final int GAIN_DIGITS = 8;

  /** The rate is lowered by this factor, which covers the rounding of a root. */
  private static final double ROOM = 1 - 1e-12;

  /**
   * The gauge of some forms and gains, in decimals.
   *
   * @param directions how many positive directions each form has
   * @param gains those of the edge between two cells, of which each edge has the same number
   */
  static Gauge of(
      List<Cell> cells,
      int directions,
      Function<Cell, double[][]> forms,
      BiFunction<Cell, Cell, double[]> gains,
      List<String> weakWords) {
    List<List<Edge>> edges =
        cells.stream()
            .map(
                cell ->
                    cell.exits.stream()
                        .map(exit -> edge(exit.into(), gains.apply(cell, exit.into())))
                        .toList())
            .toList();
    List<List<Row>> decimals =
        cells.stream()
            .map(cell -> Matrices.scaled(Matrices.symmetrised(forms.apply(cell)), 0.5))
            .map(form -> Decimals.matrix(form, FORM_DIGITS))
            .toList();
    int order = edges.get(0).get(0).gains().size();
    Rational least =
        edges.stream().flatMap(List::stream).map(Edge::gain).reduce(Rational::min).orElseThrow();
    Rational rate =
        order == 1
            ? least
            : Decimals.below(ROOM * StrictMath.pow(least.toDouble(), 1.0 / order), GAIN_DIGITS);
    return new Gauge(new Sizes(order, directions, decimals), rate, edges, weakWords);
  }

  private static Edge edge(Cell into, double[] gains) {
    return new Edge(
        into.index,
        Arrays.stream(gains).mapToObj(gain -> Decimals.below(gain, GAIN_DIGITS)).toList());
  }
}
