package crease.shell.internal.dynamics;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.base.OutputFile;
import crease.figure.Subject;
import crease.figure.Table;
import crease.shell.internal.cli.Services;
import crease.tables.TableWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that send an analysis to a table and to a picture. */
final class Outputs {
  @Option(names = "--out", paramLabel = "FILE.csv", description = "Writes the points as CSV.")
  private @Nullable Path table;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draws them as PNG, SVG or PDF.")
  private @Nullable Path picture;

  /**
   * Returns if the files could be written. Call it before the work.
   *
   * @throws BadInputException if not
   */
  void check(Services services) throws IOException {
    if (table != null) {
      if (!table.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
        throw new BadInputException(
            "--out writes CSV, so its name must end in .csv; --plot draws a picture");
      }
      OutputFile.create(table).close();
    }
    if (picture != null) {
      services.figures().get().check(picture);
    }
  }

  boolean hasTable() {
    return table != null;
  }

  boolean hasPicture() {
    return picture != null;
  }

  /** Writes the files that were asked for, and returns a line about each. */
  String write(Table data, String view, Supplier<Subject> subject, Services services)
      throws IOException {
    StringBuilder written = new StringBuilder();
    if (table != null) {
      try (OutputFile file = OutputFile.create(table)) {
        TableWriter writer =
            TableWriter.versioned(file.stream(), "crease-" + view + "-1", data.columns());
        for (Iterator<List<String>> rows = data.rows().iterator(); rows.hasNext(); ) {
          Interruption.check();
          writer.write(rows.next());
        }
        writer.flush();
        file.commit();
      }
      written.append("wrote ").append(table).append('\n');
    }
    if (picture != null) {
      services.figures().get().write(view, subject.get(), picture);
      written.append("wrote ").append(picture).append('\n');
    }
    return written.toString();
  }
}
