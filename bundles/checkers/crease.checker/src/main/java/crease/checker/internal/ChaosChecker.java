package crease.checker.internal;

import crease.base.BadInputException;
import crease.base.Services;
import crease.certificate.Certificate;
import crease.certificate.CertificateReader;
import crease.certificate.Checker;
import crease.certificate.Flaw;
import crease.certificate.FormatException;
import crease.certificate.Judgement;
import crease.claims.CertificateChecker;
import crease.claims.Claim;
import crease.claims.Finding;
import crease.exact.Logarithm;
import crease.exact.Rational;
import crease.figure.Evidence;
import crease.figure.Figure;
import crease.model.MapFamily;
import crease.model.MapFiles;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import crease.proof.FamilyCheck;
import crease.proof.Theorem;
import java.util.LinkedHashMap;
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
  private static final String TRAPPED =
      "a compact set X that f maps into its interior, so X holds an attractor. ";

  private static final String ANY_MAP =
      "Let f be any map that takes one affine map from the hull of each of the certificate's pieces.";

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
    Optional<Finding.Subject> subject =
        families
            .apply(certificate.family())
            .map(named -> new Finding.Subject(named, false))
            .or(() -> carried(certificate).map(own -> new Finding.Subject(own, true)));
    Optional<MapFamily> family = subject.map(Finding.Subject::family);
    Judgement own = Checker.judge(certificate);
    if (own instanceof Judgement.Invalid invalid) {
      return new Finding.Invalid(
          certificate.family(),
          family.isPresent(),
          invalid.flaw().toString(),
          fields(invalid.flaw()));
    }
    Optional<FamilyCheck.Comparison> comparison =
        family.map(known -> FamilyCheck.compare(certificate, known));
    Optional<FamilyCheck.Comparison> withFormulas =
        family
            .filter(known -> !known.equations().map(Equations::text).equals(certificate.formulas()))
            .flatMap(other -> carried(certificate))
            .map(carried -> FamilyCheck.compareMaps(certificate, carried));
    Optional<String> mismatch =
        mismatch("family", comparison).or(() -> mismatch("formulas", withFormulas));
    if (mismatch.isPresent()) {
      return new Finding.Invalid(certificate.family(), true, mismatch.get(), Map.of());
    }
    Optional<ParameterBox> box = family.map(known -> FamilyCheck.box(certificate, known));
    Optional<Finding.Shortfall> shortfall =
        shortfall(carryOver(withFormulas, carryOver(comparison, own)));
    Rational rate = certificate.gauge().rate();
    boolean rescaled = comparison.flatMap(FamilyCheck.Comparison::scale).isPresent();
    String theorem =
        "%s Within the certificate's cells%s there is %s"
                .formatted(
                    subject.map(known -> maps(known, box.orElseThrow())).orElse(ANY_MAP),
                    rescaled ? ", rescaled to its parameters," : "",
                    TRAPPED)
            + Theorem.orbits(
                family.map(MapFamily::variables).orElse(MapFamily.PLANAR_VARIABLES),
                "ln(" + rate + ")",
                shortfall.isEmpty());
    Map<String, Object> fields = Map.of("rate", rate.toString());
    return new Finding.Valid(certificate.family(), box, rate, theorem, shortfall, fields, subject);
  }

  private static Optional<String> mismatch(String key, Optional<FamilyCheck.Comparison> found) {
    return found.flatMap(FamilyCheck.Comparison::mismatch).map(cause -> key + ": " + cause);
  }

  private static Judgement carryOver(Optional<FamilyCheck.Comparison> found, Judgement judgement) {
    return found.map(comparison -> comparison.carryOver(judgement)).orElse(judgement);
  }

  private static String maps(Finding.Subject subject, ParameterBox box) {
    return subject.carried()
        ? Theorem.subjectOfCarried(subject.family(), box)
        : Theorem.subject(subject.family(), box);
  }

  @Override
  public String conclusion(Rational rate, boolean complete) {
    return conclusion(rate, complete, MapFamily.PLANAR_VARIABLES);
  }

  @Override
  public String conclusion(Rational rate, boolean complete, List<String> variables) {
    return "There is "
        + TRAPPED
        + Theorem.orbits(variables, Logarithm.lowerBound(rate, 1).toPlainString(), complete);
  }

  @Override
  public Optional<Figure> figure(String text, String note) {
    return Optional.of(new Figure("certificate", new Evidence(read(text, false), note)));
  }

  /** The family that the certificate's own formulas define, if it has some and they can be read. */
  private static Optional<MapFamily> carried(Certificate certificate) {
    return certificate
        .formulas()
        .flatMap(
            text ->
                Services.seenBy(ChaosChecker.class).all(MapFiles.class).stream()
                    .findFirst()
                    .map(files -> files.parse("\"formulas\"", text, certificate.family())));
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

  private static Map<String, Object> fields(Flaw flaw) {
    Map<String, Object> fields = new LinkedHashMap<>();
    flaw.cell().ifPresent(cell -> fields.put("cell", cell));
    fields.put("condition", flaw.condition());
    return fields;
  }

  private static Optional<Finding.Shortfall> shortfall(Judgement judgement) {
    return judgement instanceof Judgement.Exponent exponent
        ? Optional.of(
            new Finding.Shortfall(
                "exponent",
                Theorem.NO_SENSITIVITY + " Condition 5 is not shown: " + exponent.cause() + "."))
        : Optional.empty();
  }
}
