package crease.model;

import crease.exact.Rational;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A family that is the {@link NormalForm} by construction: it says which of its parameters gives
 * each coefficient, and its maps follow from that alone. Work on many points may therefore read the
 * normal form from the parameters, without building each map.
 */
@ConsumerType
public abstract class NormalFormSlice implements MapFamily {
  /** A parameter of the family, or its negative. */
  public record Entry(String parameter, boolean negated) {
    public static Entry of(String parameter) {
      return new Entry(parameter, false);
    }

    public static Entry minus(String parameter) {
      return new Entry(parameter, true);
    }

    Rational at(ParameterBox point) {
      return negated ? point.value(parameter).negate() : point.value(parameter);
    }
  }

  /**
   * The parameter that gives each coefficient of the normal form.
   *
   * @param mu empty for mu = 1
   */
  public record Entries(Entry tauL, Entry deltaL, Entry tauR, Entry deltaR, Optional<Entry> mu) {
    /** The normal form at a point. */
    public NormalForm at(ParameterBox point) {
      return new NormalForm(
          tauL.at(point),
          deltaL.at(point),
          tauR.at(point),
          deltaR.at(point),
          mu.map(entry -> entry.at(point)).orElse(Rational.ONE));
    }
  }

  private final Entries entries;

  protected NormalFormSlice(Entries entries) {
    this.entries = entries;
  }

  public final Entries entries() {
    return entries;
  }

  /** The parameter that gives mu, unless it gives another coefficient as well. */
  @Override
  public List<String> scales() {
    List<String> others =
        Stream.of(entries.tauL, entries.deltaL, entries.tauR, entries.deltaR)
            .map(Entry::parameter)
            .toList();
    return entries.mu.map(Entry::parameter).filter(name -> !others.contains(name)).stream()
        .toList();
  }

  @Override
  public final PiecewiseMap at(ParameterBox point) {
    return entries.at(point).map();
  }

  /** The maps are affine in the parameters, so those at the corners span them all. */
  @Override
  public final MapEnclosure enclose(ParameterBox box) {
    return MapEnclosure.spanning(box.corners().stream().map(this::at).toList());
  }
}
