package crease.claims;

import crease.base.Sha256;
import crease.base.TextFile;
import crease.certificate.CertificateFile;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * How a theorem in a paper names its evidence.
 *
 * @param name that of the file or folder, without the path to it
 * @param parts for a folder, shell patterns for the files that the digest is of, one after another
 * @param only the text of the certificate, if there is just one
 */
public record Citation(String name, String sha256, List<String> parts, Optional<String> only) {
  public Citation {
    parts = List.copyOf(parts);
  }

  /** That of a file of one or more certificates. */
  public static Citation ofFile(Path file) throws IOException {
    MessageDigest digest = Sha256.start();
    Sha256.add(Files.newInputStream(file), digest);
    try (Reader text = TextFile.open(file)) {
      CertificateFile entries = new CertificateFile(text);
      Optional<String> first = entries.next().map(CertificateFile.Entry::text);
      return new Citation(
          String.valueOf(file.getFileName()),
          HexFormat.of().formatHex(digest.digest()),
          List.of(),
          entries.next().isEmpty() ? first : Optional.empty());
    }
  }
}
