package crease.charts.internal.curves;

import crease.base.BadInputException;
import crease.base.Names;
import crease.charts.internal.layers.Panel;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What one {@code --curve} asks for. */
public sealed interface UserCurve permits CurveEquation, CurveFile {
  /**
   * Reads the file of this name, or else an equation.
   *
   * @throws BadInputException for any fault that does not depend on the figure
   */
  static UserCurve read(String text) throws IOException {
    if (isFile(text)) {
      return CurveFile.read(Path.of(text));
    }
    if (!text.contains("=") || text.matches("(?i).*\\.csv")) {
      throw new BadInputException(
          "--curve %s is no file, and no equation such as \"2*a + b = 4\""
              .formatted(Names.quote(text)));
    }
    return CurveEquation.read(text);
  }

  /** Markup for the legend. */
  String label();

  /** Whether it names nothing but these axes and parameters. */
  boolean suits(AxisNames axes, Map<String, Double> parameters);

  /**
   * Its polylines, in shares of a panel's width and height.
   *
   * @param parameters those of the map that are fixed
   * @throws BadInputException if it does not fit the panel's axes
   */
  List<List<Point2D>> lines(Panel panel, Map<String, Double> parameters);

  /** Whether a text names a file that exists. */
  static boolean isFile(String text) {
    try {
      return Files.isRegularFile(Path.of(text));
    } catch (InvalidPathException noPath) {
      return false;
    }
  }
}
