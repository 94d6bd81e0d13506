package crease.mapfile.internal;

import crease.model.MapFamily;
import crease.model.formula.Equations;
import crease.model.formula.Operation;
import crease.model.formula.Term;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the parameters that only {@link MapFamily#scales set the scale}. A term has degree d if
 * multiplying the variables and the parameter by any k &gt; 0 multiplies the term by k^d. The
 * parameter sets the scale if each next value has degree 1. The constant pi is tried as one more
 * parameter.
 */
public final class Scales {
  /** The degree of a term that is always 0, which has every degree. */
  private static final int ANY = Integer.MIN_VALUE;

  /** The degree of a term that has none. */
  private static final int NONE = Integer.MAX_VALUE;

  private static final int HIGHEST = 1000;

  private Scales() {}

  public static List<String> of(Equations equations) {
    Set<String> names = new LinkedHashSet<>(equations.parameters());
    if (equations.terms().stream().anyMatch(term -> term.operation() == Operation.PI)) {
      // A parameter of that name would share its value with the constant.
      if (!names.remove(Equations.PI)) {
        names.add(Equations.PI);
      }
    }
    return names.stream().filter(name -> isScale(equations, name)).toList();
  }

  private static boolean isScale(Equations equations, String parameter) {
    int[] degrees = new int[equations.size()];
    for (Term term : equations.terms()) {
      int[] operands = term.operands().stream().mapToInt(one -> degrees[one.index()]).toArray();
      int degree = degree(term, operands, parameter);
      if (degree != ANY && Math.abs(degree) > HIGHEST) {
        return false;
      }
      degrees[term.index()] = degree;
    }
    return equations.next().stream().allMatch(term -> common(degrees[term.index()], 1) == 1);
  }

  private static int degree(Term term, int[] of, String parameter) {
    return switch (term.operation()) {
      case NUMBER -> term.number().signum() == 0 ? ANY : 0;
      case UNDEFINED -> ANY;
      case VARIABLE -> 1;
      case PARAMETER, PI -> term.text().equals(parameter) ? 1 : 0;
      case NEGATE, ABS -> of[0];
      case ADD, SUBTRACT, MIN, MAX, MOD -> common(of[0], of[1]);
      case IF -> common(of[1], of[2]);
      case MULTIPLY -> of[0] == ANY || of[1] == ANY ? ANY : of[0] + of[1];
      case DIVIDE -> of[0] == ANY || of[1] == ANY ? ANY : of[0] - of[1];
      case LESS, AT_MOST -> common(of[0], of[1]) == NONE ? NONE : 0;
      case SIGN, AND, OR, NOT -> 0;
      case POWER -> common(common(of[0], of[1]), 0);
      case SQRT, EXP, LOG, SIN, COS, TAN, TANH, ATAN, FLOOR -> common(of[0], 0);
    };
  }

  private static int common(int first, int second) {
    if (first == ANY) {
      return second;
    }
    return second == ANY || first == second ? first : NONE;
  }
}
