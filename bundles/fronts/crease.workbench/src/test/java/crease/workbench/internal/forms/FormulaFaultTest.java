package crease.workbench.internal.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormulaFaultTest {
  /** The place of each fault is between guillemets. */
  static Stream<String> faults() {
    return Stream.of(
        "x' = 1 - 2«x»",
        "\n\nx' = 1 - 2«x»",
        "# 2x\nx' = y\n\ty' =\u00a03«x» + 1",
        "x' = x\r\n\r\ny' = «sine»(x)",
        "x' = x\n«x»' = x",
        "x' = 1 «+»\ny' = x",
        "x' = 1 +« » # more",
        "x' = 𝛼*x + 2«x»",
        "x' = " + "x + ".repeat(40) + "2«x»" + " + x".repeat(40),
        "x' = 1 - a*x + «yy»\ny' = x");
  }

  @ParameterizedTest
  @MethodSource("faults")
  void theFaultIsFoundInTheText(String marked) {
    FormulaFault fault = FormulaFault.find(marked.replaceAll("[«»]", ""), List.of()).orElseThrow();
    assertThat(fault.place())
        .contains(new FormulaFault.Span(marked.indexOf('«'), marked.indexOf('»') - 1));
  }

  @Test
  void aLikelySlipIsDoubtedOnlyWhileItIsNew() {
    String text = "x' = 1 - a*x + yy; y' = x";
    FormulaFault doubt = FormulaFault.find(text, List.of("a")).orElseThrow();
    assertThat(doubt.refused()).isFalse();
    assertThat(doubt.reason()).isEqualTo("yy would be a new parameter; did you mean y?");
    assertThat(FormulaFault.find(text, List.of("a", "yy"))).isEmpty();
  }

  @Test
  void everyBeginningOfATextGetsAnAnswerWithinIt() {
    String text = " # Lozi...\nx' = 1 - a*|x| + if(y <= .5, y, 0)...\ny' = b*x; b = pi/7 {";
    for (int end = 0; end <= text.length(); end++) {
      int length = end;
      FormulaFault.find(text.substring(0, end), List.of())
          .flatMap(FormulaFault::place)
          .ifPresent(span -> assertThat(span.end()).isBetween(span.start() + 1, length));
    }
  }
}
