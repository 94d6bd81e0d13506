package crease.cycles.internal.affine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConvexSetTest {
  /** Fourier and Motzkin's elimination of the variables, one by one. */
  private static boolean hasAPoint(List<Side> sides, int variable) {
    if (variable < 0) {
      return Side.hold(sides, RealVector.zero(3)) == Truth.YES;
    }
    List<Side> rest = new ArrayList<>();
    for (Side first : sides) {
      Real up = first.form().slopes().get(variable);
      if (up.isZero()) {
        rest.add(first);
      }
      for (Side second : sides) {
        Real down = second.form().slopes().get(variable).negate();
        if (up.isPositive() && down.isPositive()) {
          Form sum = first.form().times(down).plus(second.form().times(up));
          rest.add(new Side(sum, first.strict() || second.strict()));
        }
      }
    }
    return hasAPoint(rest, variable - 1);
  }

  @Test
  void findsAPointJustWhereEliminationDoes() {
    Random random = new Random(3);
    Supplier<Real> small = () -> Real.of(random.nextInt(3) - 1L);
    Set<Boolean> outcomes = new HashSet<>();
    for (int trial = 0; trial < 300; trial++) {
      List<Side> sides =
          Stream.generate(() -> new Form(RealVector.of(3, i -> small.get()), small.get()))
              .limit(6)
              .map(form -> new Side(form, random.nextBoolean()))
              .toList();
      Real nearlyOne = Real.ONE.over(Real.of(3)).enclosed().times(Real.of(3));
      List<Side> enclosed =
          sides.stream()
              .map(side -> new Side(side.form().times(nearlyOne), side.strict()))
              .toList();
      Optional<ConvexSet> set = ConvexSet.space(3).cut(sides);

      assertThat(set.isPresent()).isEqualTo(hasAPoint(sides, 2));
      if (set.isPresent()) {
        assertThat(set.get().simplex()).allMatch(point -> Side.hold(sides, point) == Truth.YES);
        assertThat(ConvexSet.space(3).cut(enclosed)).isPresent();
      }
      outcomes.add(set.isPresent());
    }
    assertThat(outcomes).hasSize(2);
  }
}
