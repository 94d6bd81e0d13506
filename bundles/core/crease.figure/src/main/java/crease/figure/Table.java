package crease.figure;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ConsumerType;

/** The numbers behind a figure, as they go into a CSV file. */
@ConsumerType
public interface Table {
  List<String> columns();

  /** The rows, each with a cell for every column. What does not apply is empty. */
  Stream<List<String>> rows();
}
