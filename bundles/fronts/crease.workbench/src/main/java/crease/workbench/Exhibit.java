package crease.workbench;

import crease.figure.Extent;
import crease.figure.Subject;
import crease.options.Options;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What a pane shows, in the forms in which it can be exported.
 *
 * @param name the stem of the file names to suggest
 * @param command the words after {@code crease} that reproduce it, unquoted
 * @param figure what to save as PNG, SVG or PDF
 */
public record Exhibit(
    String name, List<String> command, Optional<Figure> figure, Optional<Data> data) {
  public Exhibit {
    command = List.copyOf(command);
  }

  /** This exhibit with its figure zoomed to some ranges, and the command that gives that. */
  public Exhibit zoomed(Extent window, List<String> zoomedCommand) {
    return new Exhibit(
        name,
        zoomedCommand,
        figure.map(
            whole ->
                new Figure(
                    whole.view(),
                    whole.subject(),
                    whole.options().with(Extent.OPTION.name(), window.toString()))),
        data);
  }

  /** A subject, and the name of an installed view that draws it with some options. */
  public record Figure(String view, Subject subject, Options options) {
    /** A figure with the presets of its view. */
    public Figure(String view, Subject subject) {
      this(view, subject, Options.NONE);
    }
  }

  /** Numbers, for a file whose name ends in an extension such as {@code csv}. */
  public record Data(String extension, Source source) {}

  /** Writes the data, off Swing's thread, and leaves the stream open. */
  @ConsumerType
  @FunctionalInterface
  public interface Source {
    void write(OutputStream out) throws IOException;
  }
}
