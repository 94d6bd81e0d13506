package crease.charts.internal.curves;

import crease.base.BadInputException;
import crease.base.Names;
import crease.charts.AxisScale;
import crease.charts.HouseStyle;
import crease.charts.internal.layers.Panel;
import crease.exact.Rational;
import crease.tables.PointTable;
import crease.tables.Row;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A curve through the points of a CSV file. */
record CurveFile(Path file, PointTable table) implements UserCurve {
  static CurveFile read(Path file) throws IOException {
    return new CurveFile(file, PointTable.read(file));
  }

  @Override
  public String label() {
    return HouseStyle.literal(
        String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+$", ""));
  }

  @Override
  public boolean suits(AxisNames axes, Map<String, Double> parameters) {
    return table.hasColumns(axes.across(), axes.up());
  }

  @Override
  public List<List<Point2D>> lines(Panel panel, Map<String, Double> parameters) {
    AxisNames names = AxisNames.of(panel);
    AxisScale across = AxisScale.of(panel.across());
    AxisScale up = AxisScale.of(panel.up());
    List<List<Point2D>> lines = new ArrayList<>();
    for (List<Row> rows : table.lines(names.across(), names.up())) {
      List<Point2D> line = new ArrayList<>();
      for (Row row : rows) {
        Point2D at = new Point2D.Double(across.shareOf(number(row, 0)), up.shareOf(number(row, 1)));
        if (Double.isFinite(at.getX() + at.getY())) {
          line.add(at);
        } else {
          // A logarithmic axis has no place for it.
          lines.add(line);
          line = new ArrayList<>();
        }
      }
      lines.add(line);
    }
    return lines.stream().filter(line -> !line.isEmpty()).toList();
  }

  private Rational number(Row row, int column) {
    String cell = row.cells().get(column);
    try {
      return Rational.parse(cell);
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "%s, line %s: %s: %s".formatted(file, row.line(), Names.quote(cell), e.getMessage()), e);
    }
  }
}
