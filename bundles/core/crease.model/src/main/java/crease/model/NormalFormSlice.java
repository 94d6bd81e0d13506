package crease.model;

import crease.exact.Rational;
import crease.model.formula.Equations;
import crease.model.formula.Formulas;
import crease.model.formula.Term;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    String formula() {
      return (negated ? "-" : "") + parameter;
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
  private volatile @Nullable Equations written;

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
  public Optional<Equations> asFormulas() {
    Equations known = written;
    if (known == null) {
      known = write();
      written = known;
    }
    return Optional.of(known);
  }

  @Override
  public Optional<String> definition() {
    return Optional.of("x' = " + nextX() + "; y' = " + nextY());
  }

  @Override
  public Optional<String> editableText() {
    return definition().map(text -> text.replace("; ", "\n"));
  }

  private Equations write() {
    Formulas formulas =
        new Formulas(PLANAR_VARIABLES, parameters().stream().map(Parameter::name).toList());
    List<Term> next = List.of(formulas.number(nextX()), formulas.number(nextY()));
    return formulas.equations(List.of(new Formulas.Rule(List.of(), next)), "");
  }

  private String nextX() {
    String mu = entries.mu.map(Entry::formula).orElse("1");
    return bySide(entries.tauL, entries.tauR) + " + y + " + mu;
  }

  private String nextY() {
    return "-" + bySide(entries.deltaL, entries.deltaR);
  }

  private static String bySide(Entry left, Entry right) {
    return "if(x <= 0, " + left.formula() + ", " + right.formula() + ")*x";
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
