package crease.verifier.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.proof.ProofResult;
import crease.proof.Step;
import crease.proof.Verdict;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The five steps against values that were computed apart from this code. */
class ReferenceTest {
  @ParameterizedTest
  @CsvFileSource(
      resources = {"/induced.csv", "/induced-ties.csv"},
      numLinesToSkip = 1,
      delimiter = '|')
  void agreesWithTheTables(String line) {
    List<String> row = List.of(line.split(",", -1));
    ProofResult result = Provers.prove(String.join(" ", row.subList(0, 4)));
    assertThat(Provers.outcome(result)).isEqualTo(String.join(",", row.subList(4, 10)));
    if (result.verdict() == Verdict.CHAOS) {
      double[] cone = row.subList(10, 13).stream().mapToDouble(Double::parseDouble).toArray();
      assertThat(Provers.number(result, "coneFrom")).isCloseTo(cone[0], within(1e-10));
      assertThat(Provers.number(result, "coneTo")).isCloseTo(cone[1], within(1e-10));
      assertThat(Provers.number(result, "expansion") / cone[2]).isCloseTo(1, within(1e-10));
      double bound =
          Math.log(cone[2]) / (Integer.parseInt(row.get(7)) + Integer.parseInt(row.get(9)));
      assertThat(Provers.number(result, "exponentBound")).isBetween(bound - 1e-8, bound + 1e-11);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1.35 0.2 0 2, '2,6,2,3', 2.973780, 1.496108, 2.787603, 0.113909",
    "1.35 0.2 -1.4 2, '1,5,1,2', 0.905464, 1.586748, 2.386601, 0.124267",
    "1 0.2 -1.2 2, '1,3,1,2', 0.941562, 1.858757, 1.472283, 0.077363",
    "1.35 0.2 -1.999999999999999999999 2, '1,7,1,2', 0.744790, 1.095428, 4.327571, 0.162778"
  })
  void provesTheWorkedExamples(
      String point, String ranges, double from, double to, double expansion, double bound) {
    ProofResult result = Provers.prove(point);
    assertThat(Provers.outcome(result)).isEqualTo("chaos,," + ranges);
    assertThat(Provers.number(result, "coneFrom")).isCloseTo(from, within(1e-6));
    assertThat(Provers.number(result, "coneTo")).isCloseTo(to, within(1e-6));
    assertThat(Provers.number(result, "expansion")).isCloseTo(expansion, within(1e-6));
    assertThat(Provers.number(result, "exponentBound")).isCloseTo(bound, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "1.35 0.2 -0.7 2, '3,2,4,2,3', 'for (2,2), (3,2)'",
    "1.1 0.4 0.4 2, '3,2,4,2,3', step 3",
    "1 0.6 1.2 1.2, '3,2,3,3,5', step 3",
    "1.35 0.2 -2 2, '2,,7,,', V below T",
    "2.25 0.25 1.1 1.1, '3,1,8,4,5', 'for (1,5)'"
  })
  void stopsWhereTheWorkedExamplesStop(String point, String outcome, String reason) {
    ProofResult result = Provers.prove(point);
    assertThat(Provers.outcome(result)).isEqualTo("undecided," + outcome);
    assertThat(result.reason().orElseThrow()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "1.35 0.2 -2 2, 'V lies below T: no, an exact tie'",
    "1.35 0.2 4 2, S does not return within 200 steps",
    "1 1 -0.95 0.1, p* = 2",
    "1.35 0.2 -0.7 2, '(3,2): det = 0.032,'",
    "0.8 0.2 -1.25 2.8, <- fails",
    "1.35 0.2 -1.4 2, 'J = [0.905464, 1.586748]'",
    "-1.4 2 1.35 0.2 -1, swaps L and R"
  })
  void theReportGivesTheNumbers(String point, String text) {
    assertThat(Provers.prove(point).attempts().get(0).findings().steps().get())
        .flatMap(Step::lines)
        .anyMatch(line -> line.contains(text));
  }
}
