package crease.polytopes.internal;

import crease.certificate.polytope.Row;
import crease.certificate.polytope.Sizes;
import crease.exact.Rational;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds quadratic forms with as many positive directions as it can, and then the best rate. */
final class FormFinder implements GaugeFinder {
  /** The frames to try in turn; see {@link Frame#inward}. */
  private static final List<Double> THINNEST = List.of(0.1, 1.0, 0.01);

  /** The first exponent tried is this, or this share of the estimate if that is less. */
  private static final double FIRST_EXPONENT = 0.002;

  private static final double FIRST_SHARE = 0.1;

  private static final int HALVINGS = Integer.getInteger("halv", 4);
  private static final int THOROUGH_HALVINGS = 10;
  private static final int FORM_DIGITS = 12;
  private static final int GAIN_DIGITS = 8;

  @Override
  public Optional<String> objection(Attractor attractor) {
    return Optional.empty();
  }

  @Override
  public String failure() {
    return "no quadratic forms were found";
  }

  @Override
  public Stream<Gauge> gauges(
      List<Cell> cells, Attractor attractor, boolean thorough, Effort effort) {
    double low = Math.min(FIRST_EXPONENT, FIRST_SHARE * attractor.exponent());
    Optional<FormField> first =
        THINNEST.stream()
            .map(thinnest -> FormField.find(cells, thinnest, low, 1, effort))
            .filter(Optional::isPresent)
            .findFirst()
            .orElse(Optional.empty());
    if (first.isEmpty()) {
      return Stream.empty();
    }
    return Stream.iterate(first.get().expanding(), k -> k > 0, k -> k - 1)
        .map(
            expanding -> {
              FormField best = first.get();
              double good = low;
              double bad = attractor.exponent();
              for (int step = 0; step < (thorough ? THOROUGH_HALVINGS : HALVINGS); step++) {
                double middle = (good + bad) / 2;
                Optional<FormField> found =
                    FormField.find(cells, best.thinnest(), middle, expanding, effort);
                best = found.orElse(best);
                good = found.isPresent() ? middle : good;
                bad = found.isPresent() ? bad : middle;
              }
              return gauge(cells, best);
            });
  }

  private static Gauge gauge(List<Cell> cells, FormField field) {
    List<List<Row>> forms =
        cells.stream()
            .map(cell -> Matrices.scaled(Matrices.symmetrised(field.form(cell)), 0.5))
            .map(form -> Decimals.matrix(form, FORM_DIGITS))
            .toList();
    List<List<Rational>> gains =
        cells.stream()
            .map(
                cell ->
                    cell.exits.stream()
                        .map(
                            exit ->
                                Decimals.below(
                                    Math.sqrt(field.greatestSquare(cell, exit.into())),
                                    GAIN_DIGITS))
                        .toList())
            .toList();
    Rational rate = gains.stream().flatMap(List::stream).reduce(Rational::min).orElseThrow();
    return new Gauge(new Sizes.Forms(field.expanding(), forms), rate, gains);
  }
}
