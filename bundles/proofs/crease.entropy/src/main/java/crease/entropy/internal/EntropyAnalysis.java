package crease.entropy.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.certificate.entropy.EntropyJson;
import crease.claims.CertificateOutput;
import crease.claims.LatexOutput;
import crease.entropy.EntropyPicture;
import crease.entropy.internal.lower.Sections;
import crease.figure.Axes;
import crease.options.Option;
import crease.proof.Problem;
import crease.proof.entropy.EntropyBounds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Component;

/** The command {@code entropy}. */
@Component(property = Analysis.NAME_PROPERTY + EntropyBounds.CLAIM)
@Capability(namespace = Command.CAPABILITY, name = EntropyBounds.CLAIM)
public final class EntropyAnalysis implements Analysis {
  private static final Option<Path> CERTIFICATE =
      Option.file("certificate", "FILE", "writes the proofs of both bounds for 'check'");
  private static final Option<Axes> AXES =
      Axes.option("the two variables to draw; the first two unless given");

  @Override
  public String name() {
    return EntropyBounds.CLAIM;
  }

  @Override
  public String description() {
    return "Proves bounds on the topological entropy.";
  }

  @Override
  public List<String> remarks() {
    return List.of(
        "The lower bound needs no attractor, so it also serves saddles, transients and smooth maps.",
        "Both bounds are for the orbits that stay in a region: --within, or else a box around the attractors and short cycles.");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "entropy --map lozi a=1.7 b=0.5 --gap 0.002 --certificate lozi.json",
        "entropy --map henon --plot henon.png",
        "entropy --map lozi a=1.69:1.71 b=0.5");
  }

  @Override
  public int rank() {
    return 44;
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(
            Request.OPTIONS.stream(), Stream.of(CERTIFICATE, LatexOutput.OPTION, PLOT, AXES))
        .toList();
  }

  @Override
  public List<String> numbers() {
    return List.of(EntropyBounds.LOWER, EntropyBounds.UPPER);
  }

  @Override
  public Result run(Call call) throws IOException {
    Problem problem = call.problem();
    Request request = Request.of(call.options(), problem.family());
    List<Integer> axes = call.find(AXES).orElse(Axes.ANY).plane(problem.family().variables());
    try (CertificateOutput evidence = CertificateOutput.of(call, CERTIFICATE);
        LatexOutput latex = LatexOutput.of(call, call.find(CERTIFICATE))) {
      Entropy entropy = Entropy.of(problem, request);
      if (call.options().has(CERTIFICATE)) {
        evidence.add(entropy.certificate().map(EntropyJson::line));
      }
      return latex
          .finish(evidence.finish(EntropyReport.of(entropy, request.gap())), evidence::citation)
          .withFigure(name(), () -> picture(entropy, axes));
    }
  }

  private static EntropyPicture picture(Entropy entropy, List<Integer> axes) {
    return new EntropyPicture(
        entropy.problem(),
        entropy.bounds(),
        axes,
        entropy.lower().map(Sections::of).orElse(List.of()),
        entropy.habitat().attractors().stream().flatMap(Stream::of).toList(),
        entropy.lower());
  }
}
