package crease.manifolds.internal;

import crease.analysis.Result;
import crease.analysis.Text;
import crease.exact.Rational;
import crease.figure.Plane;
import crease.figure.Shade;
import crease.manifolds.Corners;
import crease.model.MapFamily;
import crease.orbits.Estimates;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The result of {@code corners}. */
final class CornersReport {
  private CornersReport() {}

  /** The result, whose text has the corners themselves only if they are to be listed. */
  static Result of(MapFamily family, Corners corners, boolean listed) {
    List<List<String>> rows = corners.rows().toList();
    Map<String, Object> fields = Estimates.fields(family, corners.box());
    fields.put("word", corners.word());
    fields.put("corners", rows.stream().map(row -> fields(corners.columns(), row)).toList());
    String heading =
        Estimates.heading("homoclinic corners of " + corners.word(), family, corners.box());
    if (rows.isEmpty() || !listed) {
      String found = rows.isEmpty() ? "none" : Integer.toString(rows.size());
      String why =
          corners.hasSaddle()
              ? ""
              : ": " + corners.word() + " is no saddle in this range; name one with --saddle";
      return Result.of(fields, () -> heading + found + " found" + why + "\n");
    }
    return Result.of(
        fields,
        () ->
            heading
                + Text.table(
                    "  ", Stream.concat(Stream.of(corners.columns()), rows.stream()).toList()));
  }

  private static Map<String, Object> fields(List<String> columns, List<String> row) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int k = 0; k < row.size() - 1; k++) {
      fields.put(columns.get(k), Rational.parse(row.get(k)).toDouble());
    }
    fields.put("kind", row.get(row.size() - 1));
    return fields;
  }

  static Plane plane(MapFamily family, Corners corners, String across, String up) {
    return Plane.ofCurves(
        "Where a saddle's manifolds touch",
        List.of("the saddle " + corners.word()),
        family.name(),
        corners.box(),
        across,
        up,
        List.of(
            corners.curve(Corners.Kind.INNER, across, Shade.VERMILION),
            corners.curve(Corners.Kind.OUTER, across, Shade.BLUE)));
  }
}
