package crease.cover.internal;

import crease.base.BadInputException;
import crease.base.MarkedMessage;
import crease.base.Names;
import crease.certificate.Certificate;
import crease.claims.CertificateChecker;
import crease.claims.Checkers;
import crease.claims.Finding;
import crease.cover.Fate;
import crease.cover.Region;
import crease.jobs.Folder;
import crease.jobs.Request;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks that a tile's certificates are true, and are those that its index calls for. */
final class TileCheck {
  private final MapFamily family;
  private final Halving halving;
  private final Optional<Region> region;
  private final CertificateChecker checker;
  private final boolean workLimit;

  /**
   * A check of the tiles of one covering.
   *
   * @param workLimit whether to refuse a certificate that would take unduly long
   * @throws BadInputException if no checker decides the request's claim from its format
   */
  TileCheck(Request request, MapFamily family, Checkers checkers, boolean workLimit) {
    this.family = family;
    this.halving = CoverFiles.halving(request);
    this.region = CoverFiles.region(request);
    this.checker = checkers.of(CoverFiles.format(request));
    this.workLimit = workLimit;
    if (!checker.claim().equals(CoverFiles.claim(request))) {
      throw new BadInputException(
          "the claim is %s, but certificates of the format %s prove %s"
              .formatted(
                  Names.quote(CoverFiles.claim(request)), checker.format(), checker.claim()));
    }
  }

  /**
   * What became of a tile.
   *
   * @param fault the first, and its place
   * @param exponentOnly the boxes before it whose certificates are valid, but show less than the
   *     claim
   */
  record TileOutcome(Optional<String> fault, List<BoxNode> exponentOnly) {
    boolean isAllProved() {
      return fault.isEmpty() && exponentOnly.isEmpty();
    }
  }

  /** Whether there is a region, and no point of a box lies in it. */
  boolean isOutside(BoxNode node) {
    return region.isPresent() && region.get().side(halving.box(node)) == Region.Side.OUTSIDE;
  }

  /** Checks each entry that is called proved or outside. */
  TileOutcome of(Folder folder, String tile, List<IndexEntry> entries) throws IOException {
    List<BoxNode> exponentOnly = new ArrayList<>();
    try {
      for (IndexEntry entry : entries) {
        if (entry.fate() == Fate.OUTSIDE && !isOutside(entry.node())) {
          throw new BadInputException(
              "%s calls %s outside, but a map there may meet the condition"
                  .formatted(CoverFiles.index(tile), halving.box(entry.node())));
        }
      }
      new TileCertificates(folder, tile, halving)
          .forEach(
              entries,
              (entry, certificate) -> {
                if (!provesTheClaim(certificate, entry)) {
                  exponentOnly.add(entry.node());
                }
              });
      return new TileOutcome(Optional.empty(), exponentOnly);
    } catch (BadInputException e) {
      return new TileOutcome(Optional.of(MarkedMessage.of(e).line()), exponentOnly);
    }
  }

  /**
   * What a certificate shows of the family on a box.
   *
   * @throws BadInputException if it is invalid, or is for other maps
   */
  Finding.Valid of(String certificate, ParameterBox box) {
    Finding finding = Checkers.check(checker, certificate, name -> Optional.of(family), workLimit);
    if (finding instanceof Finding.Invalid invalid) {
      throw new BadInputException(invalid.reason());
    }
    Finding.Valid valid = (Finding.Valid) finding;
    if (!valid.family().equals(family.name())
        || !valid.box().map(ParameterBox::ranges).equals(Optional.of(box.ranges()))) {
      throw new BadInputException(
          "it is for "
              + valid.box().map(String::valueOf).orElse("other maps")
              + ", but the index calls for "
              + box);
    }
    return valid;
  }

  /**
   * Whether a certificate shows all of the claim on its entry's box.
   *
   * @throws BadInputException if it is not the one that the entry calls for, or is invalid
   */
  private boolean provesTheClaim(String certificate, IndexEntry entry) {
    Finding.Valid valid = of(certificate, halving.box(entry.node()));
    if (!entry.rate().equals(Optional.of(valid.strength()))) {
      throw new BadInputException("its rate is not the one in the index");
    }
    if (entry.expanding() > valid.expanding()) {
      throw new BadInputException("it bounds fewer exponents than the index says");
    }
    if (!entry.period().equals(valid.period())) {
      throw new BadInputException("its period is not the one in the index");
    }
    // Only the first release wrote such certificates into a covering, and it knew only chaos.
    if (valid.shortfall().isPresent() && !checker.format().equals(Certificate.FORMAT)) {
      throw new BadInputException("only the " + valid.shortfall().get().proves() + " is shown");
    }
    return valid.shortfall().isEmpty();
  }
}
