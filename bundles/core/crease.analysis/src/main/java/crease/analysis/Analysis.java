package crease.analysis;

import crease.base.BadInputException;
import crease.options.Option;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A computation on a map. Register one as a service of this type, and it is a command, a pane of
 * the window with a form for its options, and, if it has {@link #numbers}, a measure of sweeps.
 *
 * <p>Its command also takes {@link Call#THREADS}. If it lists {@link #OUT} or {@link #PLOT} among
 * its options, the front checks those files before the work, and afterwards writes the result's
 * table and figure to them. With {@code PLOT}, it also takes the {@link
 * crease.figure.FigureOptions}. An option's preset can be configured under the key {@code
 * NAME.OPTION}.
 */
@ConsumerType
public interface Analysis extends Command {
  /** Where the result's table goes. */
  Option<Path> OUT =
      Option.of("out", "FILE.csv", "writes the numbers as CSV", Analysis::csv)
          .with(Option.Trait.PATH);

  /** Where the result's figure goes. */
  Option<Path> PLOT = Option.file("plot", "FILE", "draws the result as PNG, SVG or PDF");

  /**
   * The result fields that are numbers and worth a sweep. One may be absent at some points. Unless
   * a measure has its name already, they are the columns of {@code sweep --measure NAME}.
   */
  default List<String> numbers() {
    return List.of();
  }

  private static Path csv(String text) {
    if (!text.toLowerCase(Locale.ROOT).endsWith(".csv")) {
      throw new BadInputException(
          "--out writes CSV, so its name must end in .csv; --plot draws a picture");
    }
    return Path.of(text);
  }
}
