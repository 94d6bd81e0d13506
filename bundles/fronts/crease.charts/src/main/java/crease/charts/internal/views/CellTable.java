package crease.charts.internal.views;

import crease.charts.HouseStyle;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.Plane;
import crease.figure.Raster;
import crease.figure.Table;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells of a plane that are not clear: the centre of each, and its shade or its amount. */
record CellTable(Plane plane) implements Table {
  private static final int DIGITS = 17;

  /** The table of a plane, unless all its cells are clear. */
  static Optional<Table> of(Plane plane) {
    boolean coloured = plane.rasters().stream().anyMatch(one -> cells(one).findAny().isPresent());
    return coloured ? Optional.of(new CellTable(plane)) : Optional.empty();
  }

  @Override
  public Optional<String> layout() {
    return Optional.of("crease-shades-1");
  }

  @Override
  public List<String> columns() {
    return row(plane.across(), plane.up().orElse(""), "shade", "amount");
  }

  @Override
  public Stream<List<String>> rows() {
    return plane.rasters().stream().flatMap(this::rows);
  }

  private Stream<List<String>> rows(Raster raster) {
    List<String> xs = centres(raster.across(), raster.width());
    List<String> ys = centres(raster.up(), raster.height());
    List<String> labels =
        raster.legend().shades().stream().map(shade -> HouseStyle.plain(shade.label())).toList();
    return cells(raster)
        .mapToObj(
            cell -> {
              int x = cell % raster.width();
              int y = cell / raster.width();
              float amount = raster.amount(x, y);
              return Float.isFinite(amount)
                  ? row(xs.get(x), ys.get(y), "", Float.toString(amount))
                  : row(xs.get(x), ys.get(y), labels.get(raster.shade(x, y)), "");
            });
  }

  private List<String> row(String across, String up, String shade, String amount) {
    List<String> row = new ArrayList<>(List.of(across, shade, amount));
    plane.up().ifPresent(any -> row.add(1, up));
    return row;
  }

  private static IntStream cells(Raster raster) {
    int width = raster.width();
    return IntStream.range(0, width * raster.height())
        .filter(
            cell ->
                raster.shade(cell % width, cell / width) != Raster.CLEAR
                    || Float.isFinite(raster.amount(cell % width, cell / width)));
  }

  private static List<String> centres(Interval side, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> side.low().plus(side.width().times(Rational.of(2L * i + 1, 2L * count))))
        .map(centre -> centre.round(DIGITS, RoundingMode.HALF_EVEN))
        .map(centre -> centre.stripTrailingZeros().toPlainString())
        .toList();
  }
}
