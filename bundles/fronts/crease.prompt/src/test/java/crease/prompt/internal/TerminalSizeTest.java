package crease.prompt.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalSizeTest {
  @ParameterizedTest
  @CsvSource({"0, 0, 80, 24", "132, 0, 132, 24", "0, 50, 80, 50", "132, 50, 132, 50"})
  void onlyAMissingSideIsFilledIn(int columns, int rows, int newColumns, int newRows)
      throws IOException {
    try (Terminal terminal =
        new DumbTerminal(InputStream.nullInputStream(), OutputStream.nullOutputStream())) {
      terminal.setSize(new Size(columns, rows));

      TerminalSize.ensure(terminal);

      assertThat(terminal.getSize()).isEqualTo(new Size(newColumns, newRows));
    }
  }
}
