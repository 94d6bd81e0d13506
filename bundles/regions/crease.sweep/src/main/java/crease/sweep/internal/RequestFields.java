package crease.sweep.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.jobs.Request;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.options.Option;
import crease.sweep.Axis;
import crease.sweep.Column;
import crease.sweep.Grid;
import crease.sweep.Measure;
import crease.sweep.Meter;
import crease.sweep.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A sweep as the fields of a request, and back. */
final class RequestFields {
  static final String KIND = "sweep";

  private static final String MEASURE = "measure";
  private static final String COLUMNS = "columns";
  private static final String AXIS = "grid.";
  private static final String OPTION = "option.";
  private static final String START = OPTION + "from";
  private static final String WORDS = "words.";

  private RequestFields() {}

  /** What was asked. Presets are written out, so that changing one cannot change a resumed run. */
  static Request of(Grid grid, Measure measure, Map<String, String> given) {
    Map<String, String> fields = new TreeMap<>(Map.of(MEASURE, measure.name()));
    for (Axis axis : grid.axes()) {
      fields.put(AXIS + axis.name(), axis.toString().substring(axis.name().length() + 1));
    }
    for (Option<?> option : measure.options()) {
      fields.put(
          OPTION + option.name(), given.getOrDefault(option.name(), option.preset().orElse("")));
    }
    return new Request(KIND, fields);
  }

  /** What the tiles hold, and what else their content rests on. */
  static Map<String, String> layout(Meter meter, List<Column> columns, int tilePoints) {
    Map<String, String> fields = new TreeMap<>();
    meter.basis().forEach((name, value) -> fields.put("basis." + name, value));
    fields.put("tilePoints", Integer.toString(tilePoints));
    fields.put(COLUMNS, columns.stream().map(Column::name).collect(Collectors.joining(" ")));
    Stream.concat(Stream.of(meter.outcome()), columns.stream())
        .filter(column -> !column.words().isEmpty())
        .forEach(column -> fields.put(WORDS + column.name(), String.join(" ", column.words())));
    return fields;
  }

  /**
   * The field that lists a request's outcomes, if they are a proper prefix of the meter's;
   * otherwise empty.
   */
  static Map<String, String> fewerOutcomes(Request held, Meter meter) {
    String name = WORDS + meter.outcome().name();
    String listed = held.fields().getOrDefault(name, "");
    return String.join(" ", meter.outcome().words()).startsWith(listed + " ")
        ? Map.of(name, listed)
        : Map.of();
  }

  /**
   * A request without the options that a stored one lacks, since they came with a later release or
   * bundle. Those that the user has changed are kept.
   */
  static Request withoutLaterOptions(Request asked, Request held, Set<String> changed) {
    Map<String, String> fields = new TreeMap<>(asked.fields());
    asked.under(OPTION).keySet().stream()
        .filter(name -> !changed.contains(name) && !held.fields().containsKey(OPTION + name))
        .forEach(name -> fields.remove(OPTION + name));
    return new Request(asked.kind(), fields);
  }

  /**
   * Whether a folder holds the sweep that is asked for, as an earlier release wrote it: with fewer
   * outcomes and options, and with the origin as the preset start.
   */
  static boolean isEarlierForm(Request held, Sweep asked) {
    Request listing =
        withoutLaterOptions(asked.request(), held, asked.settings().keySet())
            .with(fewerOutcomes(held, asked.meter()));
    boolean presetStart = "".equals(listing.fields().get(START));
    return held.equals(listing) || (presetStart && held.equals(listing.with(Map.of(START, "0,0"))));
  }

  static String measure(Request request) {
    return request.field(MEASURE);
  }

  static List<String> columns(Request request) {
    String names = request.field(COLUMNS);
    return names.isEmpty() ? List.of() : List.of(names.split(" ", -1));
  }

  static Map<String, String> settings(Request request) {
    return request.under(OPTION);
  }

  static Grid grid(Request request, MapFamily family) {
    List<Assignment> assignments = new ArrayList<>();
    request.under(AXIS).forEach((name, text) -> assignments.add(assignment(name, text)));
    return Grid.of(family, assignments);
  }

  private static Assignment assignment(String name, String text) {
    try {
      return Assignment.parseWritten(name + "=" + text);
    } catch (BadInputException e) {
      throw new BadInputException(
          "the request is damaged: " + Names.quote(text) + " is no axis", e);
    }
  }
}
