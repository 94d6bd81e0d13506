package crease.shell.internal.orbits;

import crease.base.OutputFile;
import crease.orbits.Convergence;
import crease.orbits.Estimate;
import crease.tables.TableWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A {@link Convergence} as CSV, with a row for each stage. */
final class ConvergenceTable {
  private static final String FORMAT = "crease-lyapunov-1";
  private static final List<String> COLUMNS =
      List.of("steps", "status", "exponent1", "exponent2", "standardError", "standardError2");

  private ConvergenceTable() {}

  static void write(Convergence convergence, Path path) throws IOException {
    try (OutputFile file = OutputFile.create(path)) {
      TableWriter table = TableWriter.versioned(file.stream(), FORMAT, COLUMNS);
      for (Convergence.Stage stage : convergence.stages()) {
        List<String> cells =
            new ArrayList<>(List.of(Long.toString(stage.steps()), stage.estimate().status()));
        cells.addAll(numbers(stage.estimate()));
        table.write(cells);
      }
      table.flush();
      file.commit();
    }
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
