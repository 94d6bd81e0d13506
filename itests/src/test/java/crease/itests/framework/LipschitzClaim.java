package crease.itests.framework;

import crease.base.BadInputException;
import crease.claims.CertificateChecker;
import crease.claims.Claim;
import crease.claims.Decision;
import crease.claims.Finding;
import crease.claims.Proposal;
import crease.exact.Rational;
import crease.figure.MapStudy;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.options.Option;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A claim of the tests' own, with its checker: a Lozi map with |a| + 1 and |b| below some bound is
 * Lipschitz with that constant in the maximum norm.
 */
final class LipschitzClaim implements Claim, CertificateChecker {
  private static final Option<Rational> BOUND =
      Option.number("bound", "L", "the constant").preset(2);
  private static final Pattern CERTIFICATE =
      Pattern.compile(
          "\\{\"format\": \"lipschitz/1\", \"family\": \"(\\w+)\", \"box\": \"([^\"]*)\", +\"bound\": \"([^\"]*)\"}\\s*");

  /** Changes each certificate that is found, as a faulty search would. */
  volatile UnaryOperator<String> fault = text -> text;

  /** What the search returns in place of its certificate, if anything. */
  volatile Optional<Decision> decision = Optional.empty();

  volatile List<Option<?>> options = List.of(BOUND);

  void registerIn(Felix felix) {
    felix.register(CertificateChecker.class, this);
    felix.register(Claim.class, this);
  }

  @Override
  public String name() {
    return "lipschitz";
  }

  @Override
  public String claim() {
    return name();
  }

  @Override
  public String description() {
    return "A bound on stretching";
  }

  @Override
  public String format() {
    return "lipschitz/1";
  }

  @Override
  public List<Option<?>> options() {
    return options;
  }

  /** It proposes the bound whether or not that is true. */
  @Override
  public Proposal search(MapStudy study) {
    if (decision.isPresent()) {
      return decision.get();
    }
    return new Proposal.Found(
        fault.apply(
            "{\"format\": \"lipschitz/1\", \"family\": \"%s\", \"box\": \"%s\",\n \"bound\": \"%s\"}"
                .formatted(
                    study.problem().family().name(),
                    study.problem().box(),
                    study.options().get(BOUND))));
  }

  @Override
  public Finding check(
      String text, Function<String, Optional<MapFamily>> families, boolean workLimit) {
    Matcher parts = CERTIFICATE.matcher(text);
    if (!parts.matches()) {
      throw new BadInputException("it is damaged");
    }
    ParameterBox box =
        ParameterBox.parse(
            families.apply(parts.group(1)).orElseThrow(), List.of(parts.group(2).split(" ")));
    Rational bound = Rational.parse(parts.group(3));
    boolean holds =
        box.corners().stream()
            .noneMatch(
                z -> z.value("a").abs().plus(Rational.ONE).max(z.value("b").abs()).isAbove(bound));
    return holds
        ? new Finding.Valid(
            parts.group(1),
            Optional.of(box),
            bound.negate(),
            "Let f be lozi " + box + ". " + conclusion(bound.negate(), true),
            Optional.empty(),
            Map.of("bound", bound.toString()))
        : new Finding.Invalid(parts.group(1), true, "a row is too long", Map.of());
  }

  @Override
  public String conclusion(Rational strength, boolean complete) {
    return "It stretches by at most " + strength.negate() + ".";
  }
}
