package crease.proof;

import crease.certificate.polytope.Collision;
import crease.exact.Interval;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import java.util.List;
import java.util.Optional;

/** The sentences that every statement of a theorem shares. */
public final class Theorem {
  /** What stands in the place of {@link #sensitivity} when condition 5 is not shown. */
  public static final String NO_SENSITIVITY =
      "Sensitive dependence is not shown, so this is no proof of chaos: such orbits can all tend to one point.";

  private static final int LONGEST_FORMULAS = 2000;

  private static final String CARRIED = ", given by the certificate's own formulas";

  private Theorem() {}

  /** A family's formulas in one line, if it has some and they are short enough to quote. */
  public static Optional<String> formulas(MapFamily family) {
    return family
        .equations()
        .map(equations -> String.join("; ", equations.statements()))
        .filter(text -> !text.isEmpty() && text.length() <= LONGEST_FORMULAS);
  }

  /** The sentences that say which maps f may be. */
  public static String subject(MapFamily family, ParameterBox box) {
    return maps(family, box) + definition(family);
  }

  /** The same, for a family that a certificate defines: its name alone vouches for nothing. */
  public static String subjectOfCarried(MapFamily family, ParameterBox box) {
    return maps(family, box) + definition(family, CARRIED) + onBorders(family);
  }

  /**
   * As {@link #subject}, for a theorem that follows the orbits on borders. It may be false of a map
   * that takes other limits there.
   *
   * @param carried whether a certificate defines the family
   */
  public static String subjectAsWritten(MapFamily family, ParameterBox box, boolean carried) {
    return maps(family, box)
        + definition(family, carried ? CARRIED : "")
        + family
            .equations()
            .map(text -> text.mayJump() ? " On a border, f follows the formulas as written." : "")
            .orElse(" If its pieces differ on a border, f takes the first.");
  }

  private static String maps(MapFamily family, ParameterBox box) {
    return (box.isSingle() ? "Let f be the map " : "Let f be any map in the box ")
        + (family.name() + " " + box).strip();
  }

  /** What follows the name and the parameters of the maps, from the end of that sentence on. */
  public static String definition(MapFamily family) {
    return definition(family, "") + onBorders(family);
  }

  /** The second argument stands in for formulas that cannot be quoted. */
  private static String definition(MapFamily family, String unquoted) {
    return formulas(family).map(formulas -> ", given by " + formulas).orElse(unquoted) + ".";
  }

  /** After a space, the sentence that narrows the maps of a box to one side of a collision. */
  public static String beside(Collision collision) {
    Interval at = collision.at();
    String where =
        at.isPoint()
            ? at.low().toString()
            : "a value between %s and %s".formatted(at.low(), at.high());
    return " Let %s be strictly %s the border collision, which is at %s."
        .formatted(collision.parameter(), collision.side(), where);
  }

  /** What a stable cycle of a least period is called, with its article. */
  public static String stableCycle(int period) {
    return period == 1 ? "a stable fixed point" : "a stable cycle of period " + period;
  }

  /** For formulas that may jump, a sentence after a space that says what f is there; else empty. */
  public static String onBorders(MapFamily family) {
    return family.equations().filter(Equations::mayJump).isPresent()
        ? " On a border, let f be its limit from any one side."
        : "";
  }

  /**
   * The sentences that the orbits in a set X have an exponent of at least this bound and, if that
   * is shown too, that f has sensitive dependence there.
   *
   * @param variables the map's; if there is only one, they are worded for the line
   */
  public static String orbits(List<String> variables, String bound, boolean sensitive) {
    if (variables.size() > 1) {
      return exponent(bound) + (sensitive ? " " + sensitivity("X") : "");
    }
    String x = variables.get(0);
    return exponent(x, "(f^n)'(" + x + ")", bound)
        + (sensitive ? " " + sensitivity("open interval", "X") : "");
  }

  /** After a space, the sentence that so many exponents have the bound; empty for one. */
  public static String exponents(int expanding) {
    return expanding == 1
        ? ""
        : " At least %s of the exponents meet that bound (hyperchaos): that many singular values of Df^n(Z) grow so fast."
            .formatted(expanding);
  }

  /** The sentence that the orbits in a set X have an exponent of at least this bound. */
  public static String exponent(String bound) {
    return exponent("Z", "Df^n(Z)", bound);
  }

  private static String exponent(String point, String derivative, String bound) {
    return "The orbit of every "
        + point
        + " in X, whichever piece is taken on a border, has a positive"
        + " Lyapunov exponent: liminf (1/n) ln |%s| >= %s.".formatted(derivative, bound);
  }

  /** The sentence that f has sensitive dependence in the set of this name. */
  public static String sensitivity(String set) {
    return sensitivity("non-empty open set", set);
  }

  private static String sensitivity(String part, String set) {
    return "And f has sensitive dependence: for some delta > 0, every %s in %s".formatted(part, set)
        + " has an image of diameter delta or more.";
  }
}
