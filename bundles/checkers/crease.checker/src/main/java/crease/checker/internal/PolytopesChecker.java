package crease.checker.internal;

import crease.base.BadInputException;
import crease.certificate.FormatException;
import crease.certificate.Judgement;
import crease.certificate.corollary.CubeCells;
import crease.certificate.polytope.Collision;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.PolytopeChecker;
import crease.certificate.polytope.PolytopeReader;
import crease.certificate.polytope.Work;
import crease.claims.CertificateChecker;
import crease.claims.Claim;
import crease.claims.Finding;
import crease.exact.Rational;
import crease.figure.Figure;
import crease.figure.PolytopeEvidence;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.FamilyCheck;
import crease.proof.Hypothesis;
import crease.proof.Polytopes;
import crease.proof.ProofResult;
import crease.proof.Scale;
import crease.proof.Theorem;
import crease.proof.corollary.Corollaries;
import crease.proof.prose.Prose;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/**
 * Decides the five conditions of a certificate in any dimension with the {@link PolytopeChecker},
 * and its family with {@link Polytopes#mismatch}.
 */
@Component
public final class PolytopesChecker implements CertificateChecker {
  private static final String ANY_MAP =
      "Let $f$ be any map that the certificate's borders and pieces enclose.";

  /**
   * How a certificate's pieces stand to a family's.
   *
   * @param rescaled whether they were compared at the {@link Scale} of the box
   */
  private record Comparison(
      Optional<String> mismatch, Optional<ParameterBox> box, boolean rescaled) {
    static final Comparison NONE = new Comparison(Optional.empty(), Optional.empty(), false);
  }

  @Override
  public String format() {
    return PolytopeCertificate.FORMAT;
  }

  @Override
  public String claim() {
    return Claim.CHAOS;
  }

  @Override
  public List<String> fieldNames() {
    return List.of("rate", ProofResult.EXPANDING, "cell", "condition");
  }

  @Override
  public Finding check(
      String text, Function<String, Optional<MapFamily>> families, boolean workLimit) {
    try {
      return check(
          PolytopeReader.read(text),
          families,
          workLimit ? Work.forText(text.length()) : Work.unlimited());
    } catch (FormatException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  private static Finding check(
      PolytopeCertificate certificate, Function<String, Optional<MapFamily>> families, Work work) {
    Claimed claimed =
        Claimed.of(certificate.subject().family(), certificate.subject().formulas(), families);
    Judgement judgement = PolytopeChecker.judge(certificate, work);
    if (judgement instanceof Judgement.Invalid invalid) {
      return claimed.invalid(invalid.flaw());
    }
    Comparison comparison =
        claimed.family().map(known -> compare(certificate, known, work)).orElse(Comparison.NONE);
    Optional<String> mismatch =
        claimed
            .family()
            .filter(known -> !known.name().equals(claimed.name()))
            .map(known -> FamilyCheck.otherName(claimed.name(), known))
            .or(comparison::mismatch)
            .map("family: "::concat)
            .or(
                () ->
                    claimed
                        .otherFormulas()
                        .flatMap(own -> compare(certificate, own, work).mismatch())
                        .map("formulas: "::concat));
    if (mismatch.isPresent()) {
      return new Finding.Invalid(claimed.name(), true, mismatch.get(), Map.of());
    }

    Optional<Finding.Shortfall> shortfall = Conclusions.shortfall(judgement);
    int expanding = shortfall.isEmpty() ? certificate.sizes().expanding() : 1;
    List<String> variables =
        claimed
            .family()
            .map(MapFamily::variables)
            .orElseGet(
                () ->
                    IntStream.rangeClosed(1, certificate.dimension())
                        .mapToObj(a -> "x" + a)
                        .toList());
    Optional<Collision> collision = certificate.chart().collision();
    Prose theorem =
        claimed
            .maps(comparison.box())
            .map(maps -> maps.then(Hypothesis.beside(collision)))
            .orElse(Prose.of(ANY_MAP))
            .then(
                Conclusions.ofOne(
                    certificate.rate(),
                    shortfall.isEmpty(),
                    variables,
                    comparison.rescaled() || collision.isPresent()))
            .then(Theorem.exponents(expanding));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("rate", certificate.rate().toString());
    fields.put(ProofResult.EXPANDING, expanding);
    return new Finding.Valid(
            claimed.name(),
            comparison.box(),
            certificate.rate(),
            theorem,
            shortfall,
            fields,
            claimed.subject())
        .narrowedTo(collision);
  }

  /**
   * Compares the pieces with a family's over the certificate's parameters, or else at their scale.
   */
  private static Comparison compare(PolytopeCertificate certificate, MapFamily family, Work work) {
    ParameterBox box;
    try {
      box = FamilyCheck.box(certificate.subject().parameters(), family);
    } catch (BadInputException e) {
      return new Comparison(Optional.of(FamilyCheck.firstLine(e)), Optional.empty(), false);
    }
    Polytopes polytopes = new Polytopes(certificate);
    Optional<String> whole = polytopes.mismatch(family, box, work);
    Optional<Scale> scale =
        Scale.of(family, box)
            .filter(any -> whole.isPresent() && certificate.chart().collision().isEmpty());
    return scale.isPresent()
        ? new Comparison(
            polytopes.mismatch(family, scale.get().fix(box), work), Optional.of(box), true)
        : new Comparison(whole, Optional.of(box), false);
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
    return Optional.of(Corollaries.of(new CubeCells(PolytopeReader.read(text))));
  }

  @Override
  public Optional<Figure> figure(String text, String note) {
    try {
      return Optional.of(
          new Figure("certificate", new PolytopeEvidence(PolytopeReader.read(text), note)));
    } catch (FormatException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }
}
