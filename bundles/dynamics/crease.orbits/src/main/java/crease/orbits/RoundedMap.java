package crease.orbits;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/**
 * A {@link PiecewiseMap} in doubles, for estimates and pictures. It is immutable, and a step
 * allocates nothing.
 *
 * <p>Its coordinates are those of a {@link #frame}, and the change is exact: maps that differ in
 * scale alone, such as those with mu = 1 and mu = 1e-300, round to the same doubles. Pieces keep
 * their order, and are known by their index.
 */
public final class RoundedMap {
  /** An orbit that gets this many units from the origin is taken to diverge. */
  public static final double ESCAPE = 1e12;

  private static final double[] LEFT = {-1, 0, 0};
  private static final double[] RIGHT = {1, 0, 0};

  private final Frame frame;

  /** For each piece, a b c d e f of (a x + b y + e, c x + d y + f). */
  private final double[][] formulas;

  /** For each piece, a b c of each a x + b y + c &gt;= 0 in turn. */
  private final double[][] sides;

  private final double[] logDeterminants;

  /** Whether the pieces are x &lt;= 0 and x &gt;= 0, which are quick to tell apart. */
  private final boolean halvedAtZero;

  private RoundedMap(Frame frame, double[][] formulas, double[][] sides, double[] logs) {
    this.frame = frame;
    this.formulas = formulas;
    this.sides = sides;
    this.logDeterminants = logs;
    this.halvedAtZero =
        sides.length == 2 && Arrays.equals(sides[0], LEFT) && Arrays.equals(sides[1], RIGHT);
  }

  /**
   * The map in a frame that is fitted to it: the origin is moved to where the map acts, and each
   * axis has a unit of its own. A normal form is fitted as it stands.
   */
  public static RoundedMap fitted(PiecewiseMap map) {
    RoundedMap plain = of(map);
    if (plain.isNormalForm()) {
      return plain;
    }
    Frame frame = Fitting.frame(map);
    RoundedMap moved = of(frame.inward(map));
    return new RoundedMap(
        frame.times(moved.unit()), moved.formulas, moved.sides, moved.logDeterminants);
  }

  /** The map in its own coordinates, divided by a {@link #unit}. */
  public static RoundedMap of(PiecewiseMap map) {
    Rational unit = unitOf(map);
    int pieces = map.pieces().size();
    double[][] formulas = new double[pieces][];
    double[][] sides = new double[pieces][];
    double[] logs = new double[pieces];
    for (int k = 0; k < pieces; k++) {
      Piece piece = map.pieces().get(k);
      formulas[k] = round(piece.map(), unit);
      sides[k] = round(piece.domain(), unit);
      logs[k] = log(piece.map().linear().determinant().abs());
    }
    return new RoundedMap(scaledBy(unit), formulas, sides, logs);
  }

  /** What {@link #of} makes of a normal form, from its parameters already rounded. */
  public static RoundedMap ofNormalForm(
      double tauL, double deltaL, double tauR, double deltaR, Rational mu) {
    int sign = mu.signum();
    return new RoundedMap(
        scaledBy(sign == 0 ? Rational.ONE : mu.abs()),
        new double[][] {{tauL, 1, -deltaL, 0, sign, 0}, {tauR, 1, -deltaR, 0, sign, 0}},
        new double[][] {LEFT, RIGHT},
        new double[] {StrictMath.log(Math.abs(deltaL)), StrictMath.log(Math.abs(deltaR))});
  }

  /** How these coordinates stand to the map's own. */
  public Frame frame() {
    return frame;
  }

  /**
   * What a length of 1 along x measures in the map's own coordinates: the largest constant term, or
   * else the distance of the farthest border, or else 1.
   */
  public Rational unit() {
    return frame.xUnit();
  }

  /** A coordinate of the map's own, in units. For a {@link #fitted} map, use its frame. */
  public double toUnits(Rational coordinate) {
    return coordinate.signum() == 0 ? 0 : coordinate.over(unit()).toDouble();
  }

  /** A coordinate in units, as the map's own. For a {@link #fitted} map, use its frame. */
  public double fromUnits(double coordinate) {
    return coordinate * unit().toDouble();
  }

  /** Whether the rounded formulas are those of the border-collision normal form. */
  public boolean isNormalForm() {
    return halvedAtZero && isCompanion(formulas[0]) && isCompanion(formulas[1]);
  }

  private boolean isCompanion(double[] f) {
    return f[1] == 1 && f[3] == 0 && f[4] == formulas[0][4] && f[5] == 0;
  }

  /** How many pieces there are. */
  public int pieces() {
    return formulas.length;
  }

