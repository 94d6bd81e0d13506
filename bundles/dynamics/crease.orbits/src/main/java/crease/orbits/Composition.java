package crease.orbits;

import java.util.function.IntUnaryOperator;

/** The composition (a x + b y + e, c x + d y + f) of the pieces along a word, in doubles. */
record Composition(double a, double b, double c, double d, double e, double f) {
  /** The composition along the empty word. */
  static final Composition IDENTITY = new Composition(1, 0, 0, 1, 0, 0);

  /** A number this close to a threshold may be on either side of it, because of rounding. */
  private static final double DOUBT = 1e-12;

  static Composition of(RoundedMap map, int[] word) {
    Composition composition = IDENTITY;
    for (int piece : word) {
      composition = composition.then(map, piece);
    }
    return composition;
  }

  /** With one more letter at the end of the word. */
  Composition then(RoundedMap map, int piece) {
    return new Composition(
        map.tangentX(piece, a, c),
        map.tangentX(piece, b, d),
        map.tangentY(piece, a, c),
        map.tangentY(piece, b, d),
        map.nextX(piece, e, f),
        map.nextY(piece, e, f));
  }

  /** The composition along the word repeated twice. */
  Composition squared() {
    return new Composition(
        a * a + b * c,
        a * b + b * d,
        c * a + d * c,
        c * b + d * d,
        a * e + b * f + e,
        c * e + d * f + f);
  }

  Position apply(Position z) {
    return new Position(a * z.x() + b * z.y() + e, c * z.x() + d * z.y() + f);
  }

  /** Not finite if a multiplier is 1. */
  Position fixedPoint() {
    double determinant = (1 - a) * (1 - d) - b * c;
    return new Position(((1 - d) * e + b * f) / determinant, (c * e + (1 - a) * f) / determinant);
  }

  /** Whether both multipliers lie clearly inside the unit circle. */
  boolean isStable() {
    return hasMultipliersWithin(-DOUBT);
  }

  /** Whether neither lies clearly outside it. */
  boolean mayBeStable() {
    return hasMultipliersWithin(DOUBT);
  }

  private boolean hasMultipliersWithin(double margin) {
    double determinant = a * d - b * c;
    return determinant < 1 + margin && Math.abs(a + d) < 1 + determinant + margin;
  }

  /** Whether the orbit of a point seems to follow a word, which is given letter by letter. */
  static boolean follows(RoundedMap map, Position start, int length, IntUnaryOperator word) {
    double x = start.x();
    double y = start.y();
    for (int i = 0; i < length; i++) {
      int piece = word.applyAsInt(i);
      if (!(map.depth(piece, x, y) >= -DOUBT * (1 + Math.abs(x) + Math.abs(y)))) {
        return false;
      }
      double nextX = map.nextX(piece, x, y);
      y = map.nextY(piece, x, y);
      x = nextX;
    }
    return true;
  }
}
