package crease.reasons.internal;

import crease.base.BadInputException;
import crease.cycles.PeriodicOrbit;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.model.Start;
import crease.model.formula.Equations;
import crease.orbits.Estimates;
import crease.orbits.Orbit;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import crease.orbits.SettlingOrbit;
import crease.proof.Explainer;
import crease.proof.Explanation;
import crease.proof.Step;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Component;

/** Says what orbits do when they tend to no stable cycle. All of it is an estimate. */
@Component
public final class MotionExplainer implements Explainer {
  private static final String ESCAPE = "orbitsEscape";
  private static final String NO_ATTRACTOR = "doesNotAttract";

  private static final String TRY_ENTROPY =
      "The command 'entropy' may still prove that some orbits are chaotic. It needs no attractor and no cones.";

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
    return ofPieces(map, MapFamily.PLANAR_VARIABLES, starts, effort);
  }

  @Override
  public Optional<Explanation> explain(
      MapFamily family, ParameterBox point, List<Start> starts, Effort effort) {
    Optional<PiecewiseMap> pieces = family.exactPlane(point).or(() -> sketch(family, point));
    if (pieces.isPresent()) {
      return ofPieces(
          pieces.get(), family.variables(), starts.stream().map(Start::inPlane).toList(), effort);
    }
    NumericSearch search = NumericSearch.of(family, point, starts, effort);
    if (search.orbits().isEmpty()) {
      return Optional.of(
          search.finder().count(Orbit.Fate.UNDEFINED) > 0
              ? estimate("every orbit tried escapes, or leaves the domain of the formulas")
              : escape(search.finder().tried(), family.variables()));
    }
    return first(
        search.orbits(),
        orbit -> explain(orbit, () -> false, () -> Estimates.decimals(orbit.position())));
  }

  /**
   * Pieces in the whole plane, perhaps rounded, unless the map has none or its formulas may jump.
   */
  private static Optional<PiecewiseMap> sketch(MapFamily family, ParameterBox point) {
    if (family.equations().filter(Equations::mayJump).isPresent()) {
      return Optional.empty();
    }
    try {
      return Optional.of(family.sketch(point))
          .filter(
              map ->
                  map.pieces().stream().map(Piece::name).noneMatch(MapEnclosure.OUTSIDE::equals));
    } catch (BadInputException notPlanarPieces) {
      return Optional.empty();
    }
  }

  private static Optional<Explanation> ofPieces(
      PiecewiseMap map, List<String> variables, List<Point> starts, Effort effort) {
    AttractorSearch search = AttractorSearch.of(map, starts, effort);
    if (search.orbits().isEmpty()) {
      return Optional.of(escape(search.finder().tried(), variables));
    }
    return first(
        search.orbits(),
        orbit ->
            explain(
                orbit,
                () -> InvariantHull.repels(map, search.map(), orbit),
                () -> limit(search.map(), orbit).subList(0, variables.size())));
  }

  /** What there is to say of a chaotic orbit, or else of the first other one. */
  private static <O extends SettlingOrbit> Optional<Explanation> first(
      List<O> orbits, Function<O, Optional<Explanation>> explain) {
    return orbits.stream()
        .sorted(Comparator.comparing(orbit -> orbit.fate() != Orbit.Fate.CHAOTIC))
        .flatMap(orbit -> explain.apply(orbit).stream())
        .findFirst();
  }

  /**
   * What one orbit does.
   *
   * @param repels whether the set that it fills is seen not to attract
   * @param limit the point that it tends to
   */
  private static Optional<Explanation> explain(
      SettlingOrbit orbit, BooleanSupplier repels, Supplier<List<Rational>> limit) {
    return switch (orbit.fate()) {
      case ESCAPES, UNDEFINED, CYCLE -> Optional.empty();
      case CHAOTIC -> chaos(orbit, repels);
      case COLLAPSES ->
          Optional.of(
              estimate(
                  "orbits tend to the point "
                      + PeriodicOrbit.shortPoint(limit.get())
                      + ", although their tangent vectors grow"));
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

  private static Explanation escape(int tried, List<String> variables) {
    Step step =
        new Step(
            "Estimate: orbits escape",
            true,
            List.of(
                "All " + tried + " orbits tried, in floating point, diverge.",
                "An attractor with a small basin may be missed; --from "
                    + Start.label(variables)
                    + " adds a start.",
                TRY_ENTROPY));
    return new Explanation(
        "every orbit tried escapes (estimate)",
        Map.of(ESCAPE, "estimate"),
        List.of(step),
        List.of());
  }

  private static Optional<Explanation> chaos(SettlingOrbit orbit, BooleanSupplier repels) {
    if (orbit.follow(STEPS_FOR_AN_EXPONENT, STEPS_FOR_AN_EXPONENT) != Orbit.Fate.CHAOTIC) {
      return Optional.of(
          seemsChaotic("orbits seem chaotic for a long transient, which then ends", Map.of()));
    }
    String exponent = new BigDecimal(orbit.exponent()).round(new MathContext(2)).toPlainString();
    String bounded = "some orbits stay bounded, with an exponent of about " + exponent;
    if (!repels.getAsBoolean()) {
      return Optional.of(seemsChaotic(bounded, Map.of()));
    }
    return Optional.of(
        seemsChaotic(
            bounded + "; their set is invariant but does not attract, so no region traps it",
            Map.of(NO_ATTRACTOR, "estimate")));
  }

  private static Explanation seemsChaotic(String clause, Map<String, Object> fields) {
    Step step = new Step("Estimate: orbits look chaotic", true, List.of(TRY_ENTROPY));
    return new Explanation(clause + " (estimate)", fields, List.of(step), List.of());
  }

  private static List<Rational> limit(RoundedMap map, Orbit orbit) {
    Position z = orbit.position().times(WITHOUT_JITTER);
    Point limit =
        map.frame()
            .exactly(
                new Position(Math.rint(z.x()) / WITHOUT_JITTER, Math.rint(z.y()) / WITHOUT_JITTER));
    return List.of(limit.x(), limit.y());
  }

  private static Explanation estimate(String clause) {
    return new Explanation(clause + " (estimate)", Map.of(), List.of(), List.of());
  }
}