  /** The first piece that holds a point, or the nearest where rounding has opened a gap. */
  public int piece(double x, double y) {
    if (halvedAtZero) {
      return x > 0 ? 1 : 0;
    }
    int nearest = 0;
    double best = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < sides.length; k++) {
      double depth = depth(k, x, y);
      if (depth >= 0) {
        return k;
      }
      if (depth > best) {
        best = depth;
        nearest = k;
      }
    }
    return nearest;
  }

  /** How far inside a piece a point lies, within a factor of sqrt 2; negative outside it. */
  public double depth(int piece, double x, double y) {
    if (halvedAtZero) {
      return piece == 0 ? -x : x;
    }
    double[] s = sides[piece];
    double depth = Double.POSITIVE_INFINITY;
    for (int i = 0; i < s.length; i += 3) {
      double value = s[i] * x + s[i + 1] * y + s[i + 2];
      depth = value >= depth ? depth : value;
    }
    return depth;
  }

  /** A point's image, for a caller who can afford to allocate it. */
  public Position next(Position z) {
    int piece = piece(z.x(), z.y());
    return new Position(nextX(piece, z.x(), z.y()), nextY(piece, z.x(), z.y()));
  }

  /** The first coordinate of a point's image under a piece's formula. */
  public double nextX(int piece, double x, double y) {
    return tangentX(piece, x, y) + formulas[piece][4];
  }

  /** The second coordinate of a point's image under a piece's formula. */
  public double nextY(int piece, double x, double y) {
    return tangentY(piece, x, y) + formulas[piece][5];
  }

  /** The first coordinate of a vector's image under a piece's derivative. */
  public double tangentX(int piece, double u, double v) {
    double[] f = formulas[piece];
    return f[0] * u + f[1] * v;
  }

  /** The second coordinate of a vector's image under a piece's derivative. */
  public double tangentY(int piece, double u, double v) {
    double[] f = formulas[piece];
    return f[2] * u + f[3] * v;
  }

  /** The logarithm of the factor by which a piece scales area, from its exact determinant. */
  public double logDeterminant(int piece) {
    return logDeterminants[piece];
  }

  /** A copy of a b c d e f, for the piece's formula (a x + b y + e, c x + d y + f). */
  public double[] formula(int piece) {
    return formulas[piece].clone();
  }

  /** The same numbers, not to be changed. */
  double[] sharedFormula(int piece) {
    return formulas[piece];
  }

  /** A copy of a b c, for each of the piece's sides a x + b y + c &gt;= 0 in turn. */
  public double[] sides(int piece) {
    return sides[piece].clone();
  }

  /** Whether a point is as far as {@link #ESCAPE}, or has overflowed. */
  public static boolean escaped(double x, double y) {
    return !(Math.abs(x) < ESCAPE && Math.abs(y) < ESCAPE);
  }

  private static Frame scaledBy(Rational unit) {
    return new Frame(Point.ORIGIN, unit, unit);
  }

  private static Rational unitOf(PiecewiseMap map) {
    Rational unit = Rational.ZERO;
    for (Piece piece : map.pieces()) {
      Vector shift = piece.map().shift();
      unit = unit.max(shift.x().abs()).max(shift.y().abs());
    }
    if (unit.signum() > 0) {
      return unit;
    }
    return map.pieces().stream()
        .flatMap(piece -> piece.domain().stream())
        .filter(side -> side.c().signum() != 0)
        .map(side -> side.c().abs().over(steepness(side)))
        .reduce(Rational::max)
        .orElse(Rational.ONE);
  }

  private static double[] round(AffineMap map, Rational unit) {
    Matrix m = map.linear();
    Vector shift = map.shift();
    return new double[] {
      m.a().toDouble(),
      m.b().toDouble(),
      m.c().toDouble(),
      m.d().toDouble(),
      shift.x().over(unit).toDouble(),
      shift.y().over(unit).toDouble()
    };
  }

  /** The two sides of one line round to opposite numbers, so no point falls between them. */
  private static double[] round(List<HalfPlane> domain, Rational unit) {
    double[] rounded = new double[3 * domain.size()];
    int i = 0;
    for (HalfPlane side : domain) {
      Rational steepness = steepness(side);
      rounded[i++] = side.a().over(steepness).toDouble();
      rounded[i++] = side.b().over(steepness).toDouble();
      rounded[i++] = side.c().over(steepness.times(unit)).toDouble();
    }
    return rounded;
  }

  /** The logarithm of a number that may lie beyond the range of a double. */
  private static double log(Rational size) {
    double rounded = size.toDouble();
    if (size.signum() == 0 || (rounded >= Double.MIN_NORMAL && Double.isFinite(rounded))) {
      return StrictMath.log(rounded);
    }
    BigDecimal decimal = size.round(17, RoundingMode.HALF_EVEN);
    return StrictMath.log(decimal.unscaledValue().doubleValue())
        - decimal.scale() * StrictMath.log(10);
  }

  private static Rational steepness(HalfPlane side) {
    Rational larger = side.a().abs().max(side.b().abs());
    return larger.signum() > 0 ? larger : Rational.ONE;
  }
}
