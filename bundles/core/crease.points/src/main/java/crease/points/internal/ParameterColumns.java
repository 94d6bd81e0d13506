package crease.points.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Rational;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a table's rows get their parameters: from a cell, or else from the command line. A
 * parameter that only the command line has gets a column, so that the output stands alone.
 */
final class ParameterColumns {
  /**
   * The signs of a cell that is read as a formula. Plain arithmetic is not, since a spreadsheet's
   * dates look like it.
   */
  private static final Pattern FORMULA = Pattern.compile("[^:]*(pi|π|\\^|\\*\\*|[a-z]\\()[^:]*");

  private final MapFamily family;
  private final List<String> header;
  private final List<String> columns;
  private final Map<String, String> nearMisses;
  private final Map<String, Assignment> typed = new LinkedHashMap<>();

  /**
   * Matches a family's parameters to a table's columns and the typed parameters.
   *
   * @param nearMisses the columns that look like a parameter which has none, each with that
   *     parameter
   * @throws BadInputException if a parameter is unknown, repeated, missing or a grid
   */
  ParameterColumns(
      MapFamily family,
      List<Assignment> assignments,
      List<String> header,
      Map<String, String> nearMisses) {
    for (Assignment assignment : assignments) {
      if (!names(family).contains(assignment.name())) {
        throw Names.unknown(family.name() + " parameter", assignment.name(), names(family));
      }
      if (assignment.count().isPresent()) {
        throw new BadInputException(
            Names.quote(assignment.toString()) + " is a grid; give a value or a range here");
      }
      if (typed.put(assignment.name(), assignment) != null) {
        throw new BadInputException(
            "parameter " + assignment.name() + " is repeated; give it once");
      }
    }
    this.family = family;
    this.header = header;
    this.nearMisses = nearMisses;
    this.columns =
        Stream.concat(
                header.stream(), typed.keySet().stream().filter(name -> !header.contains(name)))
            .toList();
    refuseMissing();
  }

  static List<String> names(MapFamily family) {
    return family.parameters().stream().map(Parameter::name).toList();
  }

  /** The table's columns, then those of the typed parameters that it lacks. */
  List<String> columns() {
    return columns;
  }

  /** The positions of the columns that the command line fills with a fraction. */
  List<Integer> fractional() {
    return typed.values().stream()
        .filter(one -> one.range().isPoint() && !one.range().low().isDecimal())
        .map(one -> columns.indexOf(one.name()))
        .toList();
  }

  /** The parameters that have a column in the input, in its order. */
  List<String> fromColumns() {
    return header.stream().filter(names(family)::contains).toList();
  }

  /** The values of the other parameters: typed, or preset. */
  List<Assignment> constants() {
    return family.parameters().stream()
        .filter(parameter -> !header.contains(parameter.name()))
        .map(this::constant)
        .toList();
  }

  Map<String, String> nearMisses() {
    return nearMisses;
  }

  /** A line for each near miss. */
  List<String> warnings() {
    List<String> lines = new ArrayList<>();
    for (Assignment used : constants()) {
      missesOf(used.name())
          .map(
              column ->
                  "the column %s is not read as a parameter, so every row has %s; if it should be, rename it %s"
                      .formatted(Names.quote(column), used, used.name()))
          .forEach(lines::add);
    }
    return lines;
  }

  /** The typed parameters, as the fields of a request. */
  Map<String, String> typedFields() {
    Map<String, String> fields = new TreeMap<>();
    typed.forEach((name, one) -> fields.put("parameter." + name, one.written()));
    return fields;
  }

  /** A row's cells under {@link #columns}, with typed parameters where it has none. */
  List<String> fill(List<String> cells) {
    List<String> filled = new ArrayList<>(cells);
    filled.addAll(Collections.nCopies(columns.size() - cells.size(), ""));
    typed.forEach(
        (name, assignment) -> {
          if (cell(cells, name).isEmpty()) {
            filled.set(columns.indexOf(name), assignment.written());
          }
        });
    return filled;
  }

  /**
   * The parameters of a row, but for those that keep their presets.
   *
   * @throws BadInputException if a cell is no number
   */
  List<Assignment> point(List<String> cells) {
    return names(family).stream()
        .filter(columns::contains)
        .map(name -> assignment(name, cell(cells, name)))
        .toList();
  }

  private Assignment constant(Parameter parameter) {
    return Objects.requireNonNullElseGet(
        typed.get(parameter.name()), () -> parameter.presetAssignment().orElseThrow());
  }

  private Stream<String> missesOf(String name) {
    return nearMisses.keySet().stream().filter(column -> name.equals(nearMisses.get(column)));
  }

  private Assignment assignment(String name, String cell) {
    if (cell.isEmpty()) {
      return Optional.ofNullable(typed.get(name))
          .orElseThrow(
              () ->
                  new BadInputException(
                      name + " is empty; fill the cell, or add " + name + "=VALUE"));
    }
    if (FORMULA.matcher(cell).matches()) {
      return Assignment.parse(name + "=" + cell);
    }
    try {
      return Assignment.of(name, Rational.parse(cell));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(name + " is " + Names.quote(cell) + ": " + e.getMessage(), e);
    }
  }

  private String cell(List<String> cells, String name) {
    int position = columns.indexOf(name);
    return position < cells.size() ? cells.get(position) : "";
  }

  private void refuseMissing() {
    List<String> others =
        columns.stream().filter(column -> !names(family).contains(column)).toList();
    for (Parameter parameter : family.parameters()) {
      String name = parameter.name();
      if (parameter.presetAssignment().isEmpty() && !columns.contains(name)) {
        String rename =
            missesOf(name)
                .findFirst()
                .or(() -> Names.nearest(name, others))
                .map(near -> "rename the column " + Names.quote(near))
                .orElse("add such a column");
        throw new BadInputException(
            "missing parameter "
                + name
                + " of "
                + family.name()
                + "; "
                + rename
                + ", or add "
                + name
                + "=VALUE");
      }
    }
  }
}
