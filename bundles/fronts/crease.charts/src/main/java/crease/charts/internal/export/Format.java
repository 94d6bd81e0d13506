package crease.charts.internal.export;

import crease.base.BadInputException;
import crease.base.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of file that a figure can be saved as. */
public enum Format {
  PNG,
  SVG,
  PDF;

  /**
   * The format that a file's extension names, in any letter case.
   *
   * @throws BadInputException if it names none
   */
  public static Format of(Path file) {
    String name = String.valueOf(file.getFileName());
    return Stream.of(values())
        .filter(format -> name.toUpperCase(Locale.ROOT).endsWith("." + format.name()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "cannot tell the format of "
                        + Names.quote(name)
                        + ": end the name with .png, .svg or .pdf"));
  }

  /** Writes the page, and leaves the stream open. */
  public void write(Page page, OutputStream out) throws IOException {
    switch (this) {
      case PNG -> Png.write(page, out);
      case SVG -> Svg.write(page, out);
      case PDF -> Pdf.write(page, out);
    }
  }
}
