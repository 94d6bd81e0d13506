package crease.mapfile.internal;

import crease.exact.Interval;
import crease.exact.Point;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import crease.model.formula.Operation;
import crease.model.formula.PlainEvaluator;
import crease.model.formula.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where a few orbits settle, in floating point. That says where to look for pieces, and no verdict
 * rests on it.
 */
final class VisitedRanges {
  private static final Set<Operation> WITH_BORDERS =
      EnumSet.of(
          Operation.ABS,
          Operation.MIN,
          Operation.MAX,
          Operation.SIGN,
          Operation.FLOOR,
          Operation.MOD,
          Operation.LESS,
          Operation.AT_MOST);

  /** The sizes of the starts. Orbits from the first few are followed in any case. */
  private static final double[] SIZES = {
    0.1, 1, 1, 3, 1e-3, 10, 100, 1e-6, 1e3, 1e-9, 1e6, 1e-12, 1e9, 1e-30
  };

  private static final int ALWAYS_TRIED = 4;
  private static final int STEPS = 1000;
  private static final double ESCAPE = 1e100;

  /** Relative noise, which keeps doubling maps from running out of binary digits. */
  private static final double NOISE = 1e-13;

  /** For each orbit that stayed bounded, the values of each variable. */
  private final List<List<DoubleSummaryStatistics>> orbits = new ArrayList<>();

  private final Equations equations;
  private final Random random = new Random(1);

  VisitedRanges(Equations equations, ParameterBox box, List<Point> starts) {
    this.equations = equations;
    PlainEvaluator map = new PlainEvaluator(equations, box.doubles(equations.parameters()));
    for (Point start : starts) {
      double[] point = {start.xToDouble(), start.yToDouble()};
      follow(map, Arrays.copyOf(point, equations.variables().size()), 0).ifPresent(orbits::add);
    }
    for (int k = 0; k < SIZES.length && (k < ALWAYS_TRIED || orbits.isEmpty()); k++) {
      double size = SIZES[k];
      follow(map, start(0, size), STEPS)
          .or(() -> follow(map, start(-size, 0), STEPS))
          .ifPresent(orbits::add);
    }
  }

  private double[] start(double low, double high) {
    return random.doubles(equations.variables().size(), low, high).toArray();
  }

  private Optional<List<DoubleSummaryStatistics>> follow(
      PlainEvaluator map, double[] point, int skipped) {
    List<DoubleSummaryStatistics> values =
        Stream.generate(DoubleSummaryStatistics::new).limit(point.length).toList();
    for (int step = -skipped; step < STEPS; step++) {
      for (int i = 0; i < point.length; i++) {
        if (!(Math.abs(point[i]) < ESCAPE)) {
          return Optional.empty();
        }
        if (step >= 0) {
          values.get(i).accept(point[i]);
        }
        point[i] *= 1 - NOISE * random.nextDouble();
      }
      if (map.step(point).isPresent()) {
        return Optional.empty();
      }
    }
    return Optional.of(values);
  }

  /**
   * A viewport about the orbits, or about the origin if all escaped. It bounds only the variables
   * that some border depends on.
   *
   * @param margin on each side, as a share of the orbits' extent
   * @param most how many orbits it is to hold
   */
  Viewport viewport(double margin, int most) {
    return new Viewport(range(0, margin, most), range(1, margin, most));
  }

  private Optional<Interval> range(int variable, double margin, int most) {
    if (variable >= equations.variables().size() || !movesABorder(variable)) {
      return Optional.empty();
    }
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    orbits.stream().limit(most).forEach(orbit -> all.combine(orbit.get(variable)));
    return Optional.of(
        orbits.isEmpty()
            ? Viewport.around(-1, 1, margin)
            : Viewport.around(all.getMin(), all.getMax(), margin));
  }

  private boolean movesABorder(int variable) {
    String name = equations.variables().get(variable);
    BitSet dependent = new BitSet();
    for (Term term : equations.terms()) {
      if ((term.operation() == Operation.VARIABLE && term.text().equals(name))
          || term.operands().stream().anyMatch(operand -> dependent.get(operand.index()))) {
        if (WITH_BORDERS.contains(term.operation())) {
          return true;
        }
        dependent.set(term.index());
      }
    }
    return false;
  }
}
