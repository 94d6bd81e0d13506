package crease.proof.prose;

import crease.model.formula.Operation;
import crease.model.formula.Term;
import java.util.Locale;
import java.util.Map;

/** Sets a term in LaTeX, with the brackets that it needs. Not for several threads at once. */
final class TermTex {
  /** A formula is nested too deeply for TeX, or repeats its parts too often to be written out. */
  static final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** How tightly what is set holds together, from the loosest. */
  private enum Binding {
    EITHER,
    BOTH,
    COMPARISON,
    MODULO,
    SUM,
    PRODUCT,
    POWER,
    ATOM
  }

  private record Typeset(String tex, Binding binding) {
    /** As the operand of something that needs it to hold at least so tightly. */
    String within(Binding least) {
      return binding.compareTo(least) >= 0 ? tex : enclosed("(", tex, ")");
    }
  }

  /** TeX has 255 levels of groups, and each level here opens up to six. */
  private static final int DEEPEST = 30;

  private static final int MOST_TERMS = 10_000;
  private static final int LONGEST_UNBROKEN = 120;

  private final Symbols symbols;
  private final Map<Term, String> names;
  private final Map<Term, Boolean> assumed;
  private int terms;

  /**
   * A typesetter.
   *
   * @param names the terms that are to be set by a name
   * @param assumed conditions that are known, so that only one branch of their {@code if} is set
   */
  TermTex(Symbols symbols, Map<Term, String> names, Map<Term, Boolean> assumed) {
    this.symbols = symbols;
    this.names = names;
    this.assumed = assumed;
  }

  /**
   * The term, to stand between dollar signs.
   *
   * @throws TooLargeException if it cannot be set
   */
  String of(Term term) {
    return set(term, 0).tex();
  }

  private Typeset set(Term term, int depth) {
    if (depth > DEEPEST || ++terms > MOST_TERMS) {
      throw new TooLargeException();
    }
    if (names.containsKey(term)) {
      return atom(symbols.of(names.get(term)));
    }
    return switch (term.operation()) {
      case NUMBER -> number(Tex.number(term.text()));
      case PI -> atom("\\pi");
      case VARIABLE, PARAMETER -> atom(symbols.of(term.text()));
      case UNDEFINED -> atom("\\mbox{undefined}");
      case IF -> choice(term, depth);
      case ADD, SUBTRACT, NEGATE, MULTIPLY, DIVIDE, MOD, POWER -> arithmetic(term, depth);
      case LESS, AT_MOST, AND, OR, NOT -> condition(term, depth);
      case SQRT, EXP, LOG, SIN, COS, TAN, TANH, ATAN, ABS, MIN, MAX, SIGN, FLOOR ->
          atom(function(term, depth));
    };
  }

  private Typeset arithmetic(Term term, int depth) {
    Operation operation = term.operation();
    // A long sum or product leans to the left, and opens no group there.
    boolean leans =
        operation == Operation.ADD
            || operation == Operation.SUBTRACT
            || operation == Operation.MULTIPLY;
    Typeset u = set(term.operand(0), leans ? depth : depth + 1);
    if (operation == Operation.NEGATE) {
      return new Typeset("-" + u.within(Binding.PRODUCT), Binding.SUM);
    }
    Typeset v = set(term.operand(1), depth + 1);
    return switch (operation) {
      case ADD ->
          new Typeset(u.within(Binding.SUM) + " + " + v.within(Binding.PRODUCT), Binding.SUM);
      case SUBTRACT ->
          new Typeset(u.within(Binding.SUM) + " - " + v.within(Binding.PRODUCT), Binding.SUM);
      case MULTIPLY -> product(u, v);
      case DIVIDE -> new Typeset("\\frac{" + u.tex() + "}{" + v.tex() + "}", Binding.PRODUCT);
      case MOD ->
          new Typeset(
              u.within(Binding.POWER) + " \\bmod " + v.within(Binding.POWER), Binding.MODULO);
      default -> new Typeset("{" + u.within(Binding.ATOM) + "}^{" + v.tex() + "}", Binding.POWER);
    };
  }

  /** A dot stands only where the factors would else read as one number. */
  private static Typeset product(Typeset u, Typeset v) {
    String second = v.within(Binding.PRODUCT);
    String sign = second.matches("(?s)\\{*(?:[0-9]|\\\\frac).*") ? " \\cdot " : "\\,";
    return u.binding() == Binding.SUM && isNegatedProduct(u.tex())
        ? new Typeset(u.tex() + sign + second, Binding.SUM)
        : new Typeset(u.within(Binding.PRODUCT) + sign + second, Binding.PRODUCT);
  }

  /** Whether a sum has no sign but its first: (-a) x is set as -a x. */
  private static boolean isNegatedProduct(String sum) {
    return sum.startsWith("-") && !sum.contains(" + ") && !sum.contains(" - ");
  }

