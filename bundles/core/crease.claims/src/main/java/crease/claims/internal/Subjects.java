package crease.claims.internal;

import crease.claims.Finding;
import crease.model.MapFamily;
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

  private boolean anyCarried;

  void add(Finding.Subject subject) {
    List<String> own = subject.family().variables();
    variables = variables.isEmpty() || variables.equals(own) ? own : MapFamily.PLANAR_VARIABLES;
    onBorders = onBorders.equals(Prose.EMPTY) ? Hypothesis.onBorders(subject.family()) : onBorders;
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
            families.values().stream().limit(MOST_DEFINED).map(Hypothesis::definition).toList())
        .then(
            Prose.text(
                families.size() > MOST_DEFINED ? "The certificates have further families." : ""))
        .then(onBorders);
  }

  boolean anyCarried() {
    return anyCarried;
  }
}
