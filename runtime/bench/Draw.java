import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Prints a table of random normal forms that seem chaotic: the origin's orbit stays bounded for
 * 200,000 steps, with an estimated exponent above 0.001. It uses nothing of Crease, and a seed
 * always gives the same table.
 *
 * <pre>java Draw.java slice|lozi|wide|3d COUNT [SEED]</pre>
 */
final class Draw {
  private static final int STEPS = 200_000;
  private static final double LEAST_EXPONENT = 0.001;
  private static final double ESCAPE = 1e9;
  private static final double DIGITS = 1e5;

  private final Random random;

  private Draw(long seed) {
    this.random = new Random(seed);
  }

  public static void main(String[] arguments) {
    String kind = arguments[0];
    int count = Integer.parseInt(arguments[1]);
    Draw draw = new Draw(arguments.length > 2 ? Long.parseLong(arguments[2]) : 1);

    List<String> rows = new ArrayList<>();
    while (rows.size() < count) {
      double[] point = draw.point(kind);
      if (seemsChaotic(point)) {
        rows.add(Arrays.stream(point).mapToObj(Double::toString).collect(Collectors.joining(",")));
      }
    }
    System.out.println(
        kind.equals("3d") ? "tauL,sigmaL,deltaL,tauR,sigmaR,deltaR" : "tauL,deltaL,tauR,deltaR");
    rows.forEach(System.out::println);
  }

  /** The parameters of the left piece, and then those of the right. */
  private double[] point(String kind) {
    return switch (kind) {
      case "slice" -> new double[] {between(0, 2), 0.2, within(3), 2};
      case "lozi" -> lozi(between(1, 2), within(1));
      case "wide" -> new double[] {within(3), within(2), within(3), within(2)};
      case "3d" ->
          new double[] {within(3), within(1), within(0.3), within(3), within(1), within(0.3)};
      default -> throw new IllegalArgumentException("no table is called " + kind);
    };
  }

  private static double[] lozi(double a, double b) {
    return new double[] {a, -b, -a, -b};
  }

  private double within(double size) {
    return between(-size, size);
  }

  private double between(double low, double high) {
    return Math.rint(DIGITS * (low + (high - low) * random.nextDouble())) / DIGITS;
  }

  /** Follows the form of three variables. With a determinant of 0, that is the one of two. */
  private static boolean seemsChaotic(double[] point) {
    int right = point.length / 2;
    double x = 0;
    double y = 0;
    double z = 0;
    double u = 0.6;
    double v = 0.7;
    double w = 0.3;
    double growth = 0;
    for (int step = 1; step <= STEPS; step++) {
      int side = x <= 0 ? 0 : right;
      double first = point[side];
      double second = -point[side + 1];
      double third = right == 3 ? point[side + 2] : 0;
      double nextX = first * x + y + 1;
      y = second * x + z;
      z = third * x;
      x = nextX;
      double nextU = first * u + v;
      v = second * u + w;
      w = third * u;
      u = nextU;
      if (step % 50 == 0) {
        double length = Math.abs(u) + Math.abs(v) + Math.abs(w);
        if (!(Math.abs(x) < ESCAPE && length > 0)) {
          return false;
        }
        growth += StrictMath.log(length);
        u /= length;
        v /= length;
        w /= length;
      }
    }
    return growth / STEPS > LEAST_EXPONENT;
  }
}
