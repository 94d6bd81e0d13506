package crease.shell;

import static org.assertj.core.api.Assertions.assertThat;

import crease.base.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class CommandFailureTest {
  @Test
  void eachKindOfFailureHasItsStatus() {
    assertThat(code(new BadInputException("no"))).isEqualTo(2);
    assertThat(code(new UncheckedIOException(new IOException("disk full")))).isEqualTo(3);
    assertThat(code(new IllegalStateException())).isEqualTo(3);
    assertThat(code(new OutOfMemoryError())).isEqualTo(3);
    assertThat(code(new CancellationException())).isEqualTo(130);
    assertThat(code(new UncheckedIOException(new ClosedByInterruptException()))).isEqualTo(130);
  }

  @Test
  void theMessageIsOneShortLine() {
    String line =
        CommandFailure.of(new BadInputException("a\r\nb" + "9".repeat(10_000))).toString();
    assertThat(line).startsWith("crease: a b999").hasLineCount(1).hasSizeLessThan(1100);
  }

  private static int code(Throwable thrown) {
    return CommandFailure.of(thrown).status().code();
  }
}
