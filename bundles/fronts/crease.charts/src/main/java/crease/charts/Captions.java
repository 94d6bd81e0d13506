package crease.charts;

import crease.charts.internal.text.MathTitle;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.MapFiles;
import crease.model.NormalForm;
import crease.model.ParameterBox;
import crease.model.Piece;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofResult;
import crease.proof.Verdict;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;

/** The words above a figure, as markup. */
public final class Captions {
  private static final Pattern GREEK_NAME = Pattern.compile("([a-z]+)([A-Z]?|\\d+)");
  private static final Map<String, String> GREEK =
      Map.ofEntries(
          Map.entry("alpha", "α"),
          Map.entry("beta", "β"),
          Map.entry("gamma", "γ"),
          Map.entry("delta", "δ"),
          Map.entry("epsilon", "ε"),
          Map.entry("theta", "θ"),
          Map.entry("lambda", "λ"),
          Map.entry("mu", "μ"),
          Map.entry("nu", "ν"),
          Map.entry("rho", "ρ"),
          Map.entry("sigma", "σ"),
          Map.entry("tau", "τ"),
          Map.entry("phi", "φ"),
          Map.entry("omega", "ω"));
  private static final Pattern SPELLED =
      Pattern.compile("\\b((tau|delta)[LR]|mu|[pq]M(in|ax)|[fFHJpqSTUV])\\b");
  private static final Pattern MINUS = Pattern.compile("(?<=[ (])-(?=\\d)");
  private static final int LONGEST_NUMBER = 26;
  private static final int LONGEST_FORMULAS = 160;
  private static final int LONGEST_REASON = 220;

  private Captions() {}

  /** The family and its parameters. */
  public static String map(Problem problem) {
    return map(problem.family(), problem.box());
  }

  /** The same. A map that was typed has no name of its own, and is shown by its formulas. */
  public static String map(MapFamily family, ParameterBox box) {
    String name =
        family
            .equations()
            .filter(any -> family.name().equals(MapFiles.TYPED))
            .map(equations -> String.join("; ", equations.statements()))
            .filter(text -> !text.isEmpty() && text.length() <= LONGEST_FORMULAS)
            .orElse(family.name());
    return map(name, box);
  }

  /** The family of this name and its parameters. */
  public static String map(String family, ParameterBox box) {
    return HouseStyle.literal(family)
        + (box.ranges().isEmpty() ? "" : ": ")
        + box.ranges().keySet().stream()
            .map(name -> assignment(name, box))
            .collect(Collectors.joining(", "));
  }

  private static String assignment(String name, ParameterBox box) {
    return box.formulas().containsKey(name)
        ? "$" + symbol(name) + "$ = " + HouseStyle.literal(box.written(name))
        : equation(name, box.range(name));
  }

  /** An equation between a name and a number that is written out already. */
  public static String value(String name, String number) {
    return "$" + symbol(name) + " = " + number.replace('-', '−') + "$";
  }

  /** The name of a variable, as an axis shows it: x1 has a subscript. */
  public static String variable(String name) {
    return "$" + symbol(name) + "$";
  }

  /** The name that is typed for a symbol, such as tauL for τL. */
  public static String spelled(String symbol) {
    return GREEK.entrySet().stream()
        .filter(letter -> symbol.startsWith(letter.getValue()))
        .map(letter -> letter.getKey() + symbol.substring(1))
        .findFirst()
        .orElse(symbol);
  }

  /** The four parameters of a normal form with mu = 1. */
  public static String form(NormalForm form) {
    return String.join(
        ", ",
        equation("tauL", form.tauL()),
        equation("deltaL", form.deltaL()),
        equation("tauR", form.tauR()),
        equation("deltaR", form.deltaR()),
        equation("mu", form.mu()));
  }

  /** A symbol with a piece's name as its subscript, such as A_L. */
  public static String subscripted(String symbol, Piece piece) {
    return piece.name().matches("\\p{Alnum}+")
        ? "$" + symbol + "_{" + piece.name() + "}$"
        : "$" + symbol + "$[" + HouseStyle.literal(piece.name()) + "]";
  }

  /** What was proved, or why nothing was. */
  public static String verdict(ProofResult result) {
    if (result.proof().isPresent()) {
      Proof proof = result.proof().get();
      return "Chaos is proved (%s): the Lyapunov exponent is at least %s."
          .formatted(HouseStyle.literal(proof.method()), proof.exponentBound().toPlainString());
    }
    return (result.verdict() == Verdict.NOT_APPLICABLE ? "No proof was tried" : "Undecided")
        + ": "
        + reason(result);
  }

  /** Changes the markup of a chart's title and of each of its notes. */
  public static void reword(JFreeChart chart, UnaryOperator<String> change) {
    chart.setSubtitles(
        IntStream.range(0, chart.getSubtitleCount())
            .mapToObj(chart::getSubtitle)
            .map(title -> title instanceof MathTitle words ? words.reworded(change) : title)
            .toList());
  }

  /** Why a result has no proof, cut short if that is long. */
  public static String reason(ProofResult result) {
    String reason = result.reason().orElseThrow();
    return typeset(
        reason.length() > LONGEST_REASON ? reason.substring(0, LONGEST_REASON) + "…" : reason);
  }

  /**
   * Turns a report's plain text into markup, with symbols for names such as tauL and signs such as
   * {@code <=}.
   */
  public static String typeset(String text) {
    String signs =
        MINUS
            .matcher(text)
            .replaceAll("−")
            .replace("^2", "²")
            .replace("<=", "≤")
            .replace(">=", "≥");
    return SPELLED
        .matcher(HouseStyle.literal(signs))
        .replaceAll(name -> Matcher.quoteReplacement("$" + symbol(name.group()) + "$"));
  }

  private static String equation(String name, Interval range) {
    if (range.isPoint()) {
      return equation(name, range.low());
    }
    return "$%s ≤ %s ≤ %s$".formatted(range.low(), symbol(name), range.high()).replace('-', '−');
  }

  /** The exact value, unless it is too long to read; then it is marked as rounded. */
  private static String equation(String name, Rational value) {
    boolean exact = value.toString().length() <= LONGEST_NUMBER;
    String digits = exact ? value.toString() : value.toShortString();
    return "$" + symbol(name) + (exact ? " = " : " ≈ ") + digits.replace('-', '−') + "$";
  }

  /** Markup for a value as an equation, or for a range as two inequalities. */
  public static String range(String name, Interval range) {
    return range.isPoint()
        ? equation(name, range.low())
        : ("$" + range.low() + " ≤ ").replace('-', '−')
            + symbol(name)
            + (" ≤ " + range.high() + "$").replace('-', '−');
  }

  /** A name for use in a formula: tauL is a Greek letter with a subscript. */
  static String symbol(String name) {
    Matcher parts = GREEK_NAME.matcher(name);
    if (parts.matches() && GREEK.containsKey(parts.group(1))) {
      return GREEK.get(parts.group(1))
          + (parts.group(2).isEmpty() ? "" : "_{" + parts.group(2) + "}");
    }
    if (name.matches("[a-zA-Z]\\d+")) {
      return name.charAt(0) + "_{" + name.substring(1) + "}";
    }
    return name.matches("[pq]M(in|ax)")
        ? name.charAt(0) + "_{m" + name.substring(2) + "}"
        : HouseStyle.literal(name);
  }
}
