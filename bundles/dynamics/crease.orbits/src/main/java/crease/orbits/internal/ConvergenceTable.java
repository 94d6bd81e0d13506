package crease.orbits.internal;

import crease.figure.Table;
import crease.orbits.Estimate;
import crease.orbits.Spectrum;
import crease.orbits.SpectrumHistory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A {@link SpectrumHistory} as CSV, with a row for each stage. */
record ConvergenceTable(SpectrumHistory history) implements Table {
  /** The released layout is that for two variables. */
  static String format(int dimension) {
    return dimension == 2 ? "crease-lyapunov-1" : "crease-spectrum-1";
  }

  /** The name of the standard error of an exponent, counted from 0. */
  static String errorName(int exponent) {
    return exponent == 0 ? "standardError" : "standardError" + (exponent + 1);
  }

  @Override
  public List<String> columns() {
    List<String> columns = new ArrayList<>(List.of("steps", "status"));
    exponents().forEach(k -> columns.add("exponent" + (k + 1)));
    exponents().forEach(k -> columns.add(errorName(k)));
    return columns;
  }

  @Override
  public Stream<List<String>> rows() {
    return history.spectra().entrySet().stream()
        .map(stage -> row(stage.getKey(), stage.getValue()));
  }

  private IntStream exponents() {
    return IntStream.range(0, history.problem().family().variables().size());
  }

  private List<String> row(long steps, Spectrum spectrum) {
    List<String> cells = new ArrayList<>(List.of(Long.toString(steps), spectrum.status()));
    spectrum.exponents().forEach(exponent -> cells.add(Double.toString(exponent.value())));
    spectrum.exponents().forEach(exponent -> cells.add(error(exponent)));
    cells.addAll(Collections.nCopies(columns().size() - cells.size(), ""));
    return cells;
  }

  private static String error(Estimate.Exponent exponent) {
    OptionalDouble error = exponent.standardError();
    return error.isPresent() ? Double.toString(error.getAsDouble()) : "";
  }
}
