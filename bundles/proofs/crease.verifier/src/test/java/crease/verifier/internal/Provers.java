package crease.verifier.internal;

import crease.cells.internal.CellStrategy;
import crease.cones.internal.AreaStrategy;
import crease.cones.internal.ConeFieldStrategy;
import crease.cones.internal.FixedPointStrategy;
import crease.induced.internal.InducedStrategy;
import crease.maps.internal.NormalFormFamily;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.proof.ConeStrategy;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Prover;
import crease.proof.TrappingStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Provers wired by hand, and the problems that tests put to them. */
final class Provers {
  static final TrappingStrategy INDUCED = new InducedStrategy();
  static final ConeStrategy FIXED_POINTS = new FixedPointStrategy();
  static final TrappingStrategy CELLS = new CellStrategy();
  static final ConeStrategy CONE_FIELD = new ConeFieldStrategy();
  static final ConeStrategy AREA = new AreaStrategy();
  static final Prover PAPER = of(INDUCED, FIXED_POINTS);
  static final Prover ALL = of(List.of(INDUCED, CELLS), FIXED_POINTS, CONE_FIELD, AREA);

  private static final List<String> NAMES = List.of("tauL", "deltaL", "tauR", "deltaR", "mu");

  private record FixedMap(
      String name, String description, List<Parameter> parameters, PiecewiseMap map)
      implements MapFamily {
    @Override
    public PiecewiseMap at(ParameterBox point) {
      return map;
    }
  }

  private Provers() {}

  static Prover of(TrappingStrategy method, ConeStrategy... cones) {
    return of(List.of(method), cones);
  }

  private static Prover of(List<TrappingStrategy> methods, ConeStrategy... cones) {
    Verifier verifier = new Verifier();
    methods.forEach(verifier::addMethod);
    List.of(cones).forEach(verifier::addCone);
    return verifier;
  }

  static Problem problem(PiecewiseMap map) {
    return Problem.of(new FixedMap("fixed", "", List.of(), map), new ParameterBox(Map.of()));
  }

  /** The normal form from tauL, deltaL, tauR, deltaR and perhaps mu, with spaces between. */
  static Problem bcnf(String values) {
    List<String> words = new ArrayList<>();
    for (String value : values.split(" ", -1)) {
      words.add(NAMES.get(words.size()) + "=" + value);
    }
    MapFamily family = new NormalFormFamily();
    return Problem.of(family, ParameterBox.parse(family, words));
  }

  /** What the paper's five steps make of a normal form. */
  static ProofResult prove(String values) {
    return prove(bcnf(values));
  }

  static ProofResult prove(Problem problem) {
    return PAPER.prove(problem, ProofOptions.defaults().withMethod(INDUCED.name()));
  }

  static double number(ProofResult result, String field) {
    return ((Number) result.fields().get(field)).doubleValue();
  }

  /** The stopping step and the ranges of p and q, with commas between as in the tables. */
  static String outcome(ProofResult result) {
    Map<String, Object> fields = result.fields();
    return Stream.of("verdict", "stoppedAt", "pMin", "pMax", "qMin", "qMax")
        .map(name -> fields.getOrDefault(name, "").toString())
        .collect(Collectors.joining(","));
  }
}
