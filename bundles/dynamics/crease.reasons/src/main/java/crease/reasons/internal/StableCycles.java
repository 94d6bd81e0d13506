package crease.reasons.internal;

import crease.base.BadInputException;
import crease.cycles.Census;
import crease.cycles.Cycle;
import crease.cycles.CycleSearch;
import crease.cycles.PeriodicOrbit;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.model.Start;
import crease.proof.Explainer;
import crease.proof.Explanation;
import crease.proof.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * Shows a map's stable cycles. Orbits suggest long words, and a census of the short ones finds
 * cycles however small their basins. Either way the word is then decided exactly or, for a
 * nonlinear map, the cycle is proved by an interval Newton step.
 */
@Component
public final class StableCycles implements Explainer {
  private static final String FIELD = "stableCycles";

  private static final String BESIDE = " as well, outside the chaotic region";
  private static final int CENSUS_WORDS = 600;
  private static final int CENSUS_PERIOD = 30;

  @Override
  public String name() {
    return "cycle";
  }

  @Override
  public String description() {
    return "Stable cycles, proved from their words or by interval Newton steps";
  }

  @Override
  public List<String> fieldNames() {
    return List.of(FIELD);
  }

  @Override
  public Optional<Explanation> explain(PiecewiseMap map, List<Point> starts, Effort effort) {
    return explanation(find(map, starts, effort), "");
  }

  @Override
  public Optional<Explanation> explain(
      MapFamily family, ParameterBox point, List<Start> starts, Effort effort) {
    return explanation(find(family, point, starts, effort), "");
  }

  @Override
  public Optional<Explanation> besideChaos(PiecewiseMap map, List<Point> starts) {
    return explanation(find(map, starts, Effort.QUICK), BESIDE);
  }

  @Override
  public Optional<Explanation> besideChaos(
      MapFamily family, ParameterBox point, List<Start> starts) {
    return explanation(find(family, point, starts, Effort.QUICK), BESIDE);
  }

  private static Optional<Explanation> explanation(
      List<? extends PeriodicOrbit> cycles, String where) {
    if (cycles.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Explanation(
            summary(cycles),
            Map.of(FIELD, cycles.stream().map(PeriodicOrbit::fields).toList()),
            cycles.stream().map(cycle -> step(cycle, where)).toList(),
            cycles.stream()
                .map(cycle -> Explanation.Mark.of(title(cycle) + " (proved)", cycle.coordinates()))
                .toList()));
  }

  private static List<Cycle> find(PiecewiseMap map, List<Point> starts, Effort effort) {
    List<List<Integer>> words = new ArrayList<>();
    if (effort == Effort.THOROUGH) {
      Census.within(CENSUS_WORDS, CENSUS_PERIOD, map).cycles().stream()
          .filter(Cycle::isStable)
          .forEach(cycle -> words.add(cycle.word().pieces()));
    }
    words.addAll(AttractorSearch.of(map, starts, effort).finder().words());
    return Cycle.stableAmong(map, words).sorted(Comparator.comparing(Cycle::word)).toList();
  }

  private static List<? extends PeriodicOrbit> find(
      MapFamily family, ParameterBox point, List<Start> starts, Effort effort) {
    Optional<PiecewiseMap> exact = family.exactPlane(point);
    if (exact.isPresent()) {
      return find(exact.get(), starts.stream().map(Start::inPlane).toList(), effort);
    }
    try {
      List<List<List<Rational>>> met = NumericSearch.of(family, point, starts, effort).cycles();
      return met.isEmpty() && effort == Effort.QUICK
          ? List.of()
          : CycleSearch.of(family, point)
              .stable(met, effort == Effort.QUICK ? 0 : CENSUS_WORDS, CENSUS_PERIOD);
    } catch (BadInputException noPieces) {
      // Nothing can be proved of the cycles of such a map, and a verdict does not need them.
      return List.of();
    }
  }

  private static String summary(List<? extends PeriodicOrbit> cycles) {
    PeriodicOrbit first = cycles.get(0);
    return "a %s exists (proved): %sthrough %s, %s%s"
        .formatted(
            title(first),
            first.spelling().isEmpty() ? "" : "word " + first.spelling() + ", ",
            first.shortPoints().get(0),
            multipliers(first),
            cycles.size() > 1 ? ", and " + (cycles.size() - 1) + " more" : "");
  }

  private static String title(PeriodicOrbit cycle) {
    return cycle.period() == 1 ? "stable fixed point" : "stable cycle of period " + cycle.period();
  }

  private static String multipliers(PeriodicOrbit cycle) {
    return (isOnALine(cycle) ? "multiplier " : "multipliers ")
        + cycle.shortMultipliers()
        + (cycle.hasEstimatedMultipliers() ? " (estimate)" : "");
  }

  private static boolean isOnALine(PeriodicOrbit cycle) {
    return cycle.roots().size() == 1;
  }

  private static Step step(PeriodicOrbit cycle, String where) {
    List<String> lines = new ArrayList<>();
    if (!cycle.spelling().isEmpty()) {
      lines.add("word " + cycle.spelling());
    }
    lines.add(multipliers(cycle));
    if (cycle.border() != Cycle.Border.CLEAR) {
      lines.add(
          isOnALine(cycle)
              ? "it touches a kink, and attracts from both sides"
              : "it touches a switching line, and attracts from every side");
    }
    cycle.shortPoints().forEach(point -> lines.add("point " + point));
    return new Step("Proved: a " + title(cycle) + " exists" + where, true, lines);
  }
}
