package crease.claims.internal;

import crease.claims.Finding;
import crease.exact.Interval;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.Hypothesis;
import crease.proof.prose.Prose;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a theorem about many certificates has to know of their families. */
final class Subjects {
  /** Further families are not defined, so that memory does not grow with the file. */
  private static final int MOST_DEFINED = 10;

  private List<String> variables = List.of();
  private Prose onBorders = Prose.EMPTY;

  /** By name and formulas, since many files may give one name to their own. */
  private final Map<List<Object>, MapFamily> families = new LinkedHashMap<>();

  private final Map<String, Interval> hull = new LinkedHashMap<>();
  private boolean anyCarried;

  void add(Finding.Subject subject, ParameterBox box) {
    if (families.size() <= 1) {
      box.ranges()
          .forEach(
              (name, range) ->
                  hull.merge(
                      name,
                      range,
                      (a, b) -> new Interval(a.low().min(b.low()), a.high().max(b.high()))));
    }
    List<String> own = subject.family().variables();
    variables = variables.isEmpty() || variables.equals(own) ? own : MapFamily.PLANAR_VARIABLES;
    onBorders = onBorders.isEmpty() ? Hypothesis.onBorders(subject.family()) : onBorders;
    if (families.size() <= MOST_DEFINED) {
      families.putIfAbsent(
          List.of(subject.family().name(), subject.family().definition()), subject.family());
    }
    anyCarried |= subject.carried();
  }

  /** The variables that they share, or else those of the plane. */
  List<String> variables() {
    return variables.isEmpty() ? MapFamily.PLANAR_VARIABLES : variables;
  }

  /** Sentences with the families' formulas, and {@link Hypothesis#onBorders} if any needs that. */
  Prose definitions() {
    return Prose.joined(
            " ",
            families.values().stream()
                .limit(MOST_DEFINED)
                .map(family -> Hypothesis.definition(family, families.size() == 1))
                .toList())
        .then(
            Prose.text(
                families.size() > MOST_DEFINED ? "The certificates have further families." : ""))
        .then(onBorders);
  }

  /** A sentence on where the parameters lie, if all are of one family. */
  Prose extent() {
    return families.size() != 1 || hull.isEmpty()
        ? Prose.EMPTY
        : Prose.of(
            "All are among the maps %s, though they need not fill that box.",
            Hypothesis.values(new ParameterBox(hull)));
  }

  boolean anyCarried() {
    return anyCarried;
  }
}
