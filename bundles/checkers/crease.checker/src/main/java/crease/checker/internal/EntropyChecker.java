package crease.checker.internal;

import crease.base.BadInputException;
import crease.certificate.FormatException;
import crease.certificate.entropy.EntropyCertificate;
import crease.certificate.entropy.EntropyJson;
import crease.certificate.entropy.LowerBound;
import crease.certificate.polytope.Work;
import crease.claims.CertificateChecker;
import crease.claims.Finding;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.FamilyCheck;
import crease.proof.Hypothesis;
import crease.proof.entropy.EntropyBounds;
import crease.proof.entropy.LowerCheck;
import crease.proof.entropy.upper.UpperCheck;
import crease.proof.prose.Prose;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Component;

/** Decides the certificates of entropy with the {@link LowerCheck} and the {@link UpperCheck}. */
@Component
public final class EntropyChecker implements CertificateChecker {
  /** It keeps an upper bound alone from counting as a proved box of a covering. */
  private static final Finding.Shortfall ONLY_ABOVE =
      new Finding.Shortfall(EntropyBounds.CLAIM, "The entropy is not shown to be above 0.");

  @Override
  public String format() {
    return EntropyCertificate.FORMAT;
  }

  @Override
  public String claim() {
    return EntropyBounds.CLAIM;
  }

  @Override
  public List<String> fieldNames() {
    return List.of(
        EntropyBounds.LOWER, EntropyBounds.UPPER, EntropyBounds.REGION, "cell", "condition");
  }

  @Override
  public List<String> particularFields() {
    return List.of(EntropyBounds.UPPER, EntropyBounds.REGION);
  }

  @Override
  public Finding check(
      String text, Function<String, Optional<MapFamily>> families, boolean workLimit) {
    try {
      EntropyCertificate certificate = EntropyJson.read(text);
      // Each bound has the allowance of the whole text.
      Supplier<Work> work = () -> workLimit ? Work.forText(text.length()) : Work.unlimited();
      Claimed claimed =
          Claimed.of(certificate.subject().family(), certificate.subject().formulas(), families);
      return claimed
          .refusal(
              certificate.subject().parameters(),
              (family, box) -> fault(certificate, family, box, work))
          .orElseGet(() -> valid(certificate, claimed));
    } catch (FormatException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  private static Optional<Claimed.Fault> fault(
      EntropyCertificate certificate, MapFamily family, ParameterBox box, Supplier<Work> work) {
    if (certificate.region().size() != family.variables().size()) {
      throw new BadInputException("the region needs a range for each variable of " + family.name());
    }
    return certificate
        .lower()
        .flatMap(
            lower ->
                LowerCheck.faults(lower, certificate.region(), family, box, work.get()).findFirst())
        .map(
            fault ->
                Claimed.Fault.in(
                    "cell",
                    OptionalInt.of(fault.cell()),
                    fault.condition(),
                    "lower bound, " + fault))
        .or(
            () ->
                certificate
                    .upper()
                    .flatMap(
                        upper ->
                            UpperCheck.fault(upper, certificate.region(), family, box, work.get()))
                    .map(cause -> new Claimed.Fault("upper bound: " + cause, Map.of())));
  }

  private static Finding valid(EntropyCertificate certificate, Claimed claimed) {
    MapFamily family = claimed.family().orElseThrow();
    ParameterBox box = FamilyCheck.box(certificate.subject().parameters(), family);
    EntropyBounds bounds = EntropyBounds.of(certificate);
    return new Finding.Valid(
        claimed.name(),
        Optional.of(box),
        certificate.lower().map(LowerBound::rate).orElse(Rational.ONE),
        Hypothesis.asWritten(family, box).then(bounds.conclusion(family.variables())),
        certificate.lower().isPresent() ? Optional.empty() : Optional.of(ONLY_ABOVE),
        bounds.fields(),
        claimed.subject());
  }

  @Override
  public String conclusion(Rational rate, boolean complete) {
    return EntropyBounds.conclusion(rate).toString();
  }

  @Override
  public Prose conclusion(Rational rate, boolean complete, List<String> variables) {
    return EntropyBounds.conclusion(rate);
  }
}
