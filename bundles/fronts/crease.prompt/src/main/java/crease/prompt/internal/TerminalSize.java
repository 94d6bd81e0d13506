package crease.prompt.internal;

import org.jline.terminal.Size;
import org.jline.terminal.Terminal;

/** Gives a size to terminals that report none, on which JLine would wrap the prompt endlessly. */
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
