package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CompletionTest {
  @RegisterExtension final Felix felix = new Felix();

  @Test
  void offersTheParametersOfTheChosenFamilyThatAreLeft() {
    assertThat(after("prove tauL=1 mu=2 ")).contains(List.of("deltaL=", "tauR=", "deltaR="));
    assertThat(after("crease:prove --map lozi ")).contains(List.of("a=", "b="));
    assertThat(after("plot portrait --map=lozi a=1 ")).contains(List.of("b="));
  }

  @Test
  void offersFamiliesAfterTheirOption() {
    assertThat(after("prove --map l").orElseThrow())
        .startsWith("bcnf", "bcnf3", "lozi")
        .contains("logistic");
  }

  @Test
  void offersUnusedOptionsAndInstalledBudgets() {

    assertThat(after("prove --json --").orElseThrow())
        .contains("--method", "--max-p")
        .doesNotContain("--json");
  }

  @Test
  void offersTheChoicesOfAnOption() {
    assertThat(after("prove --method ")).contains(List.of("auto", "induced", "cells"));
    assertThat(after("diagram --carry ")).contains(List.of("none", "up", "down"));
    assertThat(after("sweep --measure ").orElseThrow()).contains("proof", "regime");
    assertThat(after("plot ").orElseThrow()).contains("portrait", "basins");
  }

  @Test
  void offersValuesAfterAnEqualsSign() {
    assertThat(after("sweep --measure=re").orElseThrow()).contains("--measure=regime");
    assertThat(after("prove --map=l").orElseThrow()).contains("--map=lozi");
  }

  @Test
  void offersChoicesThatDependOnTheRestOfTheLine() {
    assertThat(after("sweep --map lozi --across ")).contains(List.of("a", "b"));
    assertThat(after("sweep --map lozi --corners ")).contains(List.of("a", "b"));
    assertThat(after("sweep --colour ").orElseThrow()).contains("verdict");
    assertThat(after("sweep --measure regime --color ")).contains(List.of("regime"));
    assertThat(after("sweep --map missing.json --colour ")).contains(List.of());
    assertThat(after("plot ").orElseThrow()).contains("covering");
  }

  @Test
  void leavesFilesAndOtherCommandsToThePrompt() {
    assertThat(after("plot portrait --out ")).isEmpty();
    assertThat(after("prove --map examples/")).isEmpty();
    assertThat(after("cat ")).isEmpty();
  }

  private Optional<List<String>> after(String line) {
    return Optional.ofNullable((List<?>) felix.call("__complete", List.of(line.split(" ", -1))))
        .map(words -> words.stream().map(String::valueOf).toList());
  }
}
