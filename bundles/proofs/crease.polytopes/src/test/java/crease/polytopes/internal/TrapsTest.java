package crease.polytopes.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.proof.ProofOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrapsTest {
  private static final int CELLS = 1000;
  private static final int LONGEST_WORD = 100;

  private final Attractor attractor =
      new Candidates(
              Proofs.problem("x' = 0.8 - 1.8*abs(x); y' = 0.4*x + 0.5*z; z' = -0.5*y", ""),
              ProofOptions.defaults())
          .get(0)
          .orElseThrow();
  private final Traps traps = new Traps(CELLS);

  @Test
  void aTrapIsGrownOnceAndChargedToBoth() {
    Effort first = new Effort(1);
    Effort second = new Effort(1);

    assertThat(traps.grow(coarsest(), first)).isSameAs(traps.grow(coarsest(), second));
    assertThat(second.left()).isEqualTo(first.left()).isLessThan(new Effort(1).left());
  }

  @Test
  void wordsWithCellsOfTheirOwnMakeAnotherTrap() {
    Fineness finer = coarsest();
    finer.afterFailure(CELLS, List.of("\0\1\1\0"), true);

    assertThat(finer.histories().length()).isEqualTo(coarsest().histories().length());
    assertThat(traps.grow(coarsest(), new Effort(1))).isNotSameAs(traps.grow(finer, new Effort(1)));
  }

  @Test
  void eachSearchStopsWhereItWouldAlone() {
    assertThatThrownBy(() -> traps.grow(coarsest(), new Effort(0)))
        .isInstanceOf(Effort.Spent.class);
    assertThat(traps.grow(coarsest(), new Effort(1))).isNotNull();
    assertThatThrownBy(() -> traps.grow(coarsest(), new Effort(0)))
        .isInstanceOf(Effort.Spent.class);
  }

  private Fineness coarsest() {
    return new Fineness(attractor, LONGEST_WORD);
  }
}
