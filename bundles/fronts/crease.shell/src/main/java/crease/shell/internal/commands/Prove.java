package crease.shell.internal.commands;

import crease.proof.Explainer;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Reasons;
import crease.proof.Report;
import crease.shell.ExitStatus;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.CertificateOutput;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import crease.shell.internal.cli.MethodOptions;
import crease.shell.internal.points.PointsOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code prove}. */
@Command(
    name = "prove",
    description = {
      "Proves chaos at a point of parameter space, in exact arithmetic.",
      "Exits with 0 for a proof and 1 for none. No proof never means no chaos."
    },
    footer = {
      "  prove tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2",
      "  prove tauL=27/20 deltaL=1/5 tauR=0 deltaR=2 --method induced --json",
      "  prove --map lozi a=1.8 b=-0.2",
      "  prove --map lozi a=1.7 b=0.5 --certificate lozi.json",
      "  prove --points points.csv --out results.csv deltaL=0.2 deltaR=2"
    })
public final class Prove implements Action {
  @Mixin private final MapOptions map = new MapOptions();
  @Mixin private final MethodOptions method = new MethodOptions();
  @Mixin private final PointsOptions points = new PointsOptions();

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Where to write the evidence for 'check'; for a table, one proof a line.")
  private @Nullable Path certificate;

  @Override
  public Result run(Context context) throws IOException {
    try (CertificateOutput evidence = CertificateOutput.to(certificate)) {
      if (map.file().isPresent()) {
        evidence.keepApartFrom("--map", map.file().get());
      }
      ProofOptions options = evidence.require(method.options());
      Optional<Result> table = points.prove(context, map, options, evidence);
      return evidence.finish(table.isPresent() ? table.get() : single(context, options, evidence));
    }
  }

  private Result single(Context context, ProofOptions options, CertificateOutput evidence)
      throws IOException {
    Problem problem = map.problem(context.services());
    ProofResult result = context.services().prover().get().prove(problem, options.withRefinement());
    evidence.add(evidence.line(result));

    List<Explainer> explainers = context.services().explainers().all();
    Reasons reasons = Reasons.of(result, explainers, options, Explainer.Effort.THOROUGH);

    return Result.of(Report.fields(reasons), () -> ProofReport.of(Report.of(reasons)))
        .withStatus(result.proof().isPresent() ? ExitStatus.DONE : ExitStatus.NEGATIVE);
  }
}
