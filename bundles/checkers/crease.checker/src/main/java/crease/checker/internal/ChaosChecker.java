package crease.checker.internal;

import crease.base.BadInputException;
import crease.certificate.Certificate;
import crease.certificate.CertificateReader;
import crease.certificate.Checker;
import crease.certificate.FormatException;
import crease.certificate.Judgement;
import crease.claims.CertificateChecker;
import crease.claims.Claim;
import crease.claims.Finding;
import crease.exact.Rational;
import crease.figure.Evidence;
import crease.figure.Figure;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.FamilyCheck;
import crease.proof.corollary.Corollaries;
import crease.proof.prose.Prose;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;

/**
 * Decides a certificate's five conditions with the {@link Checker}, and its family with the {@link
 * FamilyCheck}.
 */
@Component
public final class ChaosChecker implements CertificateChecker {
  private static final String ANY_MAP =
      "Let $f$ be any map that takes one affine map from the hull of each of the certificate's pieces.";

  @Override
  public String format() {
    return Certificate.FORMAT;
  }

  @Override
  public String claim() {
    return Claim.CHAOS;
  }

  @Override
  public List<String> fieldNames() {
    return List.of("rate", "cell", "condition");
  }

  @Override
  public Finding check(
      String text, Function<String, Optional<MapFamily>> families, boolean workLimit) {
    Certificate certificate = read(text, workLimit);
    Claimed claimed = Claimed.of(certificate.family(), certificate.formulas(), families);
    Optional<MapFamily> family = claimed.family();
    Judgement own = Checker.judge(certificate);
    if (own instanceof Judgement.Invalid invalid) {
      return claimed.invalid(invalid.flaw());
    }
    Optional<FamilyCheck.Comparison> comparison =
        family.map(known -> FamilyCheck.compare(certificate, known));
    Optional<FamilyCheck.Comparison> withFormulas =
        claimed.otherFormulas().map(carried -> FamilyCheck.compareMaps(certificate, carried));
    Optional<String> mismatch =
        mismatch("family", comparison).or(() -> mismatch("formulas", withFormulas));
    if (mismatch.isPresent()) {
      return new Finding.Invalid(certificate.family(), true, mismatch.get(), Map.of());
    }
    Optional<ParameterBox> box = family.map(known -> FamilyCheck.box(certificate, known));
    Optional<Finding.Shortfall> shortfall =
        Conclusions.shortfall(carryOver(withFormulas, carryOver(comparison, own)));
    Rational rate = certificate.gauge().rate();
    boolean rescaled = comparison.flatMap(FamilyCheck.Comparison::scale).isPresent();
    List<String> variables = family.map(MapFamily::variables).orElse(MapFamily.PLANAR_VARIABLES);
    Prose theorem =
        claimed
            .maps(box)
            .orElse(Prose.of(ANY_MAP))
            .then(Conclusions.ofOne(rate, shortfall.isEmpty(), variables, rescaled));
    Map<String, Object> fields = Map.of("rate", rate.toString());
    return new Finding.Valid(
        certificate.family(), box, rate, theorem, shortfall, fields, claimed.subject());
  }

  private static Optional<String> mismatch(String key, Optional<FamilyCheck.Comparison> found) {
    return found.flatMap(FamilyCheck.Comparison::mismatch).map(cause -> key + ": " + cause);
  }

  private static Judgement carryOver(Optional<FamilyCheck.Comparison> found, Judgement judgement) {
    return found.map(comparison -> comparison.carryOver(judgement)).orElse(judgement);
  }

  @Override
  public String conclusion(Rational rate, boolean complete) {
    return conclusion(rate, complete, MapFamily.PLANAR_VARIABLES).toString();
  }

  @Override
  public Prose conclusion(Rational rate, boolean complete, List<String> variables) {
    return Conclusions.ofMany(rate, complete, variables);
  }

  @Override
  public Optional<Corollaries> corollaries(String text, Finding.Valid finding) {
    Certificate certificate = read(text, false);
    return Optional.of(
        finding
            .subject()
            .map(known -> Corollaries.of(certificate, known.family(), finding.box().orElseThrow()))
            .orElseGet(() -> Corollaries.of(certificate)));
  }

  @Override
  public Optional<Figure> figure(String text, String note) {
    return Optional.of(new Figure("certificate", new Evidence(read(text, false), note)));
  }

  private static Certificate read(String text, boolean workLimit) {
    try {
      return workLimit
          ? CertificateReader.read(text)
          : CertificateReader.readWithoutWorkLimit(text);
    } catch (FormatException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }
}
