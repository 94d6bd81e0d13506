package crease.proof;

import crease.exact.Point;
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
  /** A few points of the map's plane, and their name in plain text. */
  public record Mark(String name, List<Point> points) {
    public Mark {
      points = List.copyOf(points);
    }
  }

  public Explanation {
    fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    steps = List.copyOf(steps);
    marks = List.copyOf(marks);
  }
}
