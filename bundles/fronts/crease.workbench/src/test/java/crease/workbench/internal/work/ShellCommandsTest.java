package crease.workbench.internal.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShellCommandsTest {
  @Test
  void onlyWordsThatAShellWouldChangeAreQuoted() {
    assertThat(
            ShellCommands.line(List.of("prove", "--map", "/my maps/it's $HOME.json", "a=-1/3", "")))
        .isEqualTo("crease prove --map '/my maps/it'\\''s $HOME.json' a=-1/3 ''");
  }
}
