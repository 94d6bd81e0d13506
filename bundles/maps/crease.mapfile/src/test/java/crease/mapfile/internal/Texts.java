package crease.mapfile.internal;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.MapFile;
import crease.model.ParameterBox;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;

/** Map files for tests, written with single quotes. */
final class Texts {
  private Texts() {}

  static MapFile parse(String json) {
    return new JsonMapFiles().parse("f.json", json.replace('\'', '"'));
  }

  /** Pieces A, B, ... that map everything to 0; each is its inequalities, with ; between them. */
  static MapFile domains(String... pieces) {
    StringJoiner list = new StringJoiner(",");
    for (int i = 0; i < pieces.length; i++) {
      list.add(
          "{'name': '%c', 'where': ['%s'], 'x': 0, 'y': 0}"
              .formatted('A' + i, pieces[i].replace(";", "','")));
    }
    return parse("{'parameters': {'a': 1, 'b': 2, 'c': 3}, 'pieces': [" + list + "]}");
  }

  /** One piece. */
  static MapFile rule(String x, String y) {
    return parse(
        "{'parameters': {'a': 1, 'b': 2, 'c': 3}, 'pieces': [{'name': 'A', 'x': '%s', 'y': '%s'}]}"
            .formatted(x, y));
  }

  static ParameterBox box(MapFamily family, String words) {
    return ParameterBox.parse(family, words.isEmpty() ? List.of() : List.of(words.split(" ")));
  }

  static MapEnclosure enclose(MapFamily family, String words) {
    return family.enclose(box(family, words));
  }

  static ParameterBox pointIn(ParameterBox box, Random random) {
    Map<String, Interval> point = new LinkedHashMap<>();
    box.ranges()
        .forEach(
            (name, range) ->
                point.put(
                    name,
                    Interval.of(
                        range
                            .low()
                            .plus(range.width().times(Rational.of(random.nextInt(61), 60))))));
    return new ParameterBox(point);
  }
}
