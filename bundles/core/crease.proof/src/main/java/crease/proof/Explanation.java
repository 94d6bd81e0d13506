package crease.proof;

import crease.exact.Point;
import crease.exact.Rational;
import crease.model.Start;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What an {@link Explainer} found. Each text says whether it is proved or an estimate.
 *
 * @param summary a clause for the field {@code reason}
 * @param fields further result fields: strings, booleans, numbers, and lists or maps of them
 * @param steps the details, for a report
 * @param marks what a phase portrait should show
 */
public record Explanation(
    String summary, Map<String, Object> fields, List<Step> steps, List<Mark> marks) {
  /**
   * A few points of phase space, and their name in plain text.
   *
   * @param points their first two coordinates, where a map of the line has y = 0
   * @param coordinates all their coordinates
   */
  public record Mark(String name, List<Point> points, List<List<Rational>> coordinates) {
    public Mark {
      points = List.copyOf(points);
      coordinates = coordinates.stream().<List<Rational>>map(List::copyOf).toList();
    }

    /** Points of the map's plane. */
    public Mark(String name, List<Point> points) {
      this(name, points, points.stream().map(z -> List.of(z.x(), z.y())).toList());
    }

    /** Points with a value for each variable of the map. */
    public static Mark of(String name, List<List<Rational>> coordinates) {
      return new Mark(
          name, coordinates.stream().map(z -> Start.of(z).inPlane()).toList(), coordinates);
    }
  }

  public Explanation {
    fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    steps = List.copyOf(steps);
    marks = List.copyOf(marks);
  }
}
