package crease.proof;

import crease.model.MapFamily;
import crease.proof.prose.Prose;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** The sentences that the conclusions of theorems share. They follow a {@link Hypothesis}. */
public final class Theorem {
  /** What stands in the place of {@link #sensitivity} when condition 5 is not shown. */
  public static final String NO_SENSITIVITY =
      "Sensitive dependence is not shown, so this is no proof of chaos: such orbits can all tend to one point.";

  private static final int LONGEST_FORMULAS = 2000;

  private Theorem() {}

  /** The field {@code formulas}: a family's own in one line, if they are short enough to quote. */
  public static Optional<String> formulas(MapFamily family) {
    return family
        .equations()
        .map(equations -> String.join("; ", equations.statements()))
        .filter(text -> !text.isEmpty() && text.length() <= LONGEST_FORMULAS);
  }

  /** What a stable cycle of a least period is called, with its article. */
  public static String stableCycle(int period) {
    return period == 1 ? "a stable fixed point" : "a stable cycle of period " + period;
  }

  /** The clause that f has a cycle, which {@link #stableCycle} may name. */
  public static Prose attracts(String cycle) {
    return Prose.of(
        "$f$ has %s, which lies on no border and attracts all the orbits near it", cycle);
  }

  /**
   * What "there is" is followed by: the trap.
   *
   * @param where any words on where it lies, between commas
   */
  public static Prose trap(String where) {
    return Prose.of(
        "a non-empty compact set $X$%s that $f$ maps into its interior, so $X$ holds an attractor.",
        where);
  }

  /** The sentences that the orbits in a set X have at least this exponent, and are chaotic. */
  public static Prose orbits(List<String> variables, BigDecimal bound) {
    return orbits(variables, Prose.of("%s", bound), true);
  }

  /**
   * The sentences that the orbits in a set X have an exponent of at least this bound and, if that
   * is shown too, that f has sensitive dependence there.
   *
   * @param variables the map's; if there is only one, they are worded for the line
   */
  public static Prose orbits(List<String> variables, Prose bound, boolean sensitive) {
    boolean line = variables.size() == 1;
    Prose point = line ? Prose.name(variables.get(0)) : Prose.math("Z");
    Prose exponent =
        Prose.of(
            "The orbit of every $%s$ in $X$, whichever piece is taken on a border, has %s.",
            point,
            positiveExponent(Prose.math(line ? "|(f^n)'(%s)|" : "\\|Df^n(%s)\\|", point), bound));
    return sensitive
        ? exponent.then(sensitivity(line ? "open interval" : "non-empty open set", Prose.math("X")))
        : exponent;
  }

  /** What an orbit has if a norm of the derivatives along it grows at least so fast. */
  public static Prose positiveExponent(Prose norm, Prose bound) {
    return Prose.of(
        "a positive Lyapunov exponent: $\\liminf_{n\\to\\infty} \\frac{1}{n} \\ln %s \\ge %s$",
        norm, bound);
  }

  /** The sentence that so many exponents have the bound; empty for one. */
  public static Prose exponents(int expanding) {
    return expanding == 1
        ? Prose.EMPTY
        : Prose.of(
            "At least %s of the exponents meet that bound (hyperchaos): that many singular values of $Df^n(Z)$ grow so fast.",
            expanding);
  }

  /** The sentence that f has sensitive dependence in the set of this symbol. */
  public static Prose sensitivity(Prose set) {
    return sensitivity("non-empty open set", set);
  }

  private static Prose sensitivity(String part, Prose set) {
    return Prose.of(
        "And $f$ has sensitive dependence: for some $\\delta > 0$, every %s in $%s$ has an image of"
            + " diameter $\\delta$ or more under some iterate of $f$.",
        part, set);
  }
}
