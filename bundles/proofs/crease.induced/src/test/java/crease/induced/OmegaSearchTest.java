package crease.induced;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Point;
import crease.proof.ProofOptions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OmegaSearchTest {
  private static OmegaSearch search(String parameters) {
    return OmegaSearch.run(Forms.induced(parameters), ProofOptions.defaults());
  }

  private static OmegaSearch search(String parameters, String budget, int limit) {
    return OmegaSearch.run(
        Forms.induced(parameters), ProofOptions.defaults().withBudget(budget, limit));
  }

  @Test
  void theCornersReturnAsInThePapersFigure() {
    Omega omega = search("1 0.6 1.2 1.2").omega().orElseThrow();
    assertThat(List.of(omega.s().q(), omega.t().q())).containsExactly(3, 4);
    assertThat(omega.words()).hasToString("[(2,3), (2,4), (2,5), (3,3), (3,4), (3,5)]");
    assertThat(omega.conditions()).hasSize(4).allMatch(Condition::holds);
  }

  @Test
  void aCornerReturnsAfterAWholeExcursion() {
    // T = (0, -1), (0, 0), (1, 0), (-0.4, -2), and the last step crosses x = 0 at y = -2/1.4.
    Corner t = search("1.35 0.2 -1.4 2").omega().orElseThrow().t();
    assertThat(t)
        .isEqualTo(
            new Corner(
                1, Point.of(0, -1), Point.ORIGIN, 1, Point.of(-2, -10, 5), Point.of(0, -10, 7)));
  }

  @ParameterizedTest
  @CsvSource({"1.35 0.2 -1.4 2, 3", "1.35 0.2 0 2, 4"})
  void omegaIsATriangleWhenPMinIsOneAndHoldsItsImage(String parameters, int corners) {
    Omega omega = search(parameters).omega().orElseThrow();
    assertThat(omega.polygon().vertices()).hasSize(corners);
    assertThat(omega.image()).hasSize(6).allMatch(omega.polygon()::contains);
  }

  @Test
  void aTieFails() {
    OmegaSearch search = search("1.35 0.2 -2 2");
    assertThat(search.omega()).isEmpty();
    assertThat(search.forT().get(search.forT().size() - 1).conditions().get(0))
        .hasToString("V lies below T: no, an exact tie");
  }

  @Test
  void anOrbitThatStaysOnTheRightIsPassedOver() {
    assertThat(search("1.35 0.2 4 2").forS()).hasSize(14).allMatch(c -> c.corner().isEmpty());
  }

  @Test
  void maxQIsTheLongestStayAllowed() {
    assertThat(search("1 0.6 1.2 1.2", "max-q", 4).omega()).isPresent();
    assertThat(search("1 0.6 1.2 1.2", "max-q", 3).s()).isPresent();
    assertThat(search("1 0.6 1.2 1.2", "max-q", 3).omega()).isEmpty();
    assertThat(search("1 0.6 1.2 1.2", "max-q", 2).s()).isEmpty();
  }

  @Test
  void maxPIsTheLastLineTried() {
    assertThat(search("1.35 0.2 0 2", "max-p", 6).omega()).isPresent();
    assertThat(search("1.35 0.2 0 2", "max-p", 5).s()).isEmpty();
  }
}
