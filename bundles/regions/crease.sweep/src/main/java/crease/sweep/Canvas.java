package crease.sweep;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.Plane;
import crease.figure.Raster;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Collects the readings of a grid with one or two swept parameters into a picture. Runs may come in
 * any order, and what has not come is clear. Safe for many threads.
 *
 * <p>Each point gets a cell around it. Along an axis of more than {@link #MOST_CELLS} points, each
 * cell shows the point at its middle, so that memory does not grow with the grid.
 */
public final class Canvas {
  /** The most cells along one side: more than a printed figure has pixels. */
  public static final int MOST_CELLS = 2048;

  /** Stands in for the second axis of a strip. */
  private static final Axis FLAT = new Axis("", Interval.of(Rational.ZERO), 1);

  private final Grid grid;
  private final Colouring colouring;
  private final Axis across;
  private final Axis up;
  private final Axis fast;
  private final int[] fastPositions;
  private final int[] slowPositions;
  private final byte[] shades;
  private final float[] amounts;

  /**
   * A clear canvas.
   *
   * @param across the swept parameter that runs from left to right
   * @throws BadInputException if it is not swept, or if more than two parameters are
   */
  public Canvas(Grid grid, Colouring colouring, String across) {
    List<Axis> swept = grid.swept();
    if (swept.isEmpty() || swept.size() > 2) {
      throw new BadInputException(
          "a plot shows one or two swept parameters, not "
              + swept.size()
              + (swept.isEmpty()
                  ? "; write one as NAME=LOW:HIGH:COUNT"
                  : "; give the others single values, or leave out the plot"));
    }
    this.grid = grid;
    this.colouring = colouring;
    this.across = grid.axis(across);
    if (!swept.contains(this.across)) {
      throw Names.unknown("swept parameter", across, swept.stream().map(Axis::name).toList());
    }
    this.up = swept.stream().filter(axis -> !axis.name().equals(across)).findAny().orElse(FLAT);
    this.fast = swept.get(swept.size() - 1);
    this.fastPositions = shown(fast);
    this.slowPositions = shown(swept.size() == 2 ? swept.get(0) : FLAT);
    this.shades = new byte[fastPositions.length * slowPositions.length];
    this.amounts = new float[colouring.legend().ramp().isPresent() ? shades.length : 0];
    Arrays.fill(shades, Raster.CLEAR);
    Arrays.fill(amounts, Float.NaN);
  }

  /** Paints the cells of a run of this grid, whose readings hold the colouring's columns. */
  public synchronized void paint(Readings readings) {
    Run run = readings.run();
    List<double[]> columns = colouring.columns().stream().map(readings::values).toList();
    double[] values = new double[columns.size()];
    boolean fastAcross = fast.equals(across);
    for (int s = firstFrom(slowPositions, run.first() / fast.count());
        s < slowPositions.length;
        s++) {
      long rowStart = (long) slowPositions[s] * fast.count() - run.first();
      if (rowStart >= run.length()) {
        return;
      }
      for (int f = firstFrom(fastPositions, Math.max(0, -rowStart));
          f < fastPositions.length && rowStart + fastPositions[f] < run.length();
          f++) {
        int index = (int) (rowStart + fastPositions[f]);
        for (int k = 0; k < values.length; k++) {
          values[k] = columns.get(k)[index];
        }
        int cell = fastAcross ? s * fastPositions.length + f : f * slowPositions.length + s;
        paint(cell, readings.outcomes()[index], values);
      }
    }
  }

  private void paint(int cell, int outcome, double[] values) {
    shades[cell] = (byte) Math.max(Raster.CLEAR, colouring.rule().shade(outcome, values));
    if (amounts.length > 0 && Float.isFinite((float) values[0])) {
      amounts[cell] = (float) values[0];
    }
  }

  /** What has been painted so far. */
  public synchronized Raster raster() {
    return new Raster(
        extent(across), extent(up), cells(across), colouring.legend(), shades, amounts);
  }

  /** A plane of {@link #raster} alone, for the family of this name. */
  public Plane plane(String family) {
    boolean strip = up.count() == 1;
    String note = across.count() + (strip ? "" : " × " + up.count()) + " grid points";
    if (shades.length < grid.points()) {
      note += ", of which " + cells(across) + (strip ? "" : " × " + cells(up)) + " are drawn";
    }
    return new Plane(
        colouring.title(),
        List.of(note),
        family,
        grid.box(),
        across.name(),
        strip ? Optional.empty() : Optional.of(up.name()),
        List.of(raster()),
        List.of());
  }

  /** The {@link #plane(String) plane} of a sweep of this grid, with its settings as notes. */
  public Plane plane(Sweep sweep) {
    Plane plane = plane(sweep.family().name());
    for (Map.Entry<String, String> setting : sweep.settings().entrySet()) {
      plane = plane.withNote(setting.getKey() + " " + setting.getValue());
    }
    return plane;
  }

  private static int cells(Axis axis) {
    return Math.min(axis.count(), MOST_CELLS);
  }

  /** The position that each cell along an axis shows. */
  private static int[] shown(Axis axis) {
    return IntStream.range(0, cells(axis))
        .map(cell -> (int) ((2L * cell + 1) * axis.count() / (2L * cells(axis))))
        .toArray();
  }

  private static int firstFrom(int[] positions, long least) {
    int found = Arrays.binarySearch(positions, Math.toIntExact(least));
    return found >= 0 ? found : -found - 1;
  }

  /** An axis's range, and half a step more at each end. */
  private static Interval extent(Axis axis) {
    Rational margin =
        axis.count() == 1
            ? Rational.ONE
            : axis.range().width().over(Rational.of(2L * (axis.count() - 1)));
    return new Interval(axis.range().low().minus(margin), axis.range().high().plus(margin));
  }
}
