package crease.portrait.internal;

import crease.analysis.Text;
import crease.base.BadInputException;
import crease.charts.Captions;
import crease.charts.HouseStyle;
import crease.figure.MapStudy;
import crease.portrait.MethodSketcher;
import crease.proof.Explainer;
import crease.proof.Explanation;
import crease.proof.Problem;
import crease.proof.ProofResult;
import crease.proof.Prover;
import crease.proof.Reasons;
import crease.proof.Verdict;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that a portrait knows of a map, whatever its window and its layers.
 *
 * @param title markup
 * @param verdict markup: what was proved, or why nothing was
 * @param cells those of a proof
 * @param trap the construction of a method that has a picture of its own
 * @param marks the exact points that explainers found, such as stable cycles
 * @param mayAttract false if a bounded orbit is known not to lie on an attractor
 */
record PhaseFindings(
    String title,
    String verdict,
    Optional<CellSketch> cells,
    Optional<MethodSketcher.Sketch> trap,
    List<OrbitSketch> orbits,
    List<Mark> marks,
    boolean mayAttract) {

  /** The result field of an invariant set that is no attractor. */
  private static final String DOES_NOT_ATTRACT = "doesNotAttract";

  /** The points of an explainer's mark in the variables that are drawn; none if it lacks those. */
  record Mark(String name, List<Point2D> points) {
    static Mark of(Explanation.Mark mark, List<Integer> variables) {
      return new Mark(
          HouseStyle.literal(mark.name()),
          mark.coordinates().stream()
              .filter(z -> variables.stream().allMatch(place -> place < z.size()))
              .map(z -> z.stream().mapToDouble(value -> value.toDouble()).toArray())
              .map(z -> Projection.point(z, variables))
              .toList());
    }
  }

  /** Orbits alone, under a sentence that says why there is no proof. */
  static PhaseFindings estimate(List<OrbitSketch> orbits, String why) {
    return new PhaseFindings(
        "Phase portrait (estimate)",
        why,
        Optional.empty(),
        Optional.empty(),
        orbits,
        List.of(),
        true);
  }

  /** Looks for the proof, for what the map does beside it or instead, and for its attractors. */
  static PhaseFindings of(
      MapStudy study,
      List<Integer> variables,
      Prover prover,
      List<Explainer> explainers,
      List<MethodSketcher> sketchers) {
    ProofResult result;
    try {
      result = study.proof(prover);
    } catch (BadInputException refusal) {
      String why = whyNoPieces(study.problem()).orElseThrow(() -> refusal);
      return estimate(
          orbits(study, variables, List.of()),
          "No proof was tried: " + HouseStyle.literal(why.split("[;\n]", 2)[0]) + ".");
    }
    int dimension = study.problem().family().variables().size();
    Optional<MethodSketcher> sketcher =
        sketcherOf(result, sketchers)
            .filter(any -> dimension == 2 && study.problem().box().isSingle());
    Optional<MethodSketcher.Sketch> trap = sketcher.flatMap(one -> one.sketch(study));
    CellSketch cells = CellSketch.of(result, variables);
    Reasons reasons = Reasons.of(result, explainers, study.options(), Explainer.Effort.THOROUGH);
    List<Mark> marks =
        reasons.explanations().stream()
            .flatMap(found -> found.marks().stream())
            .map(mark -> Mark.of(mark, variables))
            .toList();
    List<double[]> starts = new ArrayList<>(cells.starts());
    trap.ifPresent(sketch -> starts.addAll(OrbitSketches.hints(sketch.starts(), dimension)));
    return new PhaseFindings(
        "Phase portrait",
        verdict(reasons, marks, sketcher.isPresent()),
        Optional.of(cells).filter(any -> cells.growth().isPresent()),
        trap,
        orbits(study, variables, starts),
        marks,
        !reasons.fields().containsKey(DOES_NOT_ATTRACT));
  }

  /** The points that the portrait is fitted to. */
  List<Point2D> extent() {
    List<Point2D> extent = new ArrayList<>(cells.map(CellSketch::extent).orElse(List.of()));
    orbits.forEach(orbit -> extent.addAll(orbit.points()));
    marks.forEach(mark -> extent.addAll(mark.points()));
    trap.ifPresent(sketch -> extent.addAll(sketch.extent()));
    return extent;
  }

  /** Tells a map that proofs cannot take from options that they cannot. */
  private static Optional<String> whyNoPieces(Problem problem) {
    try {
      Problem.enclosed(problem.family(), problem.box());
      return Optional.empty();
    } catch (BadInputException noPieces) {
      return Optional.of(String.valueOf(noPieces.getMessage()));
    }
  }

  /** The orbits from the user's starts, from those of a proof, and from the finder's own. */
  private static List<OrbitSketch> orbits(
      MapStudy study, List<Integer> variables, List<double[]> ofProof) {
    List<double[]> hints = new ArrayList<>(OrbitSketches.given(study));
    hints.addAll(ofProof);
    return OrbitSketches.THOROUGH.of(
        study.problem().family(), study.problem().box(), hints, variables);
  }

  private static Optional<MethodSketcher> sketcherOf(
      ProofResult result, List<MethodSketcher> sketchers) {
    return sketchers.stream()
        .filter(
            one ->
                result.told().stream().allMatch(attempt -> attempt.method().equals(one.method())))
        .findFirst();
  }

  private static String verdict(Reasons reasons, List<Mark> marks, boolean sketched) {
    ProofResult result = reasons.result();
    String where = result.problem().box().isSingle() ? "" : "at the centre of the box, ";
    String mark = marks.isEmpty() ? "" : where + marks.get(0).name();
    if (result.proof().isPresent()) {
      return Notes.verdict(result) + (marks.isEmpty() ? "" : " Beside it: " + mark + ".");
    }
    if (!marks.isEmpty()) {
      return Text.sentence(mark) + " Chaos beside it is undecided.";
    }
    return reasons.explanations().isEmpty()
            || sketched
            || result.verdict() == Verdict.NOT_APPLICABLE
        ? Notes.verdict(result)
        : "Undecided: " + where + Captions.typeset(reasons.explanations().get(0).summary()) + ".";
  }
}
