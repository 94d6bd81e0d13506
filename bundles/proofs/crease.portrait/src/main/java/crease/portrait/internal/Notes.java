package crease.portrait.internal;

import crease.charts.Captions;
import crease.charts.HouseStyle;
import crease.proof.Problem;
import crease.proof.ProofResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The lines under the title of a figure of phase space, as markup. */
final class Notes {
  private Notes() {}

  /** What was proved, or why nothing was. */
  static String verdict(ProofResult result) {
    return result
        .proof()
        .filter(proof -> proof.expanding() > 1)
        .map(
            proof ->
                "Hyperchaos is proved (%s): %s Lyapunov exponents are at least %s."
                    .formatted(
                        HouseStyle.literal(proof.method()),
                        proof.expanding(),
                        proof.exponentBound().toPlainString()))
        .orElseGet(() -> Captions.verdict(result));
  }

  /**
   * The map, a verdict, and how the picture stands to the maps, unless it simply shows one.
   *
   * @param cells those that are drawn, if any are
   */
  static List<String> of(Problem problem, String verdict, Optional<CellSketch> cells) {
    boolean withCells = cells.isPresent();
    List<String> sentences = new ArrayList<>();
    projection(problem.family().variables().size(), withCells).ifPresent(sentences::add);
    if (!problem.box().isSingle()) {
      sentences.add("Orbits are those of the map at the centre of the box.");
      cells.flatMap(Notes::moving).ifPresent(sentences::add);
      problem
          .scale()
          .filter(scale -> withCells && problem.box().ranges().containsKey(scale.parameter()))
          .map(scale -> Captions.value(scale.parameter(), scale.value().toShortString()))
          .ifPresent(
              at -> sentences.add("The cells are for " + at + "; other values rescale them."));
    }
    List<String> notes = new ArrayList<>(List.of(Captions.map(problem), verdict));
    if (!sentences.isEmpty()) {
      notes.add(String.join(" ", sentences));
    }
    return notes;
  }

  /** The sentence that the cells move with some parameters, if they do. */
  static Optional<String> moving(CellSketch cells) {
    List<String> names = cells.carried().stream().map(Captions::variable).toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Each cell moves with %s, and is drawn wherever it may be."
                .formatted(String.join(", ", names)));
  }

  /** The sentence that a figure is a projection, if the map has more than two variables. */
  static Optional<String> projection(int dimension, boolean withCells) {
    return dimension <= 2
        ? Optional.empty()
        : Optional.of(
            "A projection from %s dimensions%s."
                .formatted(dimension, withCells ? ": cells that overlap here may be apart" : ""));
  }
}
