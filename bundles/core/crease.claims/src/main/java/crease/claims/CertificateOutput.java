package crease.claims;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Paragraph;
import crease.analysis.Result;
import crease.analysis.Text;
import crease.base.BadInputException;
import crease.base.OutputFile;
import crease.options.Option;
import crease.proof.ProofOptions;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a command's certificates go, if any are wanted. The file appears only if it has one. */
public final class CertificateOutput implements Closeable {
  private static final String FLAG = "--certificate";

  private record Target(Path path, OutputFile file) {}

  private final @Nullable Target target;
  private long count;

  private CertificateOutput(@Nullable Target target) {
    this.target = target;
  }

  /**
   * Starts the file, or with no path an output that takes nothing.
   *
   * @throws BadInputException if the path cannot be written
   */
  public static CertificateOutput to(@Nullable Path path) {
    return new CertificateOutput(path == null ? null : new Target(path, OutputFile.create(path)));
  }

  /**
   * Starts the file that an analysis is asked for under an option, if it is.
   *
   * @throws BadInputException if that cannot be written, or is the file of the map or of the plot
   */
  public static CertificateOutput of(Call call, Option<Path> option) throws IOException {
    Optional<Path> path = call.find(option);
    if (path.isPresent() && call.map().file().isPresent()) {
      Overwrites.refuse(FLAG, path.get(), "--map", call.map().file().get());
    }
    if (path.isPresent() && call.options().has(Analysis.PLOT)) {
      Overwrites.refuse(FLAG, path.get(), "--plot", call.get(Analysis.PLOT));
    }
    return to(path.orElse(null));
  }

  /** Refuses to replace the file of another option. */
  public void keepApartFrom(String option, Path other) throws IOException {
    if (target != null) {
      Overwrites.refuse(FLAG, target.path(), option, other);
    }
  }

  /** The options, asking for a certificate if one is wanted. */
  public ProofOptions require(ProofOptions options) {
    return target == null ? options : options.withCertificate();
  }

  /** Adds a certificate, if there is one and it is wanted. */
  public void add(Optional<String> line) throws IOException {
    if (target != null && line.isPresent()) {
      target.file().stream().write((line.get() + "\n").getBytes(StandardCharsets.UTF_8));
      count++;
    }
  }

  /** Puts the file in place, and adds to the command's result what was written. */
  public Result finish(Result result) throws IOException {
    if (target == null) {
      return result.knowing("certificates");
    }
    if (count > 0) {
      target.file().commit();
    }
    return result
        .withFields(Map.of("certificates", count))
        .with(Paragraph.Role.NOTE.of(note(target.path())));
  }

  /** What a theorem can cite, once the file is {@link #finish finished}; empty if there is none. */
  public Optional<Citation> citation() throws IOException {
    return target == null || count == 0
        ? Optional.empty()
        : Optional.of(Citation.ofFile(target.path()));
  }

  private String note(Path path) {
    if (count == 0) {
      return "No certificate was written"
          + (Files.exists(path) ? "; " + path.getFileName() + " is as it was." : ".");
    }
    return "Wrote " + Text.count(count, "certificate") + " to " + path.getFileName();
  }

  @Override
  public void close() throws IOException {
    if (target != null) {
      target.file().close();
    }
  }
}
