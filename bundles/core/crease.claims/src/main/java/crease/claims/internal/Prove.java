package crease.claims.internal;

import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.base.Names;
import crease.base.Services;
import crease.claims.Claim;
import crease.claims.Claims;
import crease.claims.Decision;
import crease.figure.MapStudy;
import crease.options.Option;
import crease.proof.ProofOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Component;

/** The command {@code prove}. */
@Component
@Capability(namespace = Command.CAPABILITY, name = Prove.NAME)
public final class Prove implements Command {
  static final String NAME = "prove";

  private static final Option<Path> POINTS =
      Option.file(
          "points", "IN.csv", "proves each row of a table; P fills the parameters that it lacks");
  private static final Option<Path> OUT =
      Option.file("out", "OUT.csv", "where the table goes, with its results");
  private static final Option<Charset> ENCODING =
      Option.of(
          "encoding",
          "NAME",
          "the table's code page, such as windows-1252, if it is not Unicode",
          Prove::charset);
  private static final Option<Path> CERTIFICATE =
      Option.file(
          "certificate",
          "FILE",
          "where to write the evidence for 'check'; for a table, one proof a line");

  private static final List<Option<?>> OWN =
      List.of(POINTS, OUT, ENCODING, Call.THREADS, CERTIFICATE);

  private final Claims claims = new Claims(Services.seenBy(Prove.class));

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Proves chaos at a point of parameter space, in exact arithmetic.";
  }

  @Override
  public List<String> remarks() {
    return List.of("Exits with 0 for a proof and 1 for none. No proof never means no chaos.");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "prove tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2",
        "prove tauL=27/20 deltaL=1/5 tauR=0 deltaR=2 --method induced --json",
        "prove --map lozi a=1.8 b=-0.2",
        "prove --map lozi a=1.7 b=0.5 --certificate lozi.json",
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
    try (CertificateOutput evidence = CertificateOutput.to(call.find(CERTIFICATE).orElse(null))) {
      if (call.map().file().isPresent()) {
        evidence.keepApartFrom("--map", call.map().file().get());
      }
      Claim claim = claims.chosen(call.options());
      ProofOptions options = evidence.require(claims.optionsOf(claim, call.options().without(OWN)));
      return evidence.finish(
          call.options().has(POINTS)
              ? table(call, claim, options, evidence)
              : single(call, claim, options, evidence));
    }
  }

  private Result single(Call call, Claim claim, ProofOptions options, CertificateOutput evidence)
      throws IOException {
    for (Option<?> option : List.of(OUT, ENCODING)) {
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

  private Result table(Call call, Claim claim, ProofOptions options, CertificateOutput evidence)
      throws IOException {
    Path points = call.get(POINTS);
    Path out =
        call.find(OUT)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--points needs a file for the results; add --out OUT.csv"));
    if (Files.exists(points) && Files.exists(out) && Files.isSameFile(points, out)) {
      throw new BadInputException(
          "--out would overwrite the points in " + points + "; choose another path");
    }
    evidence.keepApartFrom("--points", points);
    evidence.keepApartFrom("--out", out);
    return new TableProof(claims, claim, options, evidence, call)
        .run(points, call.find(ENCODING).orElse(StandardCharsets.UTF_8), out);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "unknown encoding " + Names.quote(name) + "; name one such as windows-1252 or Shift_JIS",
          e);
    }
  }
}
