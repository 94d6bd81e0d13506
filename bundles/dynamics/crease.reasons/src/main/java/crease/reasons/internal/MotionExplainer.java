package crease.reasons.internal;

import crease.exact.Point;
import crease.model.PiecewiseMap;
import crease.orbits.Orbit;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import crease.proof.Explainer;
import crease.proof.Explanation;
import crease.proof.Step;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Says what orbits do when they tend to no stable cycle. All of it is an estimate. */
@Component
public final class MotionExplainer implements Explainer {
  private static final String ESCAPE = "orbitsEscape";
  private static final String NO_ATTRACTOR = "doesNotAttract";

  /** An orbit is followed for so many steps to give its exponent two digits. */
  private static final int STEPS_FOR_AN_EXPONENT = 32_768;

  /**
   * A limit point is rounded to multiples of 1 / this, in the map's units, to remove the jitter.
   */
  private static final double WITHOUT_JITTER = 1e8;

  @Override
  public String name() {
    return "motion";
  }

  @Override
  public String description() {
    return "An estimate of what orbits do: escape, collapse, or stay bounded";
  }

  @Override
  public List<String> fieldNames() {
    return List.of(ESCAPE, NO_ATTRACTOR);
  }

  @Override
  public Optional<Explanation> explain(PiecewiseMap map, List<Point> starts, Effort effort) {
    AttractorSearch search = AttractorSearch.of(map, starts, effort);
    if (search.orbits().isEmpty()) {
      return Optional.of(escape(search.finder().tried()));
    }
    return search.orbits().stream()
        .sorted(Comparator.comparing(orbit -> orbit.fate() != Orbit.Fate.CHAOTIC))
        .flatMap(orbit -> explain(map, search.map(), orbit).stream())
        .findFirst();
  }

  private static Optional<Explanation> explain(PiecewiseMap exact, RoundedMap map, Orbit orbit) {
    return switch (orbit.fate()) {
      case ESCAPES, UNDEFINED, CYCLE -> Optional.empty();
      case CHAOTIC -> chaos(exact, map, orbit);
      case COLLAPSES -> Optional.of(collapse(map, orbit));
      case REGULAR ->
          Optional.of(estimate("some orbits stay bounded, and their tangent vectors do not grow"));
      case UNRESOLVED ->
          Optional.of(
              estimate(
                  "some orbits are unresolved: they had not settled after "
                      + orbit.steps()
                      + " steps"));
    };
  }

  private static Explanation escape(int tried) {
    Step step =
        new Step(
            "Estimate: orbits escape",
            true,
            List.of(
                "All " + tried + " orbits tried, in floating point, diverge.",
                "An attractor with a small basin may be missed; --from X,Y adds a start."));
    return new Explanation(
        "every orbit tried escapes (estimate)",
        Map.of(ESCAPE, "estimate"),
        List.of(step),
        List.of());
  }

  private static Optional<Explanation> chaos(PiecewiseMap exact, RoundedMap map, Orbit orbit) {
    if (orbit.follow(STEPS_FOR_AN_EXPONENT, STEPS_FOR_AN_EXPONENT) != Orbit.Fate.CHAOTIC) {
      return Optional.of(estimate("orbits seem chaotic for a long transient, which then ends"));
    }
    String exponent = new BigDecimal(orbit.exponent()).round(new MathContext(2)).toPlainString();
    String bounded = "some orbits stay bounded, with an exponent of about " + exponent;
    if (!InvariantHull.repels(exact, map, orbit)) {
      return Optional.of(estimate(bounded));
    }
    return Optional.of(
        new Explanation(
            bounded
                + "; their set is invariant but does not attract, so no region traps it (estimate)",
            Map.of(NO_ATTRACTOR, "estimate"),
            List.of(),
            List.of()));
  }

  private static Explanation collapse(RoundedMap map, Orbit orbit) {
    Position z = orbit.position().times(WITHOUT_JITTER);
    Point limit =
        map.frame()
            .exactly(
                new Position(Math.rint(z.x()) / WITHOUT_JITTER, Math.rint(z.y()) / WITHOUT_JITTER));
    return estimate(
        "orbits tend to the point "
            + limit.toShortString()
            + ", although their tangent vectors grow");
  }

  private static Explanation estimate(String clause) {
    return new Explanation(clause + " (estimate)", Map.of(), List.of(), List.of());
  }
}
