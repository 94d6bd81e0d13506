package crease.claims.internal;

import crease.base.BadInputException;
import crease.base.TextFile;
import crease.base.Workers;
import crease.certificate.CertificateFile;
import crease.certificate.FormatException;
import crease.certificate.polytope.Collision;
import crease.certificate.polytope.SimilarityKey;
import crease.certificate.polytope.Work;
import crease.claims.CertificateChecker;
import crease.claims.Checkers;
import crease.claims.Finding;
import crease.model.MapFamily;
import crease.proof.FamilyCheck;
import crease.proof.smooth.Similarity;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Checks every certificate of a file, in memory that does not depend on how many there are.
 *
 * @param families the family to compare a certificate with, by the name that it gives
 * @param workLimit whether to refuse a certificate that would take unduly long
 */
record FileCheck(
    Checkers checkers,
    Function<String, Optional<MapFamily>> families,
    boolean workLimit,
    Workers workers) {
  /**
   * What became of one certificate, and who decided that.
   *
   * @param similarity a collision such that the finding holds for all the maps on one side of it
   */
  record Checked(
      CertificateFile.Entry entry,
      CertificateChecker checker,
      Finding finding,
      Optional<Collision> similarity) {
    /** Its line, as the start of a message, in a file with one a line. */
    String place() {
      return entry.line().isPresent() ? "line " + entry.line().getAsLong() + ", " : "";
    }
  }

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
      CertificateChecker checker = checkers.forText(entry.text());
      Finding finding = Checkers.check(checker, entry.text(), families, workLimit);
      return withSimilarity(entry, checker, withItsOwnFamily(finding));
    } catch (BadInputException | FormatException e) {
      String line = entry.line().isPresent() ? ", line " + entry.line().getAsLong() : "";
      throw new BadInputException(path + line + ": " + e.getMessage(), e);
    }
  }

  /** Decides the claim of the key {@code similarity}, where the family is known. */
  private Checked withSimilarity(
      CertificateFile.Entry entry, CertificateChecker checker, Finding finding) {
    if (!(finding instanceof Finding.Valid valid)
        || valid.subject().isEmpty()
        || valid.box().isEmpty()) {
      return new Checked(entry, checker, finding, Optional.empty());
    }
    MapFamily family = valid.subject().get().family();
    Work work = workLimit ? Work.forText(entry.text().length()) : Work.unlimited();
    Optional<Collision> claimed = SimilarityKey.find(entry.text());
    return claimed
        .flatMap(collision -> Similarity.mismatch(family, valid.box().get(), collision, work))
        .map(
            cause ->
                new Finding.Invalid(
                    valid.family(), true, SimilarityKey.NAME + ": " + cause, Map.of()))
        .map(invalid -> new Checked(entry, checker, invalid, Optional.empty()))
        .orElseGet(() -> new Checked(entry, checker, valid, claimed));
  }

  /** With {@code --map}, a checker is given that family whatever the certificate names. */
  private Finding withItsOwnFamily(Finding finding) {
    Optional<MapFamily> other =
        families.apply(finding.family()).filter(given -> !given.name().equals(finding.family()));
    return finding instanceof Finding.Valid && other.isPresent()
        ? new Finding.Invalid(
            finding.family(),
            true,
            "family: " + FamilyCheck.otherName(finding.family(), other.get()),
            Map.of())
        : finding;
  }
}
