package crease.fivesteps.internal;

import crease.model.NormalFormSlice;
import crease.sweep.Axis;
import crease.sweep.Run;
import java.util.Arrays;

/** The nearest doubles to one entry of the normal form, at the points of a run. */
final class EntryValues {
  /** A value for each point, or just one if it is fixed. */
  private final double[] values;

  private EntryValues(double... values) {
    this.values = values;
  }

  static EntryValues one() {
    return new EntryValues(1);
  }

  static EntryValues of(NormalFormSlice.Entry entry, Run run) {
    Axis axis = run.grid().axis(entry.parameter());
    double[] values =
        axis.count() == 1 ? new double[] {axis.value(0).toDouble()} : run.doubles(axis.name());
    if (entry.negated()) {
      Arrays.setAll(values, i -> -values[i]);
    }
    return new EntryValues(values);
  }

  /** Sets {@code result} to enclose the values from index {@code from} to {@code to}, exclusive. */
  Ball enclose(int from, int to, Ball result) {
    if (values.length == 1) {
      return result.rounded(values[0]);
    }
    double low = values[from];
    double high = low;
    for (int i = from + 1; i < to; i++) {
      if (values[i] > high) {
        high = values[i];
      } else if (values[i] < low) {
        low = values[i];
      }
    }
    return result.between(low, high);
  }
}
