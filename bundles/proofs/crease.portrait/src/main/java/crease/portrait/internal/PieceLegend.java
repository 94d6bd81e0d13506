package crease.portrait.internal;

import crease.certificate.polytope.Border;
import crease.certificate.polytope.Piece;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Row;
import crease.charts.Captions;
import crease.charts.Drawing;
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
 * The legend of the pieces of a map, which have no names in a certificate of polytopes. The
 * certificate's pieces that differ only by seams count as one. If each is given by fixed limits on
 * one or two variables, it is called by those. Otherwise one entry serves for all.
 */
final class PieceLegend {
  private static final int MOST_VARIABLES = 2;

  /** Limits are rounded to this share of a variable's range. */
  private static final double RESOLUTION = 1e-4;

  private final PolytopeCertificate certificate;
  private final List<String> variables;

  private final List<Row> outward;
  private final List<Row> inward;

  /** For each of the certificate's pieces, the outcomes of the map's tests that lead to it. */
  private final List<String> paths;

  /** The paths as they are listed: below a border before above it. */
  private final List<String> order;

  /** That a variable is at least some value, or at most. */
  private record Limit(int variable, boolean lower, BigDecimal value) {}

  PieceLegend(PolytopeCertificate certificate, List<String> variables) {
    this.certificate = certificate;
    this.variables = variables;
    this.outward = certificate.chart().outward();
    this.inward = certificate.chart().inward();
    this.paths = certificate.pieces().stream().map(this::path).toList();
    this.order = paths.stream().distinct().sorted().toList();
  }

  private String path(Piece piece) {
    return tests(piece).stream()
        .map(side -> side.above() ? "1" : "0")
        .collect(Collectors.joining());
  }

  private List<Piece.Side> tests(Piece piece) {
    return piece.sides().stream()
        .filter(side -> !certificate.borders().get(side.border()).seam())
        .toList();
  }

  /** The place among the {@link #entries} of the piece that has this index in the certificate. */
  int place(int piece) {
    return order.indexOf(paths.get(piece));
  }

  List<String> entries() {
    List<String> named = order.stream().flatMap(path -> entry(path).stream()).toList();
    return named.size() == order.size() && certificate.chart().collision().isEmpty()
        ? named
        : IntStream.range(0, order.size())
            .mapToObj(k -> k == 0 ? "cells, in a colour for each piece" : Drawing.UNLISTED)
            .toList();
  }

  /** The name that all the tiles of a path share, if they do. */
  private Optional<String> entry(String path) {
    List<Optional<String>> names =
        IntStream.range(0, paths.size())
            .filter(piece -> paths.get(piece).equals(path))
            .mapToObj(piece -> tests(certificate.pieces().get(piece)))
            .distinct()
            .map(this::entry)
            .distinct()
            .toList();
    return names.size() == 1 ? names.get(0) : Optional.empty();
  }

  private Optional<String> entry(List<Piece.Side> sides) {
    List<Limit> limits = sides.stream().flatMap(side -> limit(side).stream()).toList();
    Map<Integer, List<Limit>> byVariable =
        limits.stream()
            .collect(Collectors.groupingBy(Limit::variable, TreeMap::new, Collectors.toList()));
    if (limits.size() < sides.size() || byVariable.size() > MOST_VARIABLES) {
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

  /** The limit that a side sets, unless its border moves, bends or involves several variables. */
  private Optional<Limit> limit(Piece.Side side) {
    return IntStream.range(0, certificate.dimension())
        .mapToObj(variable -> limit(side, variable))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Limit> limit(Piece.Side side, int variable) {
    Border border = certificate.borders().get(side.border());
    Row plane = border.plane();
    Rational slope =
        IntStream.range(0, inward.size())
            .mapToObj(a -> plane.get(a).times(inward.get(a).get(variable)))
            .reduce(Rational.ZERO, Rational::plus);
    if (slope.signum() == 0) {
      return Optional.empty();
    }
    // The border's function is the slope times the variable, plus a rest that should be constant.
    Row own = outward.get(variable);
    Row rest = plane.times(Rational.ONE.over(slope)).plus(own.lifted(plane.size() - 1).negate());
    double doubt = rest.linearPart().norm().plus(border.width().over(slope).abs()).toDouble();
    double value = -rest.get(rest.size() - 1).toDouble();
    double radius = own.linearPart().norm().toDouble();
    if (doubt > RESOLUTION * radius || !Double.isFinite(value) || radius == 0) {
      return Optional.empty();
    }
    int places = (int) -Math.floor(Math.log10(RESOLUTION * 2 * radius));
    return Optional.of(
        new Limit(
            variable,
            side.above() == (slope.signum() > 0),
            BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN)));
  }
}
