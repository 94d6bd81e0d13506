package crease.cover.internal;

import crease.base.BadInputException;
import crease.certificate.Certificate;
import crease.certificate.CertificateReader;
import crease.certificate.Checker;
import crease.certificate.Judgement;
import crease.jobs.Folder;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.FamilyCheck;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Checks that a tile's certificates are true, and are those that its index calls for. */
final class TileCheck {
  private final MapFamily family;
  private final Halving halving;
  private final Function<String, Certificate> reader;

  /**
   * A check of the tiles of one covering.
   *
   * @param workLimit whether to refuse a certificate that would take unduly long
   */
  TileCheck(MapFamily family, Halving halving, boolean workLimit) {
    this.family = family;
    this.halving = halving;
    this.reader = workLimit ? CertificateReader::read : CertificateReader::readWithoutWorkLimit;
  }

  /**
   * What became of a tile.
   *
   * @param fault the first, and its place
   * @param exponentOnly the boxes before it whose certificates are valid, but show no chaos
   */
  record Outcome(Optional<String> fault, List<Node> exponentOnly) {
    boolean isAllChaos() {
      return fault.isEmpty() && exponentOnly.isEmpty();
    }
  }

  /** Checks each entry that is called proved. */
  Outcome of(Folder folder, String tile, List<Entry> entries) throws IOException {
    List<Node> exponentOnly = new ArrayList<>();
    try {
      new TileCertificates(folder, tile, halving, reader)
          .forEach(
              entries,
              (entry, certificate) -> {
                if (!provesChaos(certificate, entry)) {
                  exponentOnly.add(entry.node());
                }
              });
      return new Outcome(Optional.empty(), exponentOnly);
    } catch (BadInputException e) {
      return new Outcome(Optional.of(String.valueOf(e.getMessage())), exponentOnly);
    }
  }

  /**
   * Whether a certificate shows chaos on its entry's box, and not the exponent alone.
   *
   * @throws BadInputException if it shows neither
   */
  private boolean provesChaos(Certificate certificate, Entry entry) {
    ParameterBox due = halving.box(entry.node());
    ParameterBox stated = FamilyCheck.box(certificate, family);
    if (!stated.equals(due)) {
      throw new BadInputException("it is for " + stated + ", but the index calls for " + due);
    }
    if (!entry.rate().equals(Optional.of(certificate.gauge().rate()))) {
      throw new BadInputException("its rate is not the one in the index");
    }
    FamilyCheck.Comparison comparison = FamilyCheck.compare(certificate, family);
    if (comparison.mismatch().isPresent()) {
      throw new BadInputException("family: " + comparison.mismatch().get());
    }
    Judgement judgement = comparison.carryOver(Checker.judge(certificate));
    if (judgement instanceof Judgement.Invalid invalid) {
      throw new BadInputException(invalid.flaw().toString());
    }
    return judgement instanceof Judgement.Chaos;
  }
}
