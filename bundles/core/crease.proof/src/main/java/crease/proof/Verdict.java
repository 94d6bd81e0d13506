package crease.proof;

/** How a search for a proof ended. */
public enum Verdict {
  /** Proved, in exact arithmetic. */
  CHAOS("chaos"),
  /** No proof was found. This never means that there is no chaos. */
  UNDECIDED("undecided"),
  /** The map is outside the assumptions of every method that was asked for. */
  NOT_APPLICABLE("not-applicable");

  private final String word;

  Verdict(String word) {
    this.word = word;
  }

  /** The word in reports, JSON and CSV. */
  @Override
  public String toString() {
    return word;
  }
}
