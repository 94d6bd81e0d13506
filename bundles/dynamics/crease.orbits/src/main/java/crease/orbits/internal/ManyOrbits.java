package crease.orbits.internal;

import crease.base.Interruption;
import crease.orbits.Estimate;
import crease.orbits.Lyapunov;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Estimates the exponents of many maps in {@link SimdLanes}. An orbit leaves its lane when it
 * diverges, or when the lane's result could differ from that of a {@link PlainOrbit}, which then
 * recomputes it.
 */
public final class ManyOrbits {
  /** The rows of this many normal forms fit a first-level cache of 32 KB. */
  private static final int MOST_LANES = 270;

  private static final int FEWEST_LANES = 8;

  /** An odd number suits the loop in registers. */
  private static final int STEPS_BETWEEN_RESCALINGS = 255;

  // Lanes are exact for coefficients, starting points and tangent vectors within these sizes.
  private static final double LARGEST_COEFFICIENT = 1e100;
  private static final double SMALLEST_START = 1e-30;
  private static final double LARGEST_TANGENT = 0x1p900;

  /** Normal forms of one mu, or other maps of one shape. */
  private record Kind(double mu, List<Integer> shape) {}

  /** A map, its orbit's first point, and the place of its estimate. */
  private record Member(int index, RoundedMap map, double x, double y) {
    boolean fitsLane() {
      boolean fits = PieceLanes.suits(map) && isPlainSize(x) && isPlainSize(y);
      for (int piece = 0; fits && piece < map.pieces(); piece++) {
        fits = areModest(map.formula(piece)) && areModest(map.sides(piece));
      }
      return fits;
    }

    /** Members that may share lanes have the same kind. */
    Kind kind() {
      return NormalFormLanes.suits(map)
          ? new Kind(NormalFormLanes.mu(map), List.of())
          : new Kind(0, PieceLanes.shape(map));
    }
  }

  private final Batches batches;
  private final Estimate[] estimates;
  private final Member[] members;
  private final ExponentSums[] sums;
  private final SimdLanes lanes;

  private ManyOrbits(Lyapunov plan, List<Member> group, Estimate[] estimates) {
    List<RoundedMap> maps = group.stream().map(Member::map).toList();
    this.batches = Batches.of(plan);
    this.estimates = estimates;
    this.members = group.toArray(Member[]::new);
    this.sums =
        maps.stream().map(map -> new ExponentSums(batches, map)).toArray(ExponentSums[]::new);
    this.lanes =
        NormalFormLanes.suits(maps.get(0))
            ? new NormalFormLanes(maps, LoopChoice.SHARED)
            : new PieceLanes(maps);
    for (int lane = 0; lane < lanes.count; lane++) {
      lanes.x[lane] = members[lane].x();
      lanes.y[lane] = members[lane].y();
      lanes.u[lane] = ExponentSums.FIRST_U;
      lanes.v[lane] = ExponentSums.FIRST_V;
    }
  }

  /** The estimates from a start in the units of each map, in place of that of the plan. */
  public static List<Estimate> estimate(
      Lyapunov plan, List<RoundedMap> maps, List<Position> starts) {
    Estimate[] estimates = new Estimate[maps.size()];
    for (List<Member> kind : plan.jittered() ? List.<List<Member>>of() : byKind(maps, starts)) {
      long size = kind.size();
      long groups = size < FEWEST_LANES ? 0 : (size + MOST_LANES - 1) / MOST_LANES;
      for (long g = 0; g < groups; g++) {
        List<Member> group =
            kind.subList((int) (size * g / groups), (int) (size * (g + 1) / groups));
        new ManyOrbits(plan, group, estimates).run();
      }
    }
    for (int i = 0; i < estimates.length; i++) {
      if (estimates[i] == null) {
        estimates[i] = PlainOrbit.estimate(plan, maps.get(i), starts.get(i));
      }
    }
    return List.of(estimates);
  }

  private static Collection<List<Member>> byKind(List<RoundedMap> maps, List<Position> starts) {
    Map<Kind, List<Member>> kinds = new HashMap<>();
    for (int i = 0; i < maps.size(); i++) {
      Member member = new Member(i, maps.get(i), starts.get(i).x(), starts.get(i).y());
      if (member.fitsLane()) {
        kinds.computeIfAbsent(member.kind(), kind -> new ArrayList<>()).add(member);
      }
    }
    return kinds.values();
  }

  private void run() {
    for (int mark = 0; mark < batches.marks(); mark++) {
      long steps = batches.stepsTo(mark);
      long left = steps;
      do {
        Interruption.check();
        lanes.advance((int) Math.min(left, STEPS_BETWEEN_RESCALINGS));
        rescale();
        left -= STEPS_BETWEEN_RESCALINGS;
      } while (left > 0 && lanes.count > 0);
      close(mark, steps);
    }
    for (int lane = 0; lane < lanes.count; lane++) {
      estimates[members[lane].index()] = sums[lane].estimate(lanes.x[lane], lanes.y[lane]);
    }
  }

  private void rescale() {
    for (int lane = lanes.count - 1; lane >= 0; lane--) {
      double size = Math.abs(lanes.u[lane]) + Math.abs(lanes.v[lane]);
      if (!Double.isFinite(lanes.x[lane] + lanes.y[lane])) {
        diverge(lane);
      } else if (size < LARGEST_TANGENT && size > 1 / LARGEST_TANGENT && !lanes.isDoubtful(lane)) {
        double factor = sums[lane].length().rescale(size);
        lanes.u[lane] *= factor;
        lanes.v[lane] *= factor;
      } else {
        remove(lane);
      }
    }
  }

  private void close(int mark, long steps) {
    double[] visits = new double[members[0].map().pieces()];
    for (int lane = lanes.count - 1; lane >= 0; lane--) {
      if (RoundedMap.escaped(lanes.x[lane], lanes.y[lane])) {
        diverge(lane);
        continue;
      }
      lanes.collectVisits(lane, steps, visits);
      for (int piece = 0; piece < visits.length; piece++) {
        sums[lane].visit(mark, piece, visits[piece]);
      }
      sums[lane].close(mark, lanes.x[lane], lanes.y[lane], lanes.u[lane], lanes.v[lane]);
    }
  }

  private void diverge(int lane) {
    estimates[members[lane].index()] = new Estimate.Diverged();
    remove(lane);
  }

  private void remove(int lane) {
    lanes.remove(lane);
    members[lane] = members[lanes.count];
    sums[lane] = sums[lanes.count];
  }

  private static boolean isPlainSize(double coordinate) {
    return coordinate == 0 || Math.abs(coordinate) > SMALLEST_START;
  }

  private static boolean areModest(double[] coefficients) {
    for (double coefficient : coefficients) {
      if (Math.abs(coefficient) > LARGEST_COEFFICIENT) {
        return false;
      }
    }
    return true;
  }
}
