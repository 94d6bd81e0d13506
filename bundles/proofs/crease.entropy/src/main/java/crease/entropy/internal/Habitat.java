package crease.entropy.internal;

import crease.exact.Interval;
import crease.model.ParameterBox;
import crease.model.Start;
import crease.orbits.NumericMap;
import crease.proof.Problem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The region that bounds on entropy are to be for, and what a problem's middle map seems to do in
 * it. All of that is an estimate.
 *
 * @param region a range for each variable
 * @param attractors some points of each within the region, in the order of an orbit
 * @param cycles the points of each short cycle within the region
 * @param bulk points that show the size and the slant of what may have entropy; never empty
 * @param seemsChaotic whether one of those attractors does
 * @param missesSome whether an attractor or a cycle, other than a fixed point, leaves the region
 */
public record Habitat(
    NumericMap map,
    List<Interval> region,
    List<double[][]> attractors,
    List<double[][]> cycles,
    List<double[]> bulk,
    boolean seemsChaotic,
    boolean missesSome) {
  /** The region reaches this share of its points' extent beyond them. */
  private static final double MARGIN = 0.1;

  /** A box with more corners has only so many of them looked at. */
  private static final int MOST_CORNERS = 16;

  /**
   * Looks at the maps of a problem.
   *
   * @param starts points from which to look for an attractor first
   * @param within the region, if the user has chosen it
   * @throws crease.base.BadInputException if the formulas have no value
   */
  static Habitat of(Problem problem, List<Start> starts, Optional<List<Interval>> within) {
    problem.kind();
    Recurrence middle = Recurrence.of(problem.family(), problem.box().exactCentre(), starts);
    List<Interval> region =
        within.orElseGet(
            () -> Regions.about(landmarks(problem, middle, starts), MARGIN, middle.map()));
    List<double[][]> attractors = within(region, middle.attractors());
    List<double[][]> chaotic = within(region, middle.chaotic());
    List<double[][]> cycles = within(region, middle.cycles());
    List<double[]> bulk = Recurrence.pointsOf(chaotic.isEmpty() ? cycles : chaotic);
    return new Habitat(
        middle.map(),
        region,
        attractors,
        cycles,
        bulk.size() > 2 * region.size() ? bulk : Regions.star(region),
        !chaotic.isEmpty(),
        attractors.size() < middle.attractors().size()
            || middle.cycles().stream().anyMatch(one -> one.length > 1 && !cycles.contains(one)));
  }

  /** The points of the middle map, and those of the maps at the corners of a box. */
  private static List<double[]> landmarks(Problem problem, Recurrence middle, List<Start> starts) {
    List<double[]> points = new ArrayList<>(middle.points());
    if (!problem.box().isSingle()) {
      for (ParameterBox corner : someCorners(problem.box())) {
        points.addAll(Recurrence.of(problem.family(), corner, starts).points());
      }
    }
    return points;
  }

  /**
   * Corners at even steps through {@link ParameterBox#corners}, of a box that has a range. They may
   * be too many to list, so each is made from the binary digits of its place.
   */
  static List<ParameterBox> someCorners(ParameterBox box) {
    List<String> ranged = box.ranged();
    BigInteger all = BigInteger.ONE.shiftLeft(ranged.size());
    int count = all.min(BigInteger.valueOf(MOST_CORNERS)).intValue();
    List<ParameterBox> corners = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      BigInteger place =
          all.subtract(BigInteger.ONE)
              .multiply(BigInteger.valueOf(k))
              .divide(BigInteger.valueOf(count - 1));
      ParameterBox corner = box;
      int digit = ranged.size();
      for (String name : ranged) {
        Interval range = box.range(name);
        corner =
            corner.with(name, Interval.of(place.testBit(--digit) ? range.high() : range.low()));
      }
      corners.add(corner);
    }
    return corners;
  }

  private static List<double[][]> within(List<Interval> region, List<double[][]> orbits) {
    return orbits.stream().filter(orbit -> Regions.holds(region, orbit)).toList();
  }
}
