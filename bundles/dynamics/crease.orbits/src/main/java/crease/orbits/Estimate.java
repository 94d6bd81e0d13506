package crease.orbits;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** What a stretch of one orbit, computed in doubles, suggests. It proves nothing. */
@ProviderType
public sealed interface Estimate {
  /** The word for this outcome in JSON and CSV. */
  String status();

  /** The orbit seems to go to infinity, and so has no exponents to report. */
  record Diverged() implements Estimate {
    @Override
    public String status() {
      return "diverged";
    }
  }

  /**
   * The orbit stayed bounded.
   *
   * @param x where it ended, in the units of its {@link RoundedMap}; likewise y
   */
  record Bounded(Exponent largest, Exponent smallest, double x, double y) implements Estimate {
    @Override
    public String status() {
      return "bounded";
    }
  }

  /**
   * A Lyapunov exponent, per step of the map.
   *
   * @param value finite, or minus infinity
   * @param standardError absent for minus infinity, and for a single step
   */
  record Exponent(double value, OptionalDouble standardError) {}
}
