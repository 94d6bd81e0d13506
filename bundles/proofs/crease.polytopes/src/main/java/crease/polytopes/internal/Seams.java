package crease.polytopes.internal;

import crease.certificate.polytope.Border;
import crease.orbits.Matrices;
import crease.proof.pieces.SmoothTree;
import crease.proof.smooth.Linearisation;
import crease.proof.smooth.SmoothMaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Chooses where a tile is divided. Seams go where the sample needs them, and elsewhere only where a
 * border cannot be enclosed without. Each level allows less than the one before.
 */
final class Seams {
  /** How thick a border's slab may be at level 0. A derivative may vary without limit there. */
  private static final double THICKNESS = 0.003;

  /**
   * Level k lets a derivative vary by this^k of its mean size, and multiplies the thickness by
   * this^2k.
   */
  private static final double SHRINKING = 0.6;

  /** A seam must leave at most this share of what is too much. */
  private static final double WORTHWHILE = 0.9;

  /** Where the sample has no point, but cells come, a slab may be so many times as thick. */
  private static final double UNSEEN = 10;

  /** A point counts as near a border within so many widths. */
  private static final double NEAR = 3;

  /** A seam that cuts off what the sample does not visit keeps this far from it. */
  private static final double CLEARANCE = 0.05;

  /** A tile with fewer points of the sample tells too little of its derivative. */
  private static final int FEWEST_POINTS = 12;

  private final SmoothMaps maps;
  private final Sample sample;
  private final double thickness;
  private final double variation;
  private final double[][] axes;

  /** The axes of the variables. A seam across a carried parameter would part the starts. */
  private final List<double[]> variables;

  /** The seams of a level, for a sample that has this {@link Sample#slope}. */
  Seams(SmoothMaps maps, Sample sample, int level, double slope) {
    double share = StrictMath.pow(SHRINKING, level);
    this.maps = maps;
    this.sample = sample;
    this.thickness = THICKNESS * share * share;
    this.variation = level == 0 ? Double.POSITIVE_INFINITY : share * slope;
    this.axes = Matrices.identity(maps.chart().coordinates());
    this.variables = List.of(axes).subList(0, maps.chart().dimension());
  }

  /**
   * The border of a fork, on the part of the cube where some inequalities hold.
   *
   * @throws ArithmeticException if its function may be undefined there
   */
  Border border(SmoothTree.Fork fork, List<double[]> region) {
    return new Linearisation(maps, Casing.about(region, axes, 0).rows()).border(fork);
  }

  /** The seam that should come before a fork or a leaf, in a region that has some of the steps. */
  Optional<Border> of(SmoothTree.Node node, List<double[]> region, List<Integer> steps) {
    return (node instanceof SmoothTree.Fork fork
            ? beforeFork(fork, region, steps)
            : beforeLeaf(region, steps))
        .map(plane -> Border.seam(Decimals.face(plane)));
  }

  private Optional<double[]> beforeFork(
      SmoothTree.Fork fork, List<double[]> region, List<Integer> steps) {
    if (steps.isEmpty()) {
      return isHarmless(fork, region) ? Optional.empty() : halving(region);
    }
    Slab slab = slab(fork, region, steps);
    if (slab.thickness() <= thickness) {
      return Optional.empty();
    }
    List<double[]> planes = new ArrayList<>();
    for (double[] axis : variables) {
      DoubleSummaryStatistics span = span(axis, slab.near());
      Stream.of(span.getMin() - CLEARANCE, span.getMax() + CLEARANCE, middle(span))
          .map(offset -> plane(axis, offset))
          .filter(plane -> divides(plane, region))
          .forEach(planes::add);
    }
    return best(
            planes,
            side -> slab(fork, Lists.with(region, side), within(side, steps)).thickness(),
            slab.thickness())
        .or(() -> isThinnerAtAPoint(fork, slab) ? halving(region) : Optional.empty());
  }

  /** Whether a fork's function is defined on a region, and has one sign there or a thin slab. */
  private boolean isHarmless(SmoothTree.Fork fork, List<double[]> region) {
    try {
      Border border = border(fork, region);
      return thickness(border) <= UNSEEN * thickness
          || Stream.of(true, false)
              .anyMatch(
                  above ->
                      Casing.least(region, Decimals.inequality(border.side(above).negate())) > 0);
    } catch (ArithmeticException undefined) {
      return false;
    }
  }

