package crease.shell.internal.cli;

import crease.base.BadInputException;
import crease.base.OutputFile;
import crease.certificate.CertificateWriter;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.shell.Result;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a command's certificates go, if any are wanted. The file appears only if it has one. */
public final class CertificateOutput implements Closeable {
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

  /** Refuses to replace the file of another option. */
  public void keepApartFrom(String option, Path other) throws IOException {
    if (target != null && real(target.path()).equals(real(other))) {
      throw new BadInputException(
          "--certificate and " + option + " name the same file; choose another path");
    }
  }

  private static Path real(Path path) throws IOException {
    Path folder = path.toAbsolutePath().getParent();
    if (Files.isRegularFile(path)) {
      return path.toRealPath();
    }
    return folder != null && Files.isDirectory(folder)
        ? folder.toRealPath().resolve(path.getFileName())
        : path;
  }

  /** The options, asking for a certificate if one is wanted. */
  public ProofOptions require(ProofOptions options) {
    return target == null ? options : options.withCertificate();
  }

  /** A result's line in the file, if it gets one. Any thread may call this. */
  public Optional<String> line(ProofResult result) {
    return target == null
        ? Optional.empty()
        : result.proof().flatMap(Proof::certificate).map(CertificateWriter::line);
  }

  public void add(Optional<String> line) throws IOException {
    if (target != null && line.isPresent()) {
      target.file().stream().write(line.get().getBytes(StandardCharsets.UTF_8));
      count++;
    }
  }

  /** Puts the file in place, and adds to the command's result what was written. */
  public Result finish(Result result) throws IOException {
    if (target == null) {
      return result;
    }
    if (count > 0) {
      target.file().commit();
    }
    Map<String, Object> fields = new LinkedHashMap<>(result.fields());
    fields.put("certificates", count);
    String note = note(target.path());
    return Result.of(fields, () -> result + "\n" + note).withStatus(result.exitStatus());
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
