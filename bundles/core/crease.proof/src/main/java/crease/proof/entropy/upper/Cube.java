package crease.proof.entropy.upper;

import crease.exact.Interval;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import crease.model.ParameterBox;
import crease.model.formula.Enclosures;
import crease.proof.pieces.Expression;
import crease.proof.pieces.Jets;
import crease.proof.pieces.SmoothTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Coordinates that run from -1 to 1. The first n take the variables through the region. The others
 * take some parameters through their ranges, and no step changes them.
 */
final class Cube {
  /** Further parameters count as ranges from which each step may choose anew. */
  private static final int MOST_CARRIED = 4;

  /** A thinner box is widened to this radius, since slopes are divided by it. */
  private static final double LEAST_RADIUS = 1e-9;

  private final SmoothTree tree;
  private final ParameterBox parameters;
  private final List<String> carried;
  private final List<Span> spans = new ArrayList<>();
  private final Optional<Slant> slant;

  /** The numbers centre + radius s, for s from -1 to 1. */
  private record Span(Range centre, Range radius) {
    static Span about(Range range, double least) {
      Range centre = Range.of(range.middle());
      return new Span(centre, Range.of(Math.max(least, range.minus(centre).magnitude())));
    }
  }

  /**
   * The coordinates for a region.
   *
   * @throws ArithmeticException if a number is too large for a double
   */
  Cube(SmoothTree tree, ParameterBox parameters, List<Interval> region, Optional<Slant> slant) {
    this.slant = slant;
    this.tree = tree;
    this.parameters = parameters;
    this.carried =
        tree.parameters().stream()
            .filter(name -> !Enclosures.isNarrow(parameters.range(name)))
            .limit(MOST_CARRIED)
            .toList();
    List<Interval> ranges = new ArrayList<>(region);
    carried.forEach(name -> ranges.add(parameters.range(name)));
    for (Interval range : ranges) {
      spans.add(Span.about(Range.of(range), range.isPoint() ? LEAST_RADIUS : Double.MIN_NORMAL));
    }
  }

  int variables() {
    return tree.dimension();
  }

  int coordinates() {
    return spans.size();
  }

  /** The box of all the values that the coordinates of the variables can have. */
  List<Range> whole() {
    return Collections.nCopies(variables(), Range.UNIT);
  }

  /** A box of the cube that holds some values of the variables, which are in the region. */
  List<Range> inward(List<Range> values) {
    List<Range> upright = upright(values);
    return slant
        .map(one -> one.slanted(upright, Range::times, Range::plus))
        .orElse(upright)
        .stream()
        .map(range -> Boxes.common(range, Range.UNIT).orElseThrow())
        .toList();
  }

  /** The conditions on those values that this box leaves out. */
  List<Linear> faces(List<Range> values) {
    return slant.map(one -> one.faces(upright(values), coordinates())).orElse(List.of());
  }

  /** The values of the variables in a box of the cube. */
  List<Range> outward(List<Range> box) {
    List<Range> upright = slant.map(one -> one.upright(box, Range::times, Range::plus)).orElse(box);
    return IntStream.range(0, variables())
        .mapToObj(a -> upright.get(a).times(spans.get(a).radius()).plus(spans.get(a).centre()))
        .toList();
  }

  private List<Range> upright(List<Range> values) {
    return IntStream.range(0, variables())
        .mapToObj(a -> values.get(a).minus(spans.get(a).centre()).over(spans.get(a).radius()))
        .toList();
  }

  /** Encloses the formulas in plain ranges, where the variables themselves have some values. */
  Jets atValues(List<Range> values) {
    List<Jet> inputs = new ArrayList<>(Jet.coordinates(values));
    tree.parameters().forEach(name -> inputs.add(Jet.of(Range.of(parameters.range(name)))));
    return tree.at(inputs);
  }

  /**
   * The formulas on a box, for all the parameters. A method throws {@link ArithmeticException} if
   * they may be undefined or not smooth there.
   */
  final class Patch {
    private final List<Span> sides = new ArrayList<>();
    private final Jets jets;

    /** The symbol k runs through the box along the coordinate k. */
    Patch(List<Range> box, boolean derivatives) {
      List<TaylorModel> point = new ArrayList<>();
      for (int k = 0; k < coordinates(); k++) {
        Span side = Span.about(k < variables() ? box.get(k) : Range.UNIT, LEAST_RADIUS);
        sides.add(side);
        point.add(TaylorModel.symbol(k).times(side.radius()).plus(TaylorModel.of(side.centre())));
      }
      List<TaylorModel> own = point.subList(0, variables());
      List<Jet> moving = derivatives ? Jet.variables(own) : own.stream().map(Jet::of).toList();
      List<Jet> upright =
          slant.map(one -> one.upright(moving, Jet::times, Jet::plus)).orElse(moving);
      List<Jet> inputs = new ArrayList<>();
      IntStream.range(0, variables()).forEach(k -> inputs.add(outward(k, upright.get(k))));
      for (String name : tree.parameters()) {
        int k = variables() + carried.indexOf(name);
        inputs.add(
            k < variables()
                ? Jet.of(Range.of(parameters.range(name)))
                : outward(k, Jet.of(point.get(k))));
      }
      this.jets = tree.at(inputs);
    }

    /** A function, or else its negative. */
    Linear signed(Expression function, boolean positive) {
      return linear(jets.of(function).value().times(Range.of(positive ? 1 : -1)));
    }

    /** The coordinates of the point at which the variables have these values. */
    List<Jet> point(List<Expression> values) {
      List<Jet> upright =
          IntStream.range(0, variables()).mapToObj(a -> inward(a, jets.of(values.get(a)))).toList();
      return slant.map(one -> one.slanted(upright, Jet::times, Jet::plus)).orElse(upright);
    }

    /** With z = c + r s, a term a s is g z + (a - g r) s - g c, for any number g. */
    Linear linear(TaylorModel model) {
      double[] slopes = new double[coordinates()];
      Range rest = model.constant();
      for (int k = 0; k < slopes.length; k++) {
        Span side = sides.get(k);
        slopes[k] = model.slope(k).middle() / side.radius().low();
        Range slope = Range.of(slopes[k]);
        Range missed = model.slope(k).minus(slope.times(side.radius()));
        rest = rest.plus(missed.times(Range.UNIT)).minus(slope.times(side.centre()));
      }
      return new Linear(slopes, rest);
    }

    private Jet inward(int axis, Jet value) {
      Span span = spans.get(axis);
      return value.minus(Jet.of(span.centre())).times(Range.ONE.over(span.radius()));
    }

    private Jet outward(int axis, Jet coordinate) {
      return coordinate.times(spans.get(axis).radius()).plus(Jet.of(spans.get(axis).centre()));
    }
  }
}
