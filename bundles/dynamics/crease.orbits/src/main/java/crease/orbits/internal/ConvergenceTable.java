package crease.orbits.internal;

import crease.figure.Table;
import crease.orbits.Convergence;
import crease.orbits.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A {@link Convergence} as CSV, with a row for each stage. */
record ConvergenceTable(Convergence convergence) implements Table {
  @Override
  public List<String> columns() {
    return List.of("steps", "status", "exponent1", "exponent2", "standardError", "standardError2");
  }

  @Override
  public Stream<List<String>> rows() {
    return convergence.stages().stream().map(ConvergenceTable::row);
  }

  private static List<String> row(Convergence.Stage stage) {
    List<String> cells =
        new ArrayList<>(List.of(Long.toString(stage.steps()), stage.estimate().status()));
    cells.addAll(numbers(stage.estimate()));
    return cells;
  }

  private static List<String> numbers(Estimate estimate) {
    if (estimate instanceof Estimate.Bounded orbit) {
      return List.of(
          Double.toString(orbit.largest().value()),
          Double.toString(orbit.smallest().value()),
          error(orbit.largest()),
          error(orbit.smallest()));
    }
    return List.of("", "", "", "");
  }

  private static String error(Estimate.Exponent exponent) {
    OptionalDouble error = exponent.standardError();
    return error.isPresent() ? Double.toString(error.getAsDouble()) : "";
  }
}
