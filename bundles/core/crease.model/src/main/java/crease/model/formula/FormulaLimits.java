package crease.model.formula;

/** The most that a text may hold. The table in docs/reference/formulas.md repeats these. */
final class FormulaLimits {
  static final int CHARACTERS = 100_000;
  static final int VARIABLES = 16;
  static final int PARAMETERS = 256;
  static final int NAME_CHARACTERS = 60;

  /** Brackets, signs and functions within each other, and abbreviations used before their line. */
  static final int NESTING = 100;

  /** Different numbers, names and operations. */
  static final int TERMS = 5000;

  /** Operations of which each needs the result of the one before. */
  static final int CHAIN = 600;

  private FormulaLimits() {}
}
