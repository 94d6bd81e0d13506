package crease.checker.internal;

import crease.base.BadInputException;
import crease.certificate.FormatException;
import crease.certificate.polytope.Collision;
import crease.certificate.polytope.Work;
import crease.certificate.stable.StableCertificate;
import crease.certificate.stable.StableJson;
import crease.claims.CertificateChecker;
import crease.claims.Finding;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.FamilyCheck;
import crease.proof.Hypothesis;
import crease.proof.Theorem;
import crease.proof.prose.Prose;
import crease.proof.stable.StableCheck;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;

/** Decides the certificates of stable cycles with the {@link StableCheck}. */
@Component
public final class StableChecker implements CertificateChecker {
  @Override
  public String format() {
    return StableCertificate.FORMAT;
  }

  @Override
  public String claim() {
    return StableCheck.CLAIM;
  }

  @Override
  public List<String> fieldNames() {
    return List.of(Finding.Valid.PERIOD, "contraction", "ellipsoid", "condition");
  }

  @Override
  public Finding check(
      String text, Function<String, Optional<MapFamily>> families, boolean workLimit) {
    try {
      StableCertificate certificate = StableJson.read(text);
      Work work = workLimit ? Work.forText(text.length()) : Work.unlimited();
      Claimed claimed =
          Claimed.of(certificate.subject().family(), certificate.subject().formulas(), families);
      return claimed
          .refusal(
              certificate.subject().parameters(),
              (family, box) ->
                  StableCheck.fault(certificate, family, box, work).map(StableChecker::told))
          .orElseGet(() -> valid(certificate, claimed, claimed.family().orElseThrow()));
    } catch (FormatException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  private static Claimed.Fault told(StableCheck.Fault fault) {
    return Claimed.Fault.in("ellipsoid", fault.ellipsoid(), fault.condition(), fault.toString());
  }

  private static Finding valid(StableCertificate certificate, Claimed claimed, MapFamily family) {
    ParameterBox box = FamilyCheck.box(certificate.subject().parameters(), family);
    Optional<Collision> collision = certificate.collision();
    Prose theorem =
        Hypothesis.of(family, box)
            .then(Hypothesis.beside(collision))
            .then(sentences(Theorem.stableCycle(certificate.period()), certificate.contraction()));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put(Finding.Valid.PERIOD, certificate.period());
    fields.put("contraction", certificate.contraction().toString());
    return new Finding.Valid(
            claimed.name(),
            Optional.of(box),
            Rational.ONE.minus(certificate.contraction()),
            theorem,
            Optional.empty(),
            fields,
            claimed.subject())
        .narrowedTo(collision);
  }

  @Override
  public String conclusion(Rational margin, boolean complete) {
    return conclusion(margin, complete, List.of()).toString();
  }

  @Override
  public Prose conclusion(Rational margin, boolean complete, List<String> variables) {
    return sentences("a stable cycle or fixed point", Rational.ONE.minus(margin));
  }

  private static Prose sentences(String cycle, Rational contraction) {
    return Prose.of(
        "Then %s. Its Lyapunov exponents are at most $\\ln(%s) < 0$. Other attractors are not ruled out.",
        Theorem.attracts(cycle), contraction);
  }
}
