package crease.stable.internal;

import crease.base.BadInputException;
import crease.cycles.CycleSearch;
import crease.cycles.PeriodicOrbit;
import crease.exact.Rational;
import crease.orbits.Estimates;
import crease.proof.Explanation;
import crease.proof.Problem;
import crease.proof.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Shows the cycle of a proof, for the map in the middle of its box. No verdict rests on this. */
final class CycleSummary {
  private static final int MOST_POINTS_SHOWN = 20;

  private CycleSummary() {}

  static Explanation of(Problem problem, List<double[]> estimate) {
    List<List<Rational>> rough = estimate.stream().map(Estimates::decimals).toList();
    Optional<PeriodicOrbit> solved = solved(problem, rough);
    List<List<Rational>> points = solved.map(PeriodicOrbit::coordinates).orElse(rough);
    Map<String, Object> fields = new LinkedHashMap<>();
    List<String> lines = new ArrayList<>();
    solved.ifPresent(
        cycle -> {
          List.of("word", "multipliers").forEach(key -> fields.put(key, cycle.fields().get(key)));
          if (!cycle.spelling().isEmpty()) {
            lines.add("word " + cycle.spelling());
          }
          lines.add(
              (cycle.roots().size() == 1 ? "multiplier " : "multipliers ")
                  + cycle.shortMultipliers());
        });
    fields.put(
        "points", points.stream().map(z -> z.stream().map(Rational::toDouble).toList()).toList());
    points.stream()
        .limit(MOST_POINTS_SHOWN)
        .forEach(point -> lines.add("point " + PeriodicOrbit.shortPoint(point)));
    if (points.size() > MOST_POINTS_SHOWN) {
      lines.add("and " + (points.size() - MOST_POINTS_SHOWN) + " more, which --json lists");
    }
    String title =
        "The cycle" + (problem.box().isSingle() ? "" : " at the centre of the box") + " (estimate)";
    return new Explanation(title, fields, List.of(new Step(title, true, lines)), List.of());
  }

  /** The cycle with its word and multipliers, unless the map has too many pieces to list. */
  private static Optional<PeriodicOrbit> solved(Problem problem, List<List<Rational>> points) {
    try {
      return CycleSearch.of(problem.family(), problem.box().exactCentre())
          .stable(List.of(points), 0, 1)
          .stream()
          .filter(cycle -> cycle.period() == points.size())
          .findFirst();
    } catch (BadInputException tooManyPieces) {
      return Optional.empty();
    }
  }
}
