package crease.figure;

import crease.base.BadInputException;
import crease.base.Named;
import crease.options.Option;
import crease.options.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Draws the installed views into files. */
@ProviderType
public interface Figures {
  /** The views that can draw subjects of a type, by name. */
  List<Named> views(Class<? extends Subject> type);

  /**
   * Checks that a figure could be written to a file, without touching the file.
   *
   * @throws BadInputException if its extension is unknown, or it cannot be written
   */
  void check(Path file) throws IOException;

  /**
   * As {@link #check(Path)}, and checks the {@link FigureOptions} as far as they do not depend on
   * the figure.
   */
  void check(Options options, Path file) throws IOException;

  /**
   * As {@link #check(Options, Path)}, and that the options fit the axes of a figure.
   *
   * @param blank one that is quick to make, and has the axes of the figure to come
   */
  void check(Figure blank, Options options, Path file) throws IOException;

  /**
   * Draws a view. The file's extension picks PNG, SVG or PDF.
   *
   * @throws BadInputException before any work, if the view is unknown or the file cannot be written
   */
  void write(String view, Subject subject, Path file) throws IOException;

  /**
   * As {@link #write(String, Subject, Path)}, with options of the view and {@link FigureOptions}.
   */
  void write(Figure figure, Options options, Path file) throws IOException;

  /** The options of one of the {@link #views}. */
  List<Option<?>> options(Named view);
}
