package crease.orbits;

import crease.base.BadInputException;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.model.formula.Equations;
import crease.orbits.internal.Batches;
import crease.orbits.internal.Evaluator;
import crease.orbits.internal.FormulaMap;
import crease.orbits.internal.FrameOrbit;
import crease.orbits.internal.PieceEvaluator;
import crease.orbits.internal.TangentOrbit;
import crease.orbits.internal.VectorOrbit;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Any map in doubles, for estimates and pictures: compiled formulas of any dimension, or planar
 * pieces. Points are arrays in the map's own coordinates. Immutable.
 *
 * <pre>{@code
 * NumericMap map = NumericMap.of(family, box);
 * for (NumericOrbit orbit : new NumericAttractors(map, List.of(), Effort.THOROUGH, 0).all()) {
 *   List<double[]> points = orbit.points(10_000);
 * }
 * }</pre>
 */
public final class NumericMap {
  private final List<String> variables;
  private final @Nullable FormulaMap formulas;
  private final Supplier<Evaluator> evaluators;
  private final Units units;
  private final double[] start;

  private NumericMap(List<String> variables, FormulaMap formulas) {
    Survey survey = Survey.of(formulas.evaluator(), variables.size());
    this.variables = variables;
    this.formulas = formulas;
    this.evaluators = formulas::evaluator;
    this.units = survey.units();
    this.start = survey.start();
  }

  private NumericMap(List<String> variables, RoundedMap pieces) {
    Frame frame = pieces.frame();
    Position first = frame.toOwn().apply(StartingPoints.FIRST);
    this.variables = variables;
    this.formulas = null;
    this.evaluators = () -> new PieceEvaluator(pieces);
    this.units =
        new Units(
            new double[] {frame.origin().xToDouble(), frame.origin().yToDouble()},
            new double[] {frame.xUnit().toDouble(), frame.yUnit().toDouble()});
    this.start = new double[] {first.x(), first.y()};
  }

  /**
   * A family's map at a point, whose values need not be rational.
   *
   * @throws BadInputException if a parameter has a range, or the family has no map there
   */
  public static NumericMap of(MapFamily family, ParameterBox point) {
    if (family.equations().isEmpty()) {
      return new NumericMap(family.variables(), RoundedMap.fitted(family.at(point.rounded())));
    }
    Equations equations = family.equations().get();
    point.requireSingle();
    return of(equations, point.doubles(equations.parameters()));
  }

  /**
   * The map of some equations. They are compiled once, and each map then takes microseconds.
   *
   * @param parameters in the order of {@link Equations#parameters}
   */
  public static NumericMap of(Equations equations, double[] parameters) {
    return new NumericMap(equations.variables(), new FormulaMap(equations, parameters));
  }

  /**
   * The exact pieces of a map that {@link RoundedMap} and all that builds on it can serve: one that
   * is not written as formulas, or a continuous one of two variables with a short list of affine
   * pieces. For estimates at values that are not rational, pass {@link ParameterBox#rounded}.
   *
   * @throws BadInputException if a family without formulas has no map there
   */
  public static Optional<PiecewiseMap> planar(MapFamily family, ParameterBox point) {
    return family.equations().isEmpty() ? Optional.of(family.at(point)) : family.exactPlane(point);
  }

  public List<String> variables() {
    return variables;
  }

  public int dimension() {
    return variables.size();
  }

  public Units units() {
    return units;
  }

  /** A generic point. If a few tries find one whose orbit stays bounded for a while, it is that. */
  public double[] start() {
    return start.clone();
  }

  /** Something that takes steps, for one thread. */
  public Stepper stepper() {
    return new Stepper(evaluators.get(), units, dimension());
  }

  /** An orbit with tangent vectors, of the quickest kind that serves this map. */
  TangentOrbit orbit(Batches batches, double[] from, boolean jittered) {
    return formulas != null && formulas.tangentStep().isPresent()
        ? new VectorOrbit(this, formulas, batches, from, jittered)
        : new FrameOrbit(this, batches, from, jittered);
  }
}
