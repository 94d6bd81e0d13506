package crease.proof.corollary;

import crease.base.BadInputException;
import crease.base.Services;
import crease.certificate.Certificate;
import crease.certificate.corollary.PlanarCells;
import crease.certificate.corollary.TrapCells;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.model.Words;
import crease.proof.prose.Prose;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What follows from the cells of a proof of chaos. It is true only if that proof has passed its
 * check, and then of all the maps and orbits that it speaks of.
 *
 * @param exponentUpperBound no Lyapunov exponent in the region is above this
 * @param sharpCycle the word of a cycle in the region whose largest exponent is within 1e-6 of the
 *     lower bound
 * @param components a least number of connected parts of each attractor in the region
 */
public record Corollaries(
    Optional<BigDecimal> exponentUpperBound, Optional<String> sharpCycle, int components) {
  private static final String UPPER_BOUND = "exponentUpperBound";
  private static final String SHARP_CYCLE = "sharpCycle";
  private static final String COMPONENTS = "components";

  /** The names of the {@link #fields}. */
  public static final List<String> FIELDS = List.of(UPPER_BOUND, SHARP_CYCLE, COMPONENTS);

  /** Those of a certificate whose family is not known. A word has the names of its own pieces. */
  public static Corollaries of(Certificate certificate) {
    List<String> names = certificate.pieces().stream().map(Certificate.Piece::name).toList();
    return of(
        certificate, cycle -> Optional.of(Words.spell(Words.leastRotation(cycle.word()), names)));
  }

  /** Those of a certificate whose pieces hold a family's maps in a box. */
  public static Corollaries of(Certificate certificate, MapFamily family, ParameterBox box) {
    return of(certificate, cycle -> spelt(cycle.points(), family, box));
  }

  /** Those of any cells, with no search for a sharp cycle. */
  public static Corollaries of(TrapCells cells) {
    return of(cells, Optional.empty());
  }

  private static Corollaries of(
      Certificate certificate, Function<SharpCycle, Optional<String>> spelling) {
    PlanarCells cells = new PlanarCells(certificate.pieces(), certificate.cells());
    return of(cells, CycleGuesses.firstProved(certificate, cells).flatMap(spelling));
  }

  private static Corollaries of(TrapCells cells, Optional<String> sharpCycle) {
    return new Corollaries(cells.exponentUpperBound(), sharpCycle, cells.components());
  }

  /** The word is taken from the family, since a certificate may call its pieces what it likes. */
  private static Optional<String> spelt(List<Point> points, MapFamily family, ParameterBox box) {
    ParameterBox centre = box.exactCentre();
    try {
      Optional<PiecewiseMap> plane = family.exactPlane(centre);
      if (plane.isPresent()) {
        List<Piece> pieces = plane.get().pieces();
        List<Integer> word =
            points.stream().map(z -> pieces.indexOf(plane.get().pieceAt(z))).toList();
        return Optional.of(
            Words.spell(Words.leastRotation(word), pieces.stream().map(Piece::name).toList()));
      }
      List<List<Rational>> coordinates =
          points.stream()
              .map(z -> List.of(z.x(), z.y()).subList(0, family.variables().size()))
              .toList();
      return Services.seenBy(Corollaries.class)
          .find(CycleSpeller.class)
          .flatMap(speller -> speller.spell(family, centre, coordinates));
    } catch (BadInputException tooManyPieces) {
      return Optional.empty();
    }
  }

  /** The fields of JSON, without those that do not apply. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    exponentUpperBound.ifPresent(bound -> fields.put(UPPER_BOUND, bound));
    sharpCycle.ifPresent(word -> fields.put(SHARP_CYCLE, word));
    fields.put(COMPONENTS, components);
    return fields;
  }

  /** The same in a paragraph of a report; empty if there is nothing to say. */
  public Optional<String> paragraph() {
    return sentences().map(more -> "Also proved. " + more);
  }

  /** The same in words, to follow the theorem. */
  public Optional<Prose> sentences() {
    List<Prose> sentences = new ArrayList<>();
    exponentUpperBound.ifPresent(
        bound ->
            sentences.add(Prose.of("No Lyapunov exponent of these orbits is above $%s$.", bound)));
    sharpCycle.map(Corollaries::sharpness).ifPresent(sentences::add);
    if (components > 1) {
      sentences.add(
          Prose.of(
              "Every attractor of these orbits has at least %s connected parts: each orbit ends up"
                  + " visiting %s or more disjoint groups of cells in turn.",
              components, components));
    }
    return sentences.isEmpty() ? Optional.empty() : Optional.of(Prose.joined(" ", sentences));
  }

  /** The pieces' names and the budgets mean nothing to the reader of a paper. */
  private static Prose sharpness(String word) {
    return Prose.either(
        Prose.text(
            "The lower bound is sharp: the region holds the cycle "
                + word
                + ", whose largest exponent is"
                + " within 1e-6 of it. No budget can raise the bound further for a region"
                + " that holds this cycle."),
        () ->
            Prose.of(
                "The lower bound is within $10^{-6}$ of the largest exponent of a cycle among them."));
  }
}