  private double thickness(Border border) {
    return border.width().toDouble()
        / (Matrices.largest(border.plane().linearPart().doubles()) + Double.MIN_NORMAL);
  }

  /** Whether small tiles would help. They do not where parameters make a border thick. */
  private boolean isThinnerAtAPoint(SmoothTree.Fork fork, Slab slab) {
    List<Integer> one = slab.near().subList(0, 1);
    List<double[]> speck = new ArrayList<>();
    for (double[] axis : variables) {
      double at = Matrices.dot(axis, point(one.get(0)));
      speck.add(plane(axis, at - thickness));
      speck.add(Matrices.scaled(plane(axis, at + thickness), -1));
    }
    return slab(fork, speck, one).thickness() < slab.thickness() / 2;
  }

  /** The plane through the middle of a region's longest side, unless that is short. */
  private Optional<double[]> halving(List<double[]> region) {
    return variables.stream()
        .map(axis -> plane(axis, middle(region, plane(axis, 0))))
        .min(Comparator.comparingDouble(plane -> Casing.least(region, plane)))
        .filter(plane -> divides(plane, region));
  }

  /** How thick a border is where the sample comes near it, and the steps that do. */
  private record Slab(double thickness, List<Integer> near) {}

  private Slab slab(SmoothTree.Fork fork, List<double[]> region, List<Integer> steps) {
    if (steps.isEmpty()) {
      return new Slab(0, steps);
    }
    try {
      Border border = border(fork, region);
      double[] plane = border.plane().doubles();
      double width = border.width().toDouble();
      List<Integer> near =
          steps.stream()
              .filter(step -> Math.abs(Matrices.at(plane, point(step))) <= NEAR * width)
              .toList();
      return new Slab(near.isEmpty() ? 0 : thickness(border), near);
    } catch (ArithmeticException undefined) {
      return new Slab(Double.POSITIVE_INFINITY, steps);
    }
  }

  /** Whether a plane leaves some of a region on each side. */
  private boolean divides(double[] plane, List<double[]> region) {
    return Stream.of(plane, Matrices.scaled(plane, -1))
        .allMatch(side -> Casing.least(region, side) < -CLEARANCE / 10);
  }

  private Optional<double[]> beforeLeaf(List<double[]> region, List<Integer> steps) {
    double whole = sample.variation(steps);
    if (steps.size() < FEWEST_POINTS || whole <= variation) {
      return Optional.empty();
    }
    List<double[]> normals = new ArrayList<>();
    Stream.concat(variables.stream(), region.stream())
        .forEach(row -> Frame.include(normals, Arrays.copyOf(row, axes.length)));
    return best(
        normals.stream().map(normal -> plane(normal, middle(span(normal, steps)))).toList(),
        side -> sample.variation(within(side, steps)),
        whole);
  }

  /** The plane whose worse side has the least of a fault, if that is enough less than before. */
  private static Optional<double[]> best(
      List<double[]> planes, ToDoubleFunction<double[]> fault, double before) {
    double[] worse =
        planes.stream()
            .mapToDouble(
                plane ->
                    Math.max(
                        fault.applyAsDouble(plane),
                        fault.applyAsDouble(Matrices.scaled(plane, -1))))
            .toArray();
    return Stream.iterate(0, k -> k < worse.length, k -> k + 1)
        .min(Comparator.comparingDouble(k -> worse[k]))
        .filter(k -> worse[k] <= WORTHWHILE * before)
        .map(planes::get);
  }

  private double[] point(int step) {
    return sample.points().get(step);
  }

  private List<Integer> within(double[] side, List<Integer> steps) {
    return steps.stream().filter(step -> Matrices.at(side, point(step)) >= 0).toList();
  }

  private DoubleSummaryStatistics span(double[] normal, List<Integer> steps) {
    return steps.stream()
        .mapToDouble(step -> Matrices.dot(normal, point(step)))
        .summaryStatistics();
  }

  private static double middle(List<double[]> region, double[] function) {
    return (Casing.least(region, function) - Casing.least(region, Matrices.scaled(function, -1)))
        / 2;
  }

  private static double middle(DoubleSummaryStatistics span) {
    return (span.getMin() + span.getMax()) / 2;
  }

  /** Where the multiple of a normal has a value. */
  private static double[] plane(double[] normal, double value) {
    double[] plane = Arrays.copyOf(normal, normal.length + 1);
    plane[normal.length] = Decimals.offset(-value);
    return plane;
  }
}
