package crease.entropy.internal.lower;

import crease.certificate.polytope.Work;
import crease.entropy.internal.Habitat;
import crease.exact.Interval;
import crease.orbits.Matrices;
import crease.orbits.Stepper;
import crease.proof.Problem;
import crease.proof.entropy.MapValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What all the towers of one search share: the maps, the region and the metric. */
final class Setting {
  /** Counts what the formulas cost. */
  final Work work = Work.unlimited();

  final MapValues maps;
  final Metric metric;
  final Core core;

  /** The {@link Metric#unit} of each variable. */
  final double[] units;

  /** No two points of the region are further apart. */
  final double diameter;

  private final double[] lows;
  private final double[] highs;
  private final Stepper stepper;

  Setting(Problem problem, Habitat habitat) {
    this.maps = new MapValues(problem.family(), problem.box(), work);
    List<Interval> region = habitat.region();
    this.lows = region.stream().mapToDouble(side -> side.low().toDouble()).toArray();
    this.highs = region.stream().mapToDouble(side -> side.high().toDouble()).toArray();
    double[] sides = Matrices.plus(highs, -1, lows);
    this.metric = new Metric(habitat.bulk(), sides);
    this.core = Core.of(habitat.cycles(), metric, sides.length);
    this.units = new double[sides.length];
    Arrays.setAll(units, metric::unit);
    double sum = 0;
    for (int a = 0; a < sides.length; a++) {
      sum += sides[a] / units[a];
    }
    this.diameter = sum;
    this.stepper = habitat.map().stepper();
  }

  int dimension() {
    return units.length;
  }

  /** How many symbols the maps' values have. */
  int symbols() {
    return dimension() + maps.tree().parameters().size();
  }

  /** About the part of an outline where the next value of a variable may be in the region. */
  Optional<Outline> mayStay(int variable, Height next, Outline outline) {
    double[] middle = outline.middle();
    double reach = outline.reach(middle)[0];
    double room = next.blur(middle) + Math.abs(next.bend()) * reach * reach;
    return between(outline, next.tangent(middle), variable, -room);
  }

  /** The part of an outline with which a cell lies in the region, by a margin. */
  Optional<Outline> within(double[] centre, double[][] axes, Outline outline, double margin) {
    int stretched = outline.dimension();
    Optional<Outline> inside = Optional.of(outline);
    for (int a = 0; a < centre.length && inside.isPresent(); a++) {
      double[] value = new double[stretched + 1];
      double room = margin * units[a];
      for (int k = 0; k < axes.length; k++) {
        value[Math.min(k, stretched)] = k < stretched ? axes[k][a] : 0;
        room += k < stretched ? 0 : Math.abs(axes[k][a]);
      }
      value[stretched] = centre[a];
      inside = between(inside.get(), value, a, room);
    }
    return inside;
  }

  private Optional<Outline> between(Outline outline, double[] value, int variable, double room) {
    double[] above = value.clone();
    double[] below = Matrices.scaled(value, -1);
    above[value.length - 1] -= lows[variable] + room;
    below[value.length - 1] += highs[variable] - room;
    return outline.cut(above).flatMap(part -> part.cut(below));
  }

  /**
   * The derivatives of the middle map along so many steps from a point, or fewer if the orbit ends.
   * They are in the metric's coordinates.
   */
  List<double[][]> derivatives(double[] from, int steps) {
    int n = dimension();
    List<double[][]> derivatives = new ArrayList<>();
    double[] point = from.clone();
    double[] entries = new double[n * n];
    while (derivatives.size() < steps
        && holds(point)
        && stepper.step(point, entries) == Stepper.Outcome.STEPPED) {
      double[][] derivative = new double[n][];
      Arrays.setAll(derivative, a -> Arrays.copyOfRange(entries, a * n, a * n + n));
      derivatives.add(metric.derivative(derivative));
    }
    return derivatives;
  }

  private boolean holds(double[] point) {
    for (int a = 0; a < point.length; a++) {
      if (!(point[a] >= lows[a] && point[a] <= highs[a])) {
        return false;
      }
    }
    return true;
  }
}
