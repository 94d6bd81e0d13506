package crease.shell.internal.check;

import crease.base.BadInputException;
import crease.base.TextFile;
import crease.base.Workers;
import crease.certificate.Certificate;
import crease.certificate.CertificateFile;
import crease.certificate.FormatException;
import crease.model.MapFamily;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Checks every certificate of a file, in memory that does not depend on how many there are.
 *
 * @param reader turns a certificate's text into one
 * @param families the family to compare a certificate with, by the name that it gives
 */
record FileCheck(
    Function<String, Certificate> reader,
    Function<String, Optional<MapFamily>> families,
    Workers workers) {
  /** How much text is read ahead. A count of lines would not do: each may be very long. */
  private static final int BATCH = 2_000_000;

  /**
   * Gives the sink each outcome, in the file's order.
   *
   * @throws BadInputException at the first text that is not a certificate, or is past a limit
   */
  void run(Path path, Workers.Sink<Checked> sink) throws IOException {
    try (Reader text = TextFile.open(path)) {
      CertificateFile file = new CertificateFile(text);
      for (var batch = batch(file); !batch.isEmpty(); batch = batch(file)) {
        workers.map(batch.iterator(), entry -> check(path, entry), sink);
      }
    } catch (FormatException e) {
      throw new BadInputException(path + ": " + e.getMessage(), e);
    }
  }

  private static List<CertificateFile.Entry> batch(CertificateFile file) throws IOException {
    List<CertificateFile.Entry> batch = new ArrayList<>();
    for (long size = 0; size < BATCH; ) {
      Optional<CertificateFile.Entry> entry = file.next();
      if (entry.isEmpty()) {
        break;
      }
      batch.add(entry.get());
      size += entry.get().text().length();
    }
    return batch;
  }

  private Checked check(Path path, CertificateFile.Entry entry) {
    try {
      Certificate certificate = reader.apply(entry.text());
      return Checked.of(entry.line(), certificate, families.apply(certificate.family()));
    } catch (FormatException | BadInputException e) {
      String line = entry.line().isPresent() ? ", line " + entry.line().getAsLong() : "";
      throw new BadInputException(path + line + ": " + e.getMessage(), e);
    }
  }
}
