package crease.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import org.junit.jupiter.api.Test;

/** A strategy that was written against the first release reads its budgets as it did then. */
@SuppressWarnings("deprecation")
class BudgetTest {
  private static final Budget DEPTH =
      new Budget("depth", "how deep; no limit unless given", 0, 1, 9);

  @Test
  void aPresetNeedNotLieInTheRangeButAGivenValueMust() {
    assertThat(ProofOptions.defaults().limit(DEPTH)).isZero();
    assertThat(ProofOptions.defaults().withBudget("depth", 9).limit(DEPTH)).isEqualTo(9);
    assertThatThrownBy(() -> ProofOptions.defaults().withBudget("depth", 0).limit(DEPTH))
        .isInstanceOf(BadInputException.class);
  }
}
