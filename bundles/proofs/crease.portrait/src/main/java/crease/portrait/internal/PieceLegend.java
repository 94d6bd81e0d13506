package crease.portrait.internal;

import crease.certificate.polytope.Border;
import crease.certificate.polytope.Piece;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Row;
import crease.charts.Captions;
import crease.charts.Drawing;
import crease.exact.Interval;
import crease.exact.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The legend of the pieces of a certificate of polytopes, which have no names. If each is given by
 * fixed limits on one or two variables, it is called by those. Otherwise one entry serves for all.
 */
final class PieceLegend {
  private static final int MOST_VARIABLES = 2;

  /** Limits are rounded to this share of a variable's range. */
  private static final double RESOLUTION = 1e-4;

  private final PolytopeCertificate certificate;
  private final List<String> variables;

  /** The pieces as they are listed: below a border before above it. */
  private final List<Integer> order;

  /** That a variable is at least some value, or at most. */
  private record Limit(int variable, boolean lower, BigDecimal value) {}

  PieceLegend(PolytopeCertificate certificate, List<String> variables) {
    this.certificate = certificate;
    this.variables = variables;
    List<String> paths = certificate.pieces().stream().map(PieceLegend::path).toList();
    this.order =
        IntStream.range(0, paths.size()).boxed().sorted(Comparator.comparing(paths::get)).toList();
  }

  private static String path(Piece piece) {
    return piece.sides().stream()
        .map(side -> side.above() ? "1" : "0")
        .collect(Collectors.joining());
  }

  /** The place among the {@link #entries} of the piece that has this index in the certificate. */
  int place(int piece) {
    return order.indexOf(piece);
  }

  List<String> entries() {
    List<String> named =
        order.stream().flatMap(piece -> entry(certificate.pieces().get(piece)).stream()).toList();
    return named.size() == order.size()
        ? named
        : IntStream.range(0, order.size())
            .mapToObj(k -> k == 0 ? "cells, in a colour for each piece" : Drawing.UNLISTED)
            .toList();
  }

  private Optional<String> entry(Piece piece) {
    List<Limit> limits = piece.sides().stream().flatMap(side -> limit(side).stream()).toList();
    Map<Integer, List<Limit>> byVariable =
        limits.stream()
            .collect(Collectors.groupingBy(Limit::variable, TreeMap::new, Collectors.toList()));
    if (limits.size() < piece.sides().size() || byVariable.size() > MOST_VARIABLES) {
      return Optional.empty();
    }
    return Optional.of(
        limits.isEmpty()
            ? "cells"
            : byVariable.values().stream()
                .map(this::range)
                .collect(Collectors.joining(", ", "cells in ", "")));
  }

  /** The tightest of some limits on one variable, as markup. */
  private String range(List<Limit> limits) {
    String name = Captions.variable(variables.get(limits.get(0).variable()));
    Optional<String> low =
        values(limits, true).max(Comparator.naturalOrder()).map(PieceLegend::number);
    Optional<String> high =
        values(limits, false).min(Comparator.naturalOrder()).map(PieceLegend::number);
    return high.isEmpty()
        ? name + " ≥ " + low.orElseThrow()
        : low.map(value -> value + " ≤ ").orElse("") + name + " ≤ " + high.get();
  }

  private static Stream<BigDecimal> values(List<Limit> limits, boolean lower) {
    return limits.stream().filter(limit -> limit.lower() == lower).map(Limit::value);
  }

  private static String number(BigDecimal value) {
    return Rational.of(value).toShortString().replace('-', '−');
  }

  /** The limit that a side sets, unless its border moves or involves several variables. */
  private Optional<Limit> limit(Piece.Side side) {
    Border border = certificate.borders().get(side.border());
    Row plane = border.plane();
    int n = certificate.dimension();
    int[] involved = IntStream.range(0, n).filter(a -> plane.get(a).signum() != 0).toArray();
    if (involved.length != 1) {
      return Optional.empty();
    }
    Rational slope = plane.get(involved[0]);
    Interval bounds = certificate.chart().bounds().get(involved[0]);
    double width = bounds.width().toDouble();
    double value = bounds.middle().toDouble() - plane.get(n).over(slope).toDouble() * width / 2;
    if (border.width().over(slope).abs().toDouble() > RESOLUTION
        || !Double.isFinite(value)
        || width == 0) {
      return Optional.empty();
    }
    int places = (int) -Math.floor(Math.log10(RESOLUTION * width));
    return Optional.of(
        new Limit(
            involved[0],
            side.above() == (slope.signum() > 0),
            BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN)));
  }
}
