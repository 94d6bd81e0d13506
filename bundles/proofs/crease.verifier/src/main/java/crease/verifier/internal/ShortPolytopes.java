package crease.verifier.internal;

import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Sizes;
import crease.exact.Rational;
import crease.proof.Problem;
import crease.proof.ProofResult;
import crease.verifier.internal.PolytopeRun.Proved;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Takes the proof by polytopes with the fewest cells whose bound is near the best, and rounds those
 * of its numbers that have room to spare. Each rounding is kept only if the exact check passes.
 */
final class ShortPolytopes {
  /** The digits that are tried for each kind of number, the fewest first. */
  private static final int[] DIGITS = {3, 5, 8};

  private static final List<BiFunction<PolytopeCertificate, Integer, PolytopeCertificate>>
      ROUNDINGS =
          List.of(ShortPolytopes::withRate, ShortPolytopes::withStarts, ShortPolytopes::withForms);

  private ShortPolytopes() {}

  /** From some proofs, of which the last is the best. */
  static ProofResult of(Problem problem, List<Proved> proofs) {
    Proved best = proofs.get(proofs.size() - 1);
    Proved shortest =
        proofs.stream()
            .filter(one -> isNear(one, best))
            .min(Comparator.comparingInt(one -> one.certificate().cells().size()))
            .orElse(best);
    for (var rounding : ROUNDINGS) {
      for (int digits : DIGITS) {
        PolytopeCertificate rounded = rounding.apply(shortest.certificate(), digits);
        if (ExactCheck.of(problem, rounded) instanceof ExactCheck.Passed passed) {
          Proved shorter = new Proved(shortest.strategy(), rounded, shortest.search(), passed);
          if (isNear(shorter, best)) {
            shortest = shorter;
            break;
          }
        }
      }
    }
    return new Proved(
            shortest.strategy(),
            shortest.certificate(),
            shortest
                .search()
                .then(
                    Shortening.comparison(
                        best.certificate().cells().size(), best.passed().exponentBound())),
            shortest.passed())
        .result(problem);
  }

  /** Whether it proves as many positive exponents, and most of the bound. */
  private static boolean isNear(Proved one, Proved best) {
    return one.certificate().sizes().expanding() == best.certificate().sizes().expanding()
        && one.passed().exponentBound().doubleValue()
            >= Shortening.SHARE_KEPT * best.passed().exponentBound().doubleValue();
  }

  private static PolytopeCertificate withRate(PolytopeCertificate old, int digits) {
    Rational rate = Rational.of(old.rate().round(digits, RoundingMode.FLOOR));
    return with(old, old.starts(), old.sizes(), rate);
  }

  private static PolytopeCertificate withStarts(PolytopeCertificate old, int digits) {
    return with(old, rounded(old.starts(), digits), old.sizes(), old.rate());
  }

  private static PolytopeCertificate withForms(PolytopeCertificate old, int digits) {
    Sizes sizes = old.sizes();
    List<List<Row>> forms = sizes.forms().stream().map(form -> rounded(form, digits)).toList();
    return with(old, old.starts(), new Sizes(sizes.order(), sizes.directions(), forms), old.rate());
  }

  private static List<Row> rounded(List<Row> rows, int digits) {
    return rows.stream()
        .map(
            row -> row.entries().stream().map(entry -> entry.round(digits, RoundingMode.HALF_EVEN)))
        .map(entries -> new Row(entries.map(Rational::of).toList()))
        .toList();
  }

  private static PolytopeCertificate with(
      PolytopeCertificate old, List<Row> starts, Sizes sizes, Rational rate) {
    return new PolytopeCertificate(
        old.subject(),
        old.smooth(),
        old.chart(),
        old.borders(),
        old.pieces(),
        old.cells(),
        starts,
        sizes,
        rate,
        old.branches());
  }
}
