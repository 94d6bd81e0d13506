package crease.orbits;

import crease.exact.Point;
import java.util.List;
import java.util.Optional;

/**
 * The spectrum of one orbit, and how it came about. Points are in the map's own coordinates.
 *
 * @param end the orbit's last point
 * @param landing present if the orbit is on a set where a positive exponent does not mean chaos
 */
public record SpectrumRun(
    List<Double> start,
    boolean jittered,
    Spectrum spectrum,
    List<Double> end,
    Optional<Landing> landing) {
  public SpectrumRun {
    start = List.copyOf(start);
    end = List.copyOf(end);
  }

  /** What a run for planar pieces says. It has no last point, if its orbit diverged. */
  public static SpectrumRun of(RoundedMap map, Lyapunov.Run run) {
    Point start = run.plan().start();
    List<Double> end = List.of();
    if (run.estimate() instanceof Estimate.Bounded orbit) {
      Position own = map.frame().toOwn().apply(new Position(orbit.x(), orbit.y()));
      end = List.of(own.x(), own.y());
    }
    return new SpectrumRun(
        List.of(start.xToDouble(), start.yToDouble()),
        run.plan().jittered(),
        Spectrum.of(run.estimate()),
        end,
        run.landing());
  }
}
