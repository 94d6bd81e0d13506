package crease.verifier.internal;

import crease.certificate.Certificate;
import crease.certificate.Checker;
import crease.certificate.FewParts;
import crease.certificate.Judgement;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.PolytopeChecker;
import crease.certificate.polytope.Work;
import crease.exact.Logarithm;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.MapEnclosure;
import crease.model.PiecewiseMap;
import crease.proof.CellRegion;
import crease.proof.Polytopes;
import crease.proof.Problem;
import crease.proof.Region;
import crease.proof.ReturnRegion;
import crease.proof.Step;
import crease.proof.prose.Prose;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Checks a {@link ProofCandidate} exactly. This is the only way to a proof. Nothing here trusts a
 * strategy.
 */
final class ExactCheck {
  /** What the check came to. */
  sealed interface Outcome {
    Step step();
  }

  /** The claim is true. */
  record Passed(
      BigDecimal exponentBound, Prose statement, Step step, Optional<Certificate> certificate)
      implements Outcome {}

  /** The claim is true, but small sets are not shown to spread: that is not yet chaos. */
  record ExponentOnly(BigDecimal exponentBound, String cause, List<String> grounds)
      implements Outcome {
    String reason() {
      return "only the exponent is proved (at least %s), not sensitive dependence"
          .formatted(exponentBound.toPlainString());
    }

    @Override
    public Step step() {
      return new Step(TITLE, false, with(grounds, "Condition 5 is not shown: " + cause + "."));
    }
  }

  /** The claim is false. */
  record Refused(String reason) implements Outcome {
    @Override
    public Step step() {
      return new Step(TITLE, false, List.of(reason));
    }
  }

  private static final String TITLE =
      "Exact check, in rational arithmetic and apart from the search";

  private ExactCheck() {}

  /** Checks a claim whose graph {@link Region#graph} derived from its region. */
  static Outcome of(ProofCandidate candidate) {
    if (candidate.region() instanceof CellRegion cells) {
      return ofCells(candidate, cells);
    }
    return ofReturns(candidate, (ReturnRegion) candidate.region());
  }

  /**
   * Checks a return region. Orbits on borders are not followed here, so condition 5 can be shown
   * only by {@link FewParts}, and not by following cuts as for cells.
   */
  private static Outcome ofReturns(ProofCandidate candidate, ReturnRegion region) {
    PiecewiseMap map = region.map(candidate.problem().representatives());
    List<Point> visited = new ArrayList<>();
    Optional<String> flaw =
        candidate
            .growth()
            .flaw(candidate.graph())
            .or(() -> ReturnCheck.flaw(region, map, visited::addAll));
    if (flaw.isPresent()) {
      return new Refused(flaw.get());
    }
    BigDecimal bound = candidate.exponentBound();
    List<String> grounds = Theorems.groundsOfReturns(candidate, bound);
    Optional<String> spreading = FewParts.ground(Certifier.pieces(MapEnclosure.of(map)), visited);
    if (spreading.isEmpty()) {
      return new ExponentOnly(bound, "the map folds or jumps, which only cells allow for", grounds);
    }
    return new Passed(
        bound,
        Theorems.ofReturns(candidate, region, bound),
        new Step(TITLE, true, with(grounds, spreading.get())),
        Optional.empty());
  }

  private static Outcome ofCells(ProofCandidate candidate, CellRegion region) {
    Certificate certificate;
    try {
      certificate = Certifier.certificate(candidate.problem(), region, candidate.growth());
    } catch (IllegalArgumentException e) {
      return new Refused(String.valueOf(e.getMessage()));
    }
    return outcome(
        Checker.judge(certificate),
        certificate.gauge().rate(),
        bound -> Theorems.groundsOfCells(candidate.problem(), certificate, bound),
        bound -> Theorems.ofCells(candidate.problem(), certificate, bound),
        Optional.of(certificate));
  }

  /** Checks a certificate of polytopes, and that its pieces are those of the problem's maps. */
  static Outcome of(Problem problem, PolytopeCertificate certificate) {
    Optional<String> mismatch =
        certificate.subject().equals(problem.subject())
                && certificate.chart().collision().equals(problem.collision())
            ? new Polytopes(certificate)
                .mismatch(problem.family(), problem.representativeBox(), Work.unlimited())
            : Optional.of("it names other maps");
    if (mismatch.isPresent()) {
      return new Refused(mismatch.get());
    }
    return outcome(
        PolytopeChecker.judge(certificate),
        certificate.rate(),
        bound -> Theorems.groundsOfPolytopes(certificate, bound),
        bound -> Theorems.ofPolytopes(problem, certificate, bound),
        Optional.empty());
  }

  /** The grounds and the statement are worded for the bound that the rate gives. */
  private static Outcome outcome(
      Judgement judgement,
      Rational rate,
      Function<BigDecimal, List<String>> grounds,
      Function<BigDecimal, Prose> statement,
      Optional<Certificate> certificate) {
    if (judgement instanceof Judgement.Invalid invalid) {
      return new Refused(invalid.flaw().toString());
    }
    BigDecimal bound = Logarithm.lowerBound(rate, 1);
    if (judgement instanceof Judgement.Exponent exponent) {
      return new ExponentOnly(bound, exponent.cause(), grounds.apply(bound));
    }
    String ground = ((Judgement.Chaos) judgement).ground();
    return new Passed(
        bound,
        statement.apply(bound),
        new Step(TITLE, true, with(grounds.apply(bound), ground)),
        certificate);
  }

  private static List<String> with(List<String> lines, String last) {
    return Stream.concat(lines.stream(), Stream.of(last)).toList();
  }
}
