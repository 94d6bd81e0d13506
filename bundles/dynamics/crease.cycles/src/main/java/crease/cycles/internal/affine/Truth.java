package crease.cycles.internal.affine;

/** The answer to a question about numbers that may only be enclosed. */
public enum Truth {
  NO,
  CANNOT_TELL,
  YES;

  public Truth and(Truth other) {
    return compareTo(other) <= 0 ? this : other;
  }
}
