package crease.shell.internal.points;

import crease.base.BadInputException;
import crease.base.Names;
import crease.base.Workers;
import crease.proof.ProofOptions;
import crease.shell.Result;
import crease.shell.internal.cli.CertificateOutput;
import crease.shell.internal.cli.Context;
import crease.shell.internal.cli.MapOptions;
import crease.shell.internal.cli.ThreadsOption;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that turn {@code prove} from one point to a table of them. */
public final class PointsOptions {
  @Option(
      names = "--points",
      paramLabel = "IN.csv",
      description = "Proves each row of a table. P fills the parameters that it lacks.")
  private @Nullable Path points;

  @Option(
      names = "--out",
      paramLabel = "OUT.csv",
      description = "Where the table goes, with its results.")
  private @Nullable Path out;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The table's code page, such as windows-1252, if it is not Unicode.")
  private @Nullable String encoding;

  @Mixin private final ThreadsOption threads = new ThreadsOption();

  /**
   * Proves the table, if one was named.
   *
   * @throws BadInputException if these options do not go together
   */
  public Optional<Result> prove(
      Context context, MapOptions map, ProofOptions options, CertificateOutput evidence)
      throws IOException {
    Workers workers = threads.workers(context);
    if (points == null) {
      if (out != null || encoding != null) {
        throw new BadInputException(
            (out != null ? "--out" : "--encoding") + " goes with a table; add --points IN.csv");
      }
      return Optional.empty();
    }
    if (out == null) {
      throw new BadInputException("--points needs a file for the results; add --out OUT.csv");
    }
    if (Files.exists(points) && Files.exists(out) && Files.isSameFile(points, out)) {
      throw new BadInputException(
          "--out would overwrite the points in " + points + "; choose another path");
    }
    evidence.keepApartFrom("--points", points);
    evidence.keepApartFrom("--out", out);
    TableProof proof =
        new TableProof(
            context.services().prover().get(),
            context.services().explainers().all(),
            options,
            evidence,
            workers,
            context.progress());
    return Optional.of(
        proof.run(map.family(context.services()), map.assignments(), points, charset(), out));
  }

  private Charset charset() {
    if (encoding == null) {
      return StandardCharsets.UTF_8;
    }
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "unknown encoding "
              + Names.quote(encoding)
              + "; name one such as windows-1252 or Shift_JIS",
          e);
    }
  }
}
