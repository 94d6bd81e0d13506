package crease.prompt.internal;

import org.jline.terminal.Size;
import org.jline.terminal.Terminal;

/** Some terminals report no size, and JLine then wraps the prompt for ever. */
final class TerminalSize {
  private static final int COLUMNS = 80;
  private static final int ROWS = 24;

  private TerminalSize() {}

  static void ensure(Terminal terminal) {
    Size size = terminal.getSize();
    if (size.getColumns() <= 0 || size.getRows() <= 0) {
      terminal.setSize(
          new Size(
              size.getColumns() > 0 ? size.getColumns() : COLUMNS,
              size.getRows() > 0 ? size.getRows() : ROWS));
    }
  }
}
