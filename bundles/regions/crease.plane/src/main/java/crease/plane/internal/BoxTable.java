package crease.plane.internal;

import crease.base.BadInputException;
import crease.cover.Fate;
import crease.cover.Part;
import crease.exact.Rational;
import crease.model.ParameterBox;
import crease.tables.TableWriter;
import crease.workbench.Exhibit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** The proved boxes of a covering, as CSV and in a few words. */
final class BoxTable {
  private static final String FORMAT = "crease-boxes-1";

  /** A source of a covering's parts, which passes them to an action one by one. */
  interface Parts {
    void forEach(Consumer<Part> action) throws IOException;
  }

  private BoxTable() {}

  /**
   * A folder's parts, which throw {@link BadInputException} after the last unless {@code boxes} of
   * them were proved. That detects another run adding to the folder since it was checked.
   */
  static Parts asChecked(long boxes, Parts folder) {
    return action -> {
      AtomicLong proved = new AtomicLong();
      folder.forEach(action.andThen(part -> proved.addAndGet(part.fate() == Fate.PROVED ? 1 : 0)));
      if (proved.get() != boxes) {
        throw new BadInputException("the covering has changed since its check; open it again");
      }
    };
  }

  /** A row for each proved box: its ranges, and its exact rate. */
  static Exhibit.Data of(ParameterBox whole, Parts parts) {
    List<String> names = List.copyOf(whole.ranges().keySet());
    return new Exhibit.Data(
        "csv",
        out -> {
          TableWriter table =
              TableWriter.versioned(out, FORMAT, TableWriter.beside(names, List.of("rate")));
          parts.forEach(
              part -> {
                if (part.fate() == Fate.PROVED) {
                  write(names, part, table);
                }
              });
          table.flush();
        });
  }

  /** A line such as "50% is proved, in 3 boxes". The percentage is rounded down. */
  static String summary(Rational share, long boxes) {
    BigDecimal percent = share.times(Rational.of(100)).round(3, RoundingMode.FLOOR);
    return "%s%% is proved, in %s %s"
        .formatted(
            percent.stripTrailingZeros().toPlainString(), boxes, boxes == 1 ? "box" : "boxes");
  }

  private static void write(List<String> names, Part part, TableWriter table) {
    List<String> cells = new ArrayList<>();
    names.forEach(name -> cells.add(part.box().written(name)));
    cells.add(part.rate().orElseThrow().toString());
    try {
      table.write(cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
