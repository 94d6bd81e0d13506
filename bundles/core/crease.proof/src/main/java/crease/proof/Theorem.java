package crease.proof;

import crease.model.MapFamily;
import java.util.Optional;

/** The sentences that every statement of a theorem shares. */
public final class Theorem {
  /** What stands in the place of {@link #sensitivity} when condition 5 is not shown. */
  public static final String NO_SENSITIVITY =
      "Sensitive dependence is not shown, so this is no proof of chaos: such orbits can all tend to one point.";

  private static final int LONGEST_FORMULAS = 2000;

  private Theorem() {}

  /** A family's formulas in one line, if it has some and they are short enough to quote. */
  static Optional<String> formulas(MapFamily family) {
    return family
        .equations()
        .map(equations -> String.join("; ", equations.statements()))
        .filter(text -> !text.isEmpty() && text.length() <= LONGEST_FORMULAS);
  }

  /** The sentence that the orbits in a set X have an exponent of at least this bound. */
  public static String exponent(String bound) {
    return "The orbit of every Z in X, whichever piece is taken on a border, has a positive"
        + " Lyapunov exponent: liminf (1/n) ln |Df^n(Z)| >= "
        + bound
        + ".";
  }

  /** The sentence that f has sensitive dependence in the set of this name. */
  public static String sensitivity(String set) {
    return "And f has sensitive dependence: for some delta > 0, every non-empty open set in "
        + set
        + " has an image of diameter delta or more.";
  }
}
