package crease.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ConsumerType;

/** The numbers behind a figure, as they go into a CSV file. */
@ConsumerType
public interface Table {
  List<String> columns();

  /** The rows, each with a cell for every column. What does not apply is empty. */
  Stream<List<String>> rows();

  /**
   * The positions of the columns that hold a fraction such as {@code 43/30} in some row. A file
   * repeats each in decimals, for spreadsheets.
   */
  default List<Integer> fractional() {
    return List.of();
  }

  /**
   * The name and version of its layout, such as {@code crease-boxes-2}. Without one, the table of a
   * view is {@code crease-VIEW-1}.
   */
  default Optional<String> layout() {
    return Optional.empty();
  }
}
