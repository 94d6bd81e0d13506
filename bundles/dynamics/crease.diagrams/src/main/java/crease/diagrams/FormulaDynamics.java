package crease.diagrams;

import crease.base.BadInputException;
import crease.cycles.CycleFinder;
import crease.cycles.PeriodicOrbit;
import crease.cycles.Word;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.orbits.Attractors.Effort;
import crease.orbits.DomainExit;
import crease.orbits.Estimates;
import crease.orbits.NumericAttractors;
import crease.orbits.NumericMap;
import crease.orbits.NumericOrbit;
import crease.orbits.Units;
import crease.orbits.Window;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A map of compiled formulas, of any dimension. Its working coordinates are its own. */
final class FormulaDynamics implements Dynamics {
  /** A side of a window is at least this share of its ends, so that doubles resolve its cells. */
  private static final double THINNEST = 1e-11;

  /** Within this share of a unit, a proved cycle is taken for the one that was seen. */
  private static final double NEAR = 1e-3;

  private final MapFamily family;
  private final ParameterBox parameters;
  private final NumericMap map;

  private record FormulaRun(NumericOrbit orbit) implements Run {
    @Override
    public double[] position() {
      return orbit.position();
    }

    @Override
    public void skip(int steps) {
      orbit.skip(steps);
    }

    @Override
    public Optional<Limit> limit(int kept) {
      List<double[]> cycle = orbit.cycle();
      if (!cycle.isEmpty()) {
        return Optional.of(new Limit(cycle, OptionalInt.of(cycle.size())));
      }
      List<double[]> points = orbit.points(kept);
      return orbit.hasEnded()
          ? Optional.empty()
          : Optional.of(new Limit(points, OptionalInt.empty()));
    }

    @Override
    public Optional<DomainExit> exit() {
      return orbit.exit();
    }
  }

  FormulaDynamics(MapFamily family, ParameterBox parameters) {
    this.family = family;
    this.parameters = parameters;
    this.map = NumericMap.of(family, parameters);
  }

  @Override
  public int costOfAStep() {
    return 2 * map.dimension();
  }

  @Override
  public double[] inward(List<Rational> own) {
    return own.stream().mapToDouble(Rational::toDouble).toArray();
  }

  @Override
  public double[] inward(double[] own) {
    return own.clone();
  }

  @Override
  public State own(double[] point) {
    return new State(point);
  }

  @Override
  public double unit(int variable) {
    return map.units().unit(variable);
  }

  @Override
  public double[] genericStart() {
    return map.start();
  }

  @Override
  public boolean hasEscaped(double[] point) {
    return map.stepper().hasEscaped(point);
  }

  @Override
  public Steps steps() {
    return map.stepper()::step;
  }

  @Override
  public Optional<String> fault(double[] point) {
    return map.stepper().fault(point);
  }

  @Override
  public List<String> pieces() {
    return List.of();
  }

  @Override
  public String piece(double[] point) {
    return "";
  }

  @Override
  public Run run(double[] start) {
    return new FormulaRun(new NumericOrbit(map, start, 0));
  }

  @Override
  public Search search(List<double[]> hints, Effort effort, long seed) {
    NumericAttractors finder = new NumericAttractors(map, hints, effort, seed);
    return new Search(finder.stream().map(FormulaRun::new), finder::exit);
  }

  @Override
  public List<double[]> attractorPoints(List<double[]> hints, int each) {
    return new NumericAttractors(map, hints, Effort.THOROUGH, 0)
        .all().stream().flatMap(orbit -> orbit.points(each).stream()).toList();
  }

  @Override
  public Optional<PeriodicOrbit> stableCycle(List<double[]> points) {
    try {
      CycleFinder finder = CycleFinder.of(family, parameters);
      return finder
          .wordOf(points.stream().map(Estimates::decimals).toList())
          .map(Word::leastRotation)
          .flatMap(finder::cycleOf)
          .filter(cycle -> cycle.isStable() && cycle.period() == points.size())
          .filter(cycle -> cycle.coordinates().stream().anyMatch(z -> isNear(z, points.get(0))));
    } catch (BadInputException noAffinePieces) {
      return Optional.empty();
    }
  }

  /** At a jump, rounding can give the points seen the word of another cycle, far away. */
  private boolean isNear(List<Rational> exact, double[] seen) {
    return IntStream.range(0, seen.length)
        .allMatch(i -> Math.abs(exact.get(i).toDouble() - seen[i]) <= NEAR * unit(i));
  }

  @Override
  public Window around(List<double[]> points, List<Integer> axes) {
    double[] across = side(points, axes.get(0));
    double[] up = side(points, axes.get(axes.size() - 1));
    return new Window(across[0], across[1], up[0], up[1]);
  }

  /** Twice the range that holds the points, and half a unit each way from the map's origin. */
  private double[] side(List<double[]> points, int variable) {
    Units units = map.units();
    DoubleSummaryStatistics values =
        points.stream().mapToDouble(point -> point[variable]).summaryStatistics();
    values.accept(units.origin(variable) - units.unit(variable) / 2);
    values.accept(units.origin(variable) + units.unit(variable) / 2);
    double margin =
        Math.max((values.getMax() - values.getMin()) / 2, THINNEST * Math.abs(values.getMax()));
    return new double[] {values.getMin() - margin, values.getMax() + margin};
  }
}
