package crease.orbits;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** What one orbit of a map of any dimension suggests of its exponents. It proves nothing. */
@ProviderType
public sealed interface Spectrum {
  /** The word for this outcome in JSON and CSV. */
  String status();

  /** One for each variable, largest first, if the orbit has them. */
  default List<Estimate.Exponent> exponents() {
    return List.of();
  }

  /** What an estimate for planar pieces says. */
  static Spectrum of(Estimate estimate) {
    return estimate instanceof Estimate.Bounded orbit
        ? new Bounded(List.of(orbit.largest(), orbit.smallest()))
        : new Diverged();
  }

  /** The orbit seems to go to infinity. */
  record Diverged() implements Spectrum {
    @Override
    public String status() {
      return "diverged";
    }
  }

  /** The orbit left the domain of a formula, or of its derivative. */
  record Undefined(DomainExit exit) implements Spectrum {
    @Override
    public String status() {
      return "undefined";
    }
  }

  /** The orbit stayed bounded. */
  record Bounded(@Override List<Estimate.Exponent> exponents) implements Spectrum {
    /** An exponent this near 0 may be 0, whatever its standard error. */
    private static final double ROUNDING = 1e-12;

    public Bounded {
      exponents = List.copyOf(exponents);
    }

    @Override
    public String status() {
      return "bounded";
    }

    /**
     * The dimension of Kaplan and Yorke: how many exponents, from the largest and with a fraction
     * of the last, add up to 0. A negative one within two standard errors of 0 counts as 0, so that
     * noise does not turn an invariant circle into a point.
     */
    public double dimension() {
      double sum = 0;
      for (int k = 0; k < exponents.size(); k++) {
        double value = exponents.get(k).value();
        double noise = 2 * exponents.get(k).standardError().orElse(0) + ROUNDING;
        if (value < -noise && sum + value < 0) {
          return k + Math.abs(sum / value);
        }
        sum = Math.max(0, sum + value);
      }
      return exponents.size();
    }
  }
}
