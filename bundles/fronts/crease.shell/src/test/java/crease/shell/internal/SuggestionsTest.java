package crease.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.proof.Verdict;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
  private final Terminal terminal = new Terminal();

  @Test
  void offersTheParametersOfTheChosenFamilyThatAreLeft() {
    assertThat(after("prove tauL=1 mu=2 ")).contains(List.of("deltaL=", "tauR=", "deltaR="));
    assertThat(after("crease:prove --map lozi ")).contains(List.of("a=", "b="));
    assertThat(after("plot portrait --map=lozi a=1 ")).contains(List.of("b="));
  }

  @Test
  void offersFamiliesAfterTheirOption() {
    assertThat(after("prove --map l")).contains(List.of("bcnf", "lozi"));
  }

  @Test
  void offersUnusedOptionsAndInstalledBudgets() {
    terminal.services.prover().add(ScriptedProver.ending(Verdict.UNDECIDED));
    assertThat(after("prove --json --").orElseThrow())
        .contains("--method", "--depth")
        .doesNotContain("--json");
  }

  @Test
  void leavesFilesAndOtherCommandsToThePrompt() {
    assertThat(after("plot portrait --out ")).isEmpty();
    assertThat(after("prove --map examples/")).isEmpty();
    assertThat(after("cat ")).isEmpty();
  }

  private Optional<List<String>> after(String line) {
    return Suggestions.forLast(List.of(line.split(" ", -1)), terminal.context);
  }
}