  private Typeset condition(Term term, int depth) {
    Term first = term.operand(0);
    if (term.operation() == Operation.NOT) {
      return new Typeset(
          "\\mbox{not }" + set(first, depth + 1).within(Binding.ATOM), Binding.COMPARISON);
    }
    Term second = term.operand(1);
    if (term.operation() == Operation.OR) {
      return connected(first, "or", second, Binding.EITHER, depth);
    }
    if (term.operation() == Operation.AND) {
      return isChain(first, second)
          ? new Typeset(
              side(first, 0, depth)
                  + rising(first)
                  + side(first, 1, depth)
                  + rising(second)
                  + side(second, 1, depth),
              Binding.COMPARISON)
          : connected(first, "and", second, Binding.BOTH, depth);
    }

    String falling = term.operation() == Operation.LESS ? " > " : " \\ge ";
    return new Typeset(
        isWrittenFalling(term)
            ? side(term, 1, depth) + falling + side(term, 0, depth)
            : side(term, 0, depth) + rising(term) + side(term, 1, depth),
        Binding.COMPARISON);
  }

  /** The parser turns x &gt; 0 into 0 &lt; x. Either way of setting it says the same. */
  private static boolean isWrittenFalling(Term comparison) {
    return comparison.text().isEmpty()
        ? comparison.operand(1).varies() && !comparison.operand(0).varies()
        : comparison.text().matches("[^<≤]*[>≥][^<≤]*");
  }

  /** An "and" within an "or" gets brackets too, so that no reader needs a rule. */
  private Typeset connected(Term first, String word, Term second, Binding binding, int depth) {
    Typeset u = set(first, depth + 1);
    return new Typeset(
        (u.binding() == binding ? u.tex() : u.within(Binding.COMPARISON))
            + "\\mbox{ "
            + word
            + " }\\allowbreak "
            + set(second, depth + 1).within(Binding.COMPARISON),
        binding);
  }

  /** Whether two conditions are as in 0 &lt; x &lt; 1. */
  private static boolean isChain(Term first, Term second) {
    return isComparison(first)
        && isComparison(second)
        && first.operand(1).equals(second.operand(0));
  }

  private static boolean isComparison(Term term) {
    return term.operation() == Operation.LESS || term.operation() == Operation.AT_MOST;
  }

  private String side(Term comparison, int place, int depth) {
    return set(comparison.operand(place), depth + 1).within(Binding.SUM);
  }

  private static String rising(Term comparison) {
    return comparison.operation() == Operation.LESS ? " < " : " \\le ";
  }

  private Typeset choice(Term term, int depth) {
    Boolean holds = assumed.get(term.operand(0));
    if (holds != null) {
      return set(term.operand(holds ? 1 : 2), depth);
    }
    return atom(
        enclosed(
            "(",
            "%s\\mbox{ if }%s\\mbox{, else }%s"
                .formatted(
                    argument(term, 1, depth), argument(term, 0, depth), argument(term, 2, depth)),
            ")"));
  }

  private String function(Term term, int depth) {
    String u = argument(term, 0, depth);
    String own = "\\" + term.operation().name().toLowerCase(Locale.ROOT);
    return switch (term.operation()) {
      case SQRT -> "\\sqrt{" + u + "}";
      case ABS -> bars(u);
      case FLOOR -> enclosed("\\lfloor ", u, "\\rfloor ");
      case MIN, MAX -> own + enclosed("(", u + ", " + argument(term, 1, depth), ")");
      case LOG -> "\\ln" + enclosed("(", u, ")");
      case ATAN -> "\\arctan" + enclosed("(", u, ")");
      case SIGN -> "\\mathop{\\mathrm{sgn}}" + enclosed("(", u, ")");
      default -> own + enclosed("(", u, ")");
    };
  }

  private String argument(Term term, int place, int depth) {
    return set(term.operand(place), depth + 1).tex();
  }

  /** A number of a formula has no sign, but may be a fraction or have a power of ten. */
  private static Typeset number(String tex) {
    return tex.matches("[0-9.]+") ? atom(tex) : new Typeset("(" + tex + ")", Binding.ATOM);
  }

  private static Typeset atom(String tex) {
    return new Typeset(tex, Binding.ATOM);
  }

  /** Outer bars are taller, or else |a|x|b| could be read in two ways. */
  private static String bars(String tex) {
    if (tex.contains("\\frac")) {
      return "\\left|" + tex + "\\right|";
    }
    if (tex.contains("\\bigl|")) {
      return "\\Bigl|" + tex + "\\Bigr|";
    }
    return tex.contains("|") || tex.startsWith("-") ? "\\bigl|" + tex + "\\bigr|" : "|" + tex + "|";
  }

  /** Brackets grow only about a short formula, since no line is broken between those that do. */
  private static String enclosed(String left, String tex, String right) {
    if (tex.contains("\\frac") && tex.length() > LONGEST_UNBROKEN) {
      return "\\biggl" + left + tex + "\\biggr" + right;
    }
    return tex.contains("\\frac") ? "\\left" + left + tex + "\\right" + right : left + tex + right;
  }
}
