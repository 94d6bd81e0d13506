package crease.claims.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Rational;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.proof.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a table's rows get their parameters: from a cell, or else from the command line. A
 * parameter that only the command line has gets a column, so that the output stands alone.
 */
final class ParameterColumns {
  private final MapFamily family;
  private final List<String> columns;
  private final Map<String, Assignment> typed = new LinkedHashMap<>();

  /**
   * Matches a family's parameters to a table's columns and the typed parameters.
   *
   * @throws BadInputException if a parameter is unknown, repeated, missing or a grid
   */
  ParameterColumns(MapFamily family, List<Assignment> assignments, List<String> header) {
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

  /** A row's cells under {@link #columns}, with typed parameters where it has none. */
  List<String> fill(List<String> cells) {
    List<String> filled = new ArrayList<>(cells);
    filled.addAll(Collections.nCopies(columns.size() - cells.size(), ""));
    typed.forEach(
        (name, assignment) -> {
          if (cell(cells, name).isEmpty()) {
            filled.set(columns.indexOf(name), assignment.range().toString());
          }
        });
    return filled;
  }

  /**
   * What a row asks to have proved.
   *
   * @throws BadInputException if a cell is no number, or the family has no map there
   */
  Problem problem(List<String> cells) {
    List<Assignment> assignments =
        names(family).stream()
            .filter(columns::contains)
            .map(name -> assignment(name, cell(cells, name)))
            .toList();
    return Problem.of(family, ParameterBox.of(family, assignments));
  }

  private Assignment assignment(String name, String cell) {
    if (cell.isEmpty()) {
      return Optional.ofNullable(typed.get(name))
          .orElseThrow(
              () ->
                  new BadInputException(
                      name + " is empty; fill the cell, or add " + name + "=VALUE"));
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
      if (parameter.preset().isEmpty() && !columns.contains(name)) {
        String rename =
            Names.nearest(name, others)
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
