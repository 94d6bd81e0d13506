package crease.unfolding.internal;

import crease.analysis.Paragraph;
import crease.analysis.Paragraph.Role;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.exact.interval.Range;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fields and the text that give the normal form at a collision. */
record NormalFormReport(ParameterLine line, Meeting.Regular meeting) {
  /** For L and then R, a short number within the enclosure of each coefficient, and its error. */
  Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    coefficients()
        .forEach((name, range) -> fields.put(name, new BigDecimal(shortest(range).toString())));
    Rational widest =
        coefficients().values().stream().map(Interval::width).reduce(Rational.ZERO, Rational::max);
    fields.put("error", widest.round(1, RoundingMode.UP));
    fields.put("across", across());
    fields.put("left", left());
    fields.put("degenerate", !degeneracies().isEmpty());
    return fields;
  }

  List<Paragraph> paragraphs() {
    List<Paragraph> text = new ArrayList<>();
    text.add(Role.STEP.of("Normal form (enclosed, and rounded here)"));
    List<String> words =
        coefficients().entrySet().stream()
            .map(one -> one.getKey() + "=" + shortest(one.getValue()).toShortString())
            .toList();
    text.add(Role.DETAIL.of(String.join(" ", words)));
    text.add(
        Role.DETAIL.of(
            "L is the side of the border where "
                + across()
                + " is "
                + left()
                + (meeting.speed().hasZero() ? "" : "; mu > 0 is above the collision")));
    degeneracies()
        .forEach(
            cause -> text.add(Role.DETAIL.of("degenerate, or within rounding of it: " + cause)));
    return text;
  }

  private static Rational shortest(Interval range) {
    return ShortNumbers.decimal(range);
  }

  private Map<String, Interval> coefficients() {
    Map<String, Interval> named = new LinkedHashMap<>();
    for (String side : List.of("L", "R")) {
      List<Range> ranges =
          (side.equals("L") != isTurned() ? meeting.left() : meeting.right()).coefficients();
      for (int k = 1; k <= ranges.size(); k++) {
        named.put(name(k, ranges.size()) + side, ranges.get(k - 1).exact());
      }
    }
    return named;
  }

  /** That of coefficient k of n. */
  private static String name(int k, int n) {
    if (k == 1 || k == n) {
      return k == 1 ? "tau" : "delta";
    }
    return n == 3 ? "sigma" : "sigma" + k;
  }

  private String across() {
    return line.family().variables().get(meeting.across());
  }

  /** Exchanging the sides turns mu into -mu. It is done so that mu rises with the parameter. */
  private boolean isTurned() {
    return meeting.speed().high() < 0;
  }

  private String left() {
    return isTurned() ? "larger" : "smaller";
  }

  private List<String> degeneracies() {
    List<String> causes = new ArrayList<>();
    if (meeting.speed().hasZero()) {
      causes.add(line.parameter() + " does not change mu to the first order");
    }
    if (meeting.left().atOne().hasZero() || meeting.right().atOne().hasZero()) {
      causes.add("a piece has the eigenvalue 1");
    }
    if (!meeting.kinked()) {
      causes.add("both pieces have the same derivative");
    }
    if (!meeting.observable()) {
      causes.add("an eigenvector lies in the border, so no change of coordinates gives this form");
    }
    return causes;
  }
}
