package crease.claims;

import crease.analysis.Call;
import crease.analysis.Paragraph;
import crease.analysis.Result;
import crease.analysis.Text;
import crease.base.BadInputException;
import crease.base.OutputFile;
import crease.options.Option;
import crease.proof.prose.Prose;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a command's {@link Result#theorems} go as LaTeX, if that is wanted. The file appears only
 * if there is one.
 */
public final class LatexOutput implements Closeable {
  public static final Option<Path> OPTION =
      Option.of(
              "latex",
              "FILE.tex",
              "writes the theorem for a paper to \\input, with the SHA-256 of its certificate",
              LatexOutput::tex)
          .with(Option.Trait.PATH);

  private static final String THEOREMS = "theorems";
  private static final String SHA256 = "sha256";

  /** Finds what the theorems can cite. It is asked only if they are written. */
  @FunctionalInterface
  public interface Evidence {
    Optional<Citation> citation() throws IOException;
  }

  private record Target(Path path, OutputFile file) {}

  private final @Nullable Target target;

  private LatexOutput(@Nullable Target target) {
    this.target = target;
  }

  /**
   * Starts the file that a call asks for, if it does.
   *
   * @throws BadInputException if that cannot be written, or holds the map or the certificates
   */
  public static LatexOutput of(Call call, Optional<Path> certificates) throws IOException {
    Path path = call.find(OPTION).orElse(null);
    if (path == null) {
      return new LatexOutput(null);
    }
    if (call.map().file().isPresent()) {
      Overwrites.refuse(OPTION.toString(), path, "--map", call.map().file().get());
    }
    if (certificates.isPresent()) {
      Overwrites.refuse(OPTION.toString(), path, "the certificate", certificates.get());
    }
    if (isDocument(path)) {
      throw new BadInputException(
          path
              + " holds a LaTeX document, or sections of one; let --latex write another file, and \\input that");
    }
    return new LatexOutput(new Target(path, OutputFile.create(path)));
  }

  /** Whoever names their paper does not mean to have it replaced. */
  private static boolean isDocument(Path path) throws IOException {
    if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
      return false;
    }
    try (Stream<String> lines = Files.lines(path, StandardCharsets.ISO_8859_1)) {
      return lines.anyMatch(line -> line.contains("\\documentclass") || line.contains("\\section"));
    }
  }

  private static Path tex(String text) {
    if (!text.toLowerCase(Locale.ROOT).endsWith(".tex")) {
      throw new BadInputException("--latex writes LaTeX, so its name must end in .tex");
    }
    return Path.of(text);
  }

  /** Writes the theorems of a result, and adds to it what was written. */
  public Result finish(Result result, Evidence evidence) throws IOException {
    Result knowing = result.knowing(THEOREMS, SHA256);
    if (target == null) {
      return knowing;
    }
    String name = String.valueOf(target.path().getFileName());
    List<Prose> theorems = result.theorems();
    Result counted = knowing.withField(THEOREMS, theorems.size());
    if (theorems.isEmpty()) {
      String old = Files.exists(target.path()) ? "; " + name + " is as it was." : ".";
      return counted.with(Paragraph.Role.NOTE.of("No theorem was written" + old));
    }
    Optional<Citation> citation = evidence.citation();
    List<?> plugIns =
        result.fields().get(Claims.TRUSTED) instanceof List<?> names ? names : List.of();
    String text = new LatexFragment(name, theorems, citation, plugIns).text();
    target.file().stream().write(text.getBytes(StandardCharsets.US_ASCII));
    target.file().commit();
    String wrote = "Wrote " + Text.count(theorems.size(), "theorem") + " to " + name;
    return citation
        .map(cited -> counted.withField(SHA256, cited.sha256()).with(Paragraph.Role.NOTE.of(wrote)))
        .orElseGet(
            () ->
                counted.with(
                    Paragraph.Role.NOTE.of(
                        wrote + "; to cite a certificate there, add --certificate FILE")));
  }

  @Override
  public void close() throws IOException {
    if (target != null) {
      target.file().close();
    }
  }
}
