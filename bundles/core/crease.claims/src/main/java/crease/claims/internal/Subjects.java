package crease.claims.internal;

import crease.claims.Finding;
import crease.model.MapFamily;
import crease.proof.Theorem;
import java.util.List;

/** What a theorem about many certificates has to know of their families. */
final class Subjects {
  private List<String> variables = List.of();
  private String onBorders = "";
  private boolean anyCarried;

  void add(Finding.Subject subject) {
    List<String> own = subject.family().variables();
    variables = variables.isEmpty() || variables.equals(own) ? own : MapFamily.PLANAR_VARIABLES;
    onBorders = onBorders.isEmpty() ? Theorem.onBorders(subject.family()) : onBorders;
    anyCarried |= subject.carried();
  }

  /** The variables that they share, or else those of the plane. */
  List<String> variables() {
    return variables.isEmpty() ? MapFamily.PLANAR_VARIABLES : variables;
  }

  /** See {@link Theorem#onBorders}. It is said if any of them needs it. */
  String onBorders() {
    return onBorders;
  }

  boolean anyCarried() {
    return anyCarried;
  }
}
