import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Times what a proof replaces: a plain loop that estimates the exponent of a normal form from a
 * million steps, on one thread, at the first rows of a table of tauL, deltaL, tauR and deltaR.
 *
 * <pre>java Estimates.java TABLE</pre>
 */
final class Estimates {
  private static final int ROWS = 1000;
  private static final int STEPS = 1_000_000;
  private static final int STEPS_BETWEEN_RESCALINGS = 100;

  private Estimates() {}

  public static void main(String[] arguments) throws IOException {
    List<String> rows = Files.readAllLines(Path.of(arguments[0])).subList(1, ROWS + 1);
    long start = System.nanoTime();
    double sum = 0;
    for (String row : rows) {
      double[] p = Arrays.stream(row.split(",")).mapToDouble(Double::parseDouble).toArray();
      double exponent = exponent(p[0], p[1], p[2], p[3]);
      sum += Double.isFinite(exponent) ? exponent : 0;
    }
    double milliseconds = (System.nanoTime() - start) / 1e6 / ROWS;
    System.out.printf(
        Locale.ROOT, "estimates %.2f ms a point, with a mean of %.4f%n", milliseconds, sum / ROWS);
  }

  private static double exponent(double tauL, double deltaL, double tauR, double deltaR) {
    double x = 0;
    double y = 0;
    double u = 0.6;
    double v = 0.8;
    double growth = 0;
    for (int done = 0; done < STEPS; done += STEPS_BETWEEN_RESCALINGS) {
      for (int step = 0; step < STEPS_BETWEEN_RESCALINGS; step++) {
        double tau = x <= 0 ? tauL : tauR;
        double delta = x <= 0 ? deltaL : deltaR;
        double nextX = tau * x + y + 1;
        double nextU = tau * u + v;
        y = -delta * x;
        v = -delta * u;
        x = nextX;
        u = nextU;
      }
      double length = Math.abs(u) + Math.abs(v);
      growth += Math.log(length);
      u /= length;
      v /= length;
    }
    return growth / STEPS;
  }
}
