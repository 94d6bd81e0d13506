package crease.sweep;

import crease.tables.TableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A sweep as CSV: for each point its exact parameters, its outcome and its columns. */
public final class SweepTable {

  private static final String FORMAT = "crease-sweep-1";

  /** How many of an axis's values are kept as text, which is slow to make. */
  private static final int REMEMBERED = 1 << 14;

  private final Sweep sweep;
  private final TableWriter table;
  private final List<Map<Integer, String>> texts = new ArrayList<>();

  /** Writes the header. The stream stays open. */
  public SweepTable(Sweep sweep, OutputStream out) throws IOException {
    List<String> parameters = sweep.grid().axes().stream().map(Axis::name).toList();
    List<String> results = new ArrayList<>(List.of(sweep.meter().outcome().name()));
    sweep.columns().forEach(column -> results.add(column.name()));
    List<Integer> fractional =
        IntStream.range(0, parameters.size())
            .filter(axis -> hasFractions(sweep.grid().axes().get(axis)))
            .boxed()
            .toList();
    this.sweep = sweep;
    this.table =
        TableWriter.versioned(out, FORMAT, TableWriter.beside(parameters, results), fractional);
    parameters.forEach(name -> texts.add(new HashMap<>()));
  }

  /** Writes the rows of a run. */
  public void write(Readings readings) throws IOException {
    List<double[]> values = sweep.columns().stream().map(c -> readings.values(c.name())).toList();
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < readings.run().length(); i++) {
      cells.clear();
      for (int axis = 0; axis < texts.size(); axis++) {
        cells.add(text(axis, sweep.grid().position(axis, readings.run().first() + i)));
      }
      cells.add(sweep.meter().outcome().text(readings.outcomes()[i]));
      for (int k = 0; k < values.size(); k++) {
        cells.add(sweep.columns().get(k).text(values.get(k)[i]));
      }

      table.write(cells);
    }
  }

  public void flush() throws IOException {
    table.flush();
  }

  /** If the first two values are decimals, so is their step, and so are all. */
  private static boolean hasFractions(Axis axis) {
    return axis.formula().isEmpty()
        && !(axis.value(0).isDecimal() && axis.value(Math.min(1, axis.count() - 1)).isDecimal());
  }

  private String text(int axis, int position) {
    Map<Integer, String> known = texts.get(axis);
    if (known.size() > REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(position, at -> sweep.grid().axes().get(axis).written(at));
  }
}
