package crease.orbits;

import crease.orbits.internal.Batches;
import crease.orbits.internal.FormulaLanes;
import crease.orbits.internal.TangentOrbit;
import crease.orbits.internal.VectorOrbit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Estimates all the Lyapunov exponents of orbits of any map, as {@link Lyapunov} does for planar
 * pieces. The result is the same to the last bit on every machine.
 *
 * <p>Without a start, an orbit stands for an attractor. It begins at {@link NumericMap#start}. If
 * it diverges or leaves the domain, the starts of the finder are tried; if rounding makes it {@link
 * Landing land} or end, it is jittered.
 *
 * @param skipped the steps of the transient, in which the orbit and its tangent vectors settle
 * @param steps the steps after those, over which the means are taken
 */
public record LyapunovSpectra(long skipped, long steps) {
  /** Another start is worth a try if its orbit takes so many steps. */
  private static final int LASTING = 4096;

  /** Rounding pushes an orbit off the edge of an attractor only once in far more steps. */
  private static final long LONG_ENOUGH_TO_SLIP = 100_000;

  public LyapunovSpectra {
    if (skipped < 0 || steps < 1 || Math.max(skipped, steps) > Lyapunov.MOST_STEPS) {
      throw new IllegalArgumentException("cannot skip " + skipped + " steps and take " + steps);
    }
  }

  /** The spectrum of the orbit of a start, without jitter, or else of a typical orbit. */
  public SpectrumRun of(NumericMap map, Optional<double[]> start) {
    return of(List.of(map), start).get(0);
  }

  /** The same for each of several maps of one family, but far sooner for hundreds. */
  public List<SpectrumRun> of(List<NumericMap> maps, Optional<double[]> start) {
    List<double[]> starts = maps.stream().map(map -> start.orElseGet(map::start)).toList();
    List<SpectrumRun> runs = new ArrayList<>(plain(maps, starts));
    if (start.isEmpty()) {
      retryEnded(maps, runs);
      for (int i = 0; i < maps.size(); i++) {
        if (runs.get(i).landing().isPresent()) {
          runs.set(i, jittered(maps.get(i), runs.get(i)));
        }
      }
    }
    return runs;
  }

  /**
   * The spectra of a run's orbit by the number of steps, up to all of them. It takes about three
   * times as long as the run did. An orbit that is not bounded has the last stage alone.
   */
  public SortedMap<Long, Spectrum> stages(NumericMap map, SpectrumRun run) {
    SortedMap<Long, Spectrum> stages = new TreeMap<>(Map.of(steps, run.spectrum()));
    if (run.spectrum() instanceof Spectrum.Bounded) {
      batches()
          .shorter(
              (stage, stepped) -> {
                TangentOrbit orbit = map.orbit(stage, array(run.start()), run.jittered());
                orbit.follow(stepped);
                return Map.entry(stage.steps(), orbit.spectrum());
              })
          .forEach(stage -> stages.put(stage.getKey(), stage.getValue()));
    }
    return stages;
  }

  private void retryEnded(List<NumericMap> maps, List<SpectrumRun> runs) {
    List<Integer> retried = new ArrayList<>();
    List<double[]> starts = new ArrayList<>();
    for (int i = 0; i < maps.size(); i++) {
      Optional<double[]> start =
          hasEnded(runs.get(i)) ? anotherStart(maps.get(i), runs.get(i)) : Optional.empty();
      if (start.isPresent()) {
        retried.add(i);
        starts.add(start.get());
      }
    }
    List<SpectrumRun> again = plain(retried.stream().map(maps::get).toList(), starts);
    for (int k = 0; k < again.size(); k++) {
      SpectrumRun run = again.get(k);
      runs.set(
          retried.get(k),
          mayHaveEndedByRounding(run) ? jittered(maps.get(retried.get(k)), run) : run);
    }
  }

  private static boolean hasEnded(SpectrumRun run) {
    return !(run.spectrum() instanceof Spectrum.Bounded);
  }

  private boolean mayHaveEndedByRounding(SpectrumRun run) {
    return run.spectrum() instanceof Spectrum.Undefined
        || (hasEnded(run) && steps >= LONG_ENOUGH_TO_SLIP);
  }

  /**
   * Where one of the finder's orbits has got to, if any lasts. Plain steps are much quicker than
   * its own, but they may collapse on a point where a formula is undefined.
   */
  private static Optional<double[]> anotherStart(NumericMap map, SpectrumRun ended) {
    Attractors.Effort effort = Attractors.Effort.QUICK;
    if (ended.spectrum() instanceof Spectrum.Undefined) {
      return new NumericAttractors(map, List.of(), effort, 0).next().map(NumericOrbit::position);
    }
    Stepper stepper = map.stepper();
    for (int index = 1; index < effort.starts(); index++) {
      double[] point = StartingPoints.generic(map, List.of(), index);
      if (lasts(stepper, point)) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }

  private static boolean lasts(Stepper stepper, double[] point) {
    int taken = 0;
    while (taken < LASTING && stepper.step(point) == Stepper.Outcome.STEPPED) {
      taken++;
    }
    return taken == LASTING;
  }

  private List<SpectrumRun> plain(List<NumericMap> maps, List<double[]> starts) {
    List<TangentOrbit> orbits = new ArrayList<>();
    List<VectorOrbit> together = new ArrayList<>();
    for (int i = 0; i < maps.size(); i++) {
      TangentOrbit orbit = maps.get(i).orbit(batches(), starts.get(i), false);
      orbits.add(orbit);
      if (maps.size() > 1 && orbit instanceof VectorOrbit compiled) {
        together.add(compiled);
      } else {
        follow(orbit);
      }
    }
    FormulaLanes.follow(together);
    List<SpectrumRun> runs = new ArrayList<>();
    for (int i = 0; i < maps.size(); i++) {
      Spectrum spectrum = orbits.get(i).spectrum();
      double[] end = orbits.get(i).point();
      Optional<Landing> landing = NumericLanding.of(maps.get(i), spectrum, end);
      runs.add(new SpectrumRun(list(starts.get(i)), false, spectrum, list(end), landing));
    }
    return runs;
  }

  private SpectrumRun jittered(NumericMap map, SpectrumRun plain) {
    TangentOrbit orbit = follow(map.orbit(batches(), array(plain.start()), true));
    Optional<Landing> landing =
        NumericLanding.of(map, orbit.spectrum(), orbit.point())
            .filter(set -> set != Landing.INVARIANT_LINE);
    return new SpectrumRun(plain.start(), true, orbit.spectrum(), list(orbit.point()), landing);
  }

  private TangentOrbit follow(TangentOrbit orbit) {
    return batches()
        .counting(
            stepped -> {
              orbit.follow(stepped);
              return orbit;
            });
  }

  private Batches batches() {
    return new Batches(skipped, steps);
  }

  private static List<Double> list(double[] point) {
    Double[] boxed = new Double[point.length];
    Arrays.setAll(boxed, i -> point[i]);
    return List.of(boxed);
  }

  private static double[] array(List<Double> point) {
    return point.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
