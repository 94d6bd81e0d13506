package crease.stable.internal;

import crease.base.PlugIns;
import crease.certificate.polytope.Row;
import crease.certificate.stable.Evidence;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.Start;
import crease.orbits.Attractors;
import crease.orbits.NumericAttractors;
import crease.orbits.NumericMap;
import crease.orbits.NumericOrbit;
import crease.orbits.Orbit;
import crease.proof.Explainer;
import crease.proof.Explanation;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What seem to be stable cycles of the map in the middle of a box. First come those that orbits
 * settle on, from the user's starts before any others. Then come those that the {@link Explainer}s
 * name, whose basins may be tiny.
 */
final class Candidates {
  private static final String NAMED_CYCLES = "stableCycles";

  /** Points are the same if they are within so many of the map's units. */
  private static final double SAME = 1e-9;

  /** A cycle that has been tried is known again from a point that is within so many units. */
  private static final double KNOWN = 1e-6;

  /** Steps in which an orbit may yet arrive on a cycle that is too long for the finder. */
  private static final int ARRIVAL = 20 * Evidence.LONGEST_PERIOD;

  private final MapFamily family;
  private final ParameterBox middle;
  private final List<Start> starts;
  private final boolean thorough;
  private final List<Explainer> explainers;
  private final NumericMap map;
  private final NumericAttractors finder;
  private final List<List<double[]>> given = new ArrayList<>();
  private @Nullable List<Explanation> explanations;

  Candidates(Problem problem, ProofOptions options, List<Explainer> explainers) {
    this.family = problem.family();
    this.middle = problem.box().exactCentre();
    this.starts = options.from(family);
    this.thorough = options.refine();
    this.explainers = explainers.stream().sorted(Comparator.comparing(Explainer::name)).toList();
    this.map = NumericMap.of(family, middle);
    this.finder =
        new NumericAttractors(
            map,
            starts.stream().map(start -> start.doubles(family)).toList(),
            thorough ? Attractors.Effort.THOROUGH : Attractors.Effort.QUICK,
            0);
  }

  /** The points of a cycle that has not been given before, in order. */
  Optional<List<double[]>> next() {
    Optional<List<double[]>> cycle =
        finder.stream().map(this::cycleOf).filter(this::isNew).findFirst().or(this::named);
    cycle.ifPresent(given::add);
    return cycle;
  }

  /** What the map does, as a phrase, if it has shown no cycle. */
  String whyNone() {
    return "no stable cycle was seen"
        + explanations().stream().map(one -> "; " + one.summary()).collect(Collectors.joining());
  }

  /** Empty if the orbit settles on none. */
  private List<double[]> cycleOf(NumericOrbit orbit) {
    if (orbit.fate() == Orbit.Fate.CYCLE || !(orbit.exponent() < 0)) {
      return orbit.cycle();
    }
    orbit.skip(thorough ? ARRIVAL : Evidence.LONGEST_PERIOD);
    List<double[]> points = orbit.points(Evidence.LONGEST_PERIOD + 1);
    for (int period = 1; period < points.size(); period++) {
      if (map.units().areNear(points.get(0), points.get(period), SAME)) {
        return points.subList(0, period);
      }
    }
    return List.of();
  }

  private Optional<List<double[]>> named() {
    return explanations().stream()
        .filter(explanation -> explanation.fields().containsKey(NAMED_CYCLES))
        .flatMap(explanation -> explanation.marks().stream())
        .map(mark -> mark.coordinates().stream().map(point -> new Row(point).doubles()).toList())
        .filter(this::isNew)
        .findFirst();
  }

  private boolean isNew(List<double[]> cycle) {
    return !cycle.isEmpty()
        && given.stream()
            .filter(known -> known.size() == cycle.size())
            .flatMap(List::stream)
            .noneMatch(point -> map.units().areNear(point, cycle.get(0), KNOWN));
  }

  private List<Explanation> explanations() {
    if (explanations == null) {
      Explainer.Effort effort = thorough ? Explainer.Effort.THOROUGH : Explainer.Effort.QUICK;
      explanations =
          explainers.stream()
              .map(one -> PlugIns.ask(one, () -> one.explain(family, middle, starts, effort)))
              .flatMap(Optional::stream)
              .toList();
    }
    return explanations;
  }
}
