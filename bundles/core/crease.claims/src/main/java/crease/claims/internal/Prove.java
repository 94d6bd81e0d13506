package crease.claims.internal;

import static crease.claims.TableProver.ENCODING;
import static crease.claims.TableProver.OUT;
import static crease.claims.TableProver.POINTS;
import static crease.claims.TableProver.WORK;

import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.base.Services;
import crease.claims.CertificateOutput;
import crease.claims.Claim;
import crease.claims.Claims;
import crease.claims.Decision;
import crease.claims.LatexOutput;
import crease.claims.TableProver;
import crease.figure.MapStudy;
import crease.options.Option;
import crease.proof.ProofOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Component;

/** The command {@code prove}. */
@Component
@Capability(namespace = Command.CAPABILITY, name = Prove.NAME)
public final class Prove implements Command {
  static final String NAME = "prove";

  private static final Option<Path> CERTIFICATE =
      Option.file(
          "certificate",
          "FILE",
          "writes the proof for 'check', using a method that can; for a table, one line for each proved row");
  private static final List<Option<?>> OWN =
      List.of(
          POINTS,
          OUT,
          ENCODING,
          WORK,
          Call.THREADS,
          CERTIFICATE,
          ProofOptions.SHORT,
          LatexOutput.OPTION);

  private final Claims claims = new Claims(Services.seenBy(Prove.class));

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Proves chaos, or a stable cycle, at a point or on a box of parameters.";
  }

  @Override
  public List<String> remarks() {
    return List.of(
        "Exits with 0 for a proof and 1 for none. 'undecided' does not mean that there is no chaos.",
        "Write a range as a=1.69:1.71 to prove every map in it.",
        "--claim stable proves a stable cycle, and --claim entropy a positive entropy.",
        "The options --max-... limit the search; 'methods' gives their ranges.");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "prove tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2",
        "prove tauL=27/20 deltaL=1/5 tauR=0 deltaR=2 --method induced --json",
        "prove --map lozi a=1.8 b=-0.2",
        "prove --map lozi a=1.7 b=0.5 --certificate lozi.json --latex lozi.tex",
        "prove --claim stable tauL=1.35 deltaL=0.2 tauR=-0.5:-0.4 deltaR=0.5",
        "prove --points points.csv --out results.csv deltaL=0.2 deltaR=2");
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Option<?>> options() {
    return claims.optionsWith(OWN);
  }

  @Override
  public Result run(Call call) throws IOException {
    if (call.options().has(POINTS) && call.options().has(LatexOutput.OPTION)) {
      throw new BadInputException(
          "--latex sets one proof; for a table, add --certificate FILE, and then run check FILE --latex FILE.tex");
    }
    try (CertificateOutput evidence = CertificateOutput.to(call.find(CERTIFICATE).orElse(null));
        LatexOutput latex = LatexOutput.of(call, call.find(CERTIFICATE))) {
      if (call.map().file().isPresent()) {
        evidence.keepApartFrom("--map", call.map().file().get());
      }
      Claim claim = claims.chosen(call.options());
      ProofOptions options = evidence.require(claims.optionsOf(claim, call.options().without(OWN)));
      options = ShortOption.apply(call, claim, options);
      return call.options().has(POINTS)
          ? call.services()
              .get(TableProver.class, "crease.points")
              .prove(call, claim, options, evidence)
          : latex.finish(
              evidence.finish(single(call, claim, options, evidence)), evidence::citation);
    }
  }

  private Result single(Call call, Claim claim, ProofOptions options, CertificateOutput evidence)
      throws IOException {
    for (Option<?> option : List.of(OUT, ENCODING, WORK)) {
      if (call.options().has(option)) {
        throw new BadInputException(option + " goes with a table; add --points IN.csv");
      }
    }
    Decision decision =
        claims.decide(claim, new MapStudy(call.problem(), options.withRefinement()));
    evidence.add(decision.certificate());
    return decision
        .result()
        .withStatus(decision.proved() ? Result.Status.DONE : Result.Status.NEGATIVE);
  }
}
