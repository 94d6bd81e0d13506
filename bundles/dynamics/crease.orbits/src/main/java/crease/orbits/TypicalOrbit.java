package crease.orbits;

import crease.base.BadInputException;
import crease.exact.Point;
import crease.orbits.internal.ManyOrbits;
import crease.orbits.internal.PlainOrbit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The exponents of an orbit that stands for an attractor, for a user who names no start.
 *
 * <p>It starts beside the origin of a {@link RoundedMap#fitted} map. If it diverges, {@link
 * Attractors} finds another start; if rounding makes it {@link Landing land}, it is jittered.
 *
 * @param start in the units of the map
 * @param landing what the plain orbit landed on, in which case the estimate is of a jittered one
 */
public record TypicalOrbit(Position start, Optional<Landing> landing, Estimate estimate) {
  /**
   * One orbit for each map. Passing hundreds of maps at once is far faster per map.
   *
   * @throws BadInputException unless every map {@link Lyapunov#suits}
   */
  public static List<TypicalOrbit> of(List<RoundedMap> maps, long skipped, long steps) {
    Lyapunov plain = new Lyapunov(Point.ORIGIN, skipped, steps);
    List<Position> starts = new ArrayList<>(Collections.nCopies(maps.size(), StartingPoints.FIRST));
    List<Estimate> estimates = new ArrayList<>(ManyOrbits.estimate(plain, maps, starts));
    retryDiverged(plain, maps, starts, estimates);

    Lyapunov noisy = new Lyapunov(Point.ORIGIN, skipped, steps, true);
    List<TypicalOrbit> orbits = new ArrayList<>();
    for (int i = 0; i < maps.size(); i++) {
      Optional<Landing> landing = Landing.of(maps.get(i), estimates.get(i));
      Estimate estimate =
          landing.isPresent()
              ? PlainOrbit.estimate(noisy, maps.get(i), starts.get(i))
              : estimates.get(i);
      orbits.add(new TypicalOrbit(starts.get(i), landing, estimate));
    }
    return orbits;
  }

  private static void retryDiverged(
      Lyapunov plan, List<RoundedMap> maps, List<Position> starts, List<Estimate> estimates) {
    List<Integer> retried = new ArrayList<>();
    for (int i = 0; i < maps.size(); i++) {
      if (estimates.get(i) instanceof Estimate.Diverged) {
        Optional<Orbit> bounded =
            Attractors.of(maps.get(i), List.of(), Attractors.Effort.QUICK).next();
        if (bounded.isPresent()) {
          starts.set(i, bounded.get().position());
          retried.add(i);
        }
      }
    }
    List<Estimate> again =
        ManyOrbits.estimate(
            plan,
            retried.stream().map(maps::get).toList(),
            retried.stream().map(starts::get).toList());
    for (int k = 0; k < again.size(); k++) {
      estimates.set(retried.get(k), again.get(k));
    }
  }
}
