package crease.charts.internal.curves;

import crease.base.BadInputException;
import crease.base.Names;
import crease.charts.AxisScale;
import crease.charts.internal.layers.Panel;
import crease.model.formula.Equations;
import crease.model.formula.Formulas;
import crease.model.formula.Operation;
import crease.model.formula.PlainEvaluator;
import crease.model.formula.Term;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The curve on which two formulas are equal.
 *
 * @param names those that the formulas use
 */
record CurveEquation(String left, String right, List<String> names) implements UserCurve {
  private static final Pattern EQUALS = Pattern.compile("(?<![<>=])==?");

  /** A word that is no function's name. */
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}0-9_]*+(?! *\\()");

  private static final List<String> KEYWORDS = List.of("pi", "π", "and", "or", "not", "mod");

  /** Reads it with any names, since those of the axes are not known until the figure is made. */
  static CurveEquation read(String text) {
    String[] sides = EQUALS.split(text, -1);
    if (sides.length != 2 || sides[0].isBlank() || sides[1].isBlank()) {
      throw new BadInputException(
          "--curve %s must be two formulas with one = between them, as in \"2*a + b = 4\""
              .formatted(Names.quote(text)));
    }
    List<String> words =
        WORD.matcher(text)
            .results()
            .map(MatchResult::group)
            .filter(word -> !KEYWORDS.contains(word))
            .toList();
    Formulas formulas = new Formulas(List.of(), words);
    List<String> names =
        Stream.of(sides)
            .flatMap(side -> formulas.partsOf(parse(formulas, side.strip())).stream())
            .filter(term -> term.operation() == Operation.PARAMETER)
            .map(Term::text)
            .distinct()
            .toList();
    return new CurveEquation(sides[0].strip(), sides[1].strip(), names);
  }

  @Override
  public String label() {
    return Typeset.formula(left + " = " + right);
  }

  @Override
  public boolean suits(AxisNames axes, Map<String, Double> parameters) {
    return names.stream().allMatch(name -> isAxis(name, axes) || parameters.containsKey(name));
  }

  @Override
  public List<List<Point2D>> lines(Panel panel, Map<String, Double> parameters) {
    AxisNames axes = AxisNames.of(panel);
    requireFit(axes, parameters);
    List<String> variables = Stream.concat(axes.across().stream(), axes.up().stream()).toList();
    List<String> fixed = parameters.keySet().stream().filter(name -> !isAxis(name, axes)).toList();
    Equations sides = asMap(variables, fixed);
    PlainEvaluator evaluator =
        new PlainEvaluator(sides, fixed.stream().mapToDouble(parameters::get).toArray());
    AxisScale across = resolved(AxisScale.of(panel.across()));
    AxisScale up = resolved(AxisScale.of(panel.up()));
    double[] point = new double[variables.size()];
    return ZeroSet.of(
        (x, y) -> {
          Arrays.fill(point, up.doubleAt(y));
          Arrays.fill(point, 0, axes.across().size(), across.doubleAt(x));
          return evaluator.step(point).isPresent() ? Double.NaN : point[0] - point[1];
        });
  }

  /** A map, as the evaluator takes, whose first two next values are the two sides. */
  private Equations asMap(List<String> variables, List<String> fixed) {
    Formulas formulas = new Formulas(variables, fixed);
    List<Term> next =
        IntStream.range(0, variables.size())
            .mapToObj(i -> parse(formulas, i == 0 ? left : right))
            .toList();
    return formulas.equations(List.of(new Formulas.Rule(List.of(), next)), toString());
  }

  private void requireFit(AxisNames axes, Map<String, Double> parameters) {
    String known =
        "the figure's axes are %s and %s".formatted(axes.across().get(0), axes.up().get(0));
    for (String name : names) {
      if (!isAxis(name, axes) && !parameters.containsKey(name)) {
        throw new BadInputException(
            "--curve %s names %s, which is no axis and no fixed parameter; %s"
                .formatted(Names.quote(toString()), Names.quote(name), known));
      }
    }
    if (names.stream().noneMatch(name -> isAxis(name, axes))) {
      throw new BadInputException(
          "--curve %s names no axis; %s".formatted(Names.quote(toString()), known));
    }
  }

  private static AxisScale resolved(AxisScale scale) {
    if (!ZeroSet.resolves(scale.doubleAt(0), scale.doubleAt(1))) {
      throw new BadInputException(
          "the range of %s is too narrow to trace an equation; give --curve its points in a file"
              .formatted(scale.name()));
    }
    return scale;
  }

  private static boolean isAxis(String name, AxisNames axes) {
    return axes.across().contains(name) || axes.up().contains(name);
  }

  private static Term parse(Formulas formulas, String side) {
    try {
      return formulas.number(side);
    } catch (BadInputException e) {
      throw new BadInputException("--curve: " + e.getMessage(), e);
    }
  }

  @Override
  public String toString() {
    return left + " = " + right;
  }
}
