package crease.workbench.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Point;
import crease.exact.Rational;
import java.util.List;

/** Starting points, as the words {@code X,Y} of the option {@code --from}. */
final class Starts {
  private Starts() {}

  static List<String> words(List<Point> points) {
    return points.stream().map(point -> point.x() + "," + point.y()).toList();
  }

  static List<Point> read(List<String> words) {
    return words.stream().map(Starts::point).toList();
  }

  private static Point point(String word) {
    String[] parts = word.split(",", -1);
    if (parts.length != 2) {
      throw new BadInputException(Names.quote(word) + " is no point; write X,Y, as in -0.5,-1");
    }
    try {
      return Point.of(Rational.parse(parts[0]), Rational.parse(parts[1]));
    } catch (NumberFormatException e) {
      throw new BadInputException(Names.quote(word) + ": " + e.getMessage(), e);
    }
  }
}
