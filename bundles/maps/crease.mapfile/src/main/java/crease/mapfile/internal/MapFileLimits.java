package crease.mapfile.internal;

import crease.base.BadInputException;

/** The most that a map file may hold. The table in docs/reference/formulas.md repeats these. */
final class MapFileLimits {
  static final int FILE_CHARACTERS = 100_000;
  static final int PARAMETERS = 16;
  static final int PIECES = 32;
  static final int INEQUALITIES = 16;
  static final int NAME_CHARACTERS = 60;
  static final int FORMULA_CHARACTERS = 1000;

  // Of a formula's numerator and denominator, once multiplied out.
  static final int TERMS = 100;
  static final int DEGREE = 12;
  static final int DIGITS = 1000;

  /** The most affine maps that may enclose one piece over one parameter box. */
  static final int ENCLOSING_MAPS = 256;

  /** The most pieces that are found from formulas. */
  static final int FOUND_PIECES = 256;

  /** Ranged parameters, and numbers that are not rational. */
  static final int ENCLOSED_NUMBERS = 512;

  private MapFileLimits() {}

  static BadInputException past(int limit, String what) {
    return new BadInputException("past the limit of " + limit + " " + what + "; simplify it");
  }
}
