package crease.stable;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.polytope.Row;
import crease.certificate.polytope.Work;
import crease.certificate.stable.Evidence;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.mapfile.FormulaFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.Problem;
import crease.proof.stable.WordCheck;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * The skew tent map's cycle LLR has the multiplier a^2 b. Its last point on the left is (1 + a + a
 * b) / (1 - a^2 b). So for a &gt; 0 it exists and is stable just where -1/a^2 &lt; b &lt; -1 - 1/a.
 * Both ends rise with a, so a box is within that region if its corners are.
 */
class WordSearchTest {
  private static final MapFamily TENT =
      new FormulaFamily("tent", "", "x' = if(x <= 0, a, b)*x + 1");

  private static final int STEPS = 1000;

  private static final Evidence.Word LLR =
      new Evidence.Word(
          Rational.parse("0.999999"),
          List.of(new Row(List.of(Rational.of(-1))), new Row(List.of(Rational.ONE))),
          List.of(0, 0, 1));

  @Test
  void aBoxIsProvedJustIfItLiesWithinTheTongue() {
    Random random = new Random(3);
    int within = 0;
    for (int trial = 0; trial < 300; trial++) {
      Interval a = range(300 + random.nextInt(300), 1 + random.nextInt(30));
      Interval b = range(-7000 + random.nextInt(4000), 1 + random.nextInt(500));
      ParameterBox box = new ParameterBox(Map.of("a", a, "b", b));
      boolean expected = box.corners().stream().allMatch(WordSearchTest::isInTongue);
      within += expected ? 1 : 0;

      assertThat(new WordCheck(TENT, box, Work.unlimited()).fault(LLR).isEmpty())
          .as("the check of %s", box)
          .isEqualTo(expected);
      List<double[]> twiceRound =
          List.of(-2.0, -0.1, 0.9, -2.0, -0.1, 0.9).stream().map(x -> new double[] {x}).toList();
      assertThat(StableSearch.near(Problem.of(TENT, box), twiceRound).map(one -> one.period()))
          .as("the search of %s", box)
          .isEqualTo(Optional.of(3).filter(any -> expected));
    }
    assertThat(within).isBetween(50, 250);
  }

  private static Interval range(int low, int width) {
    return new Interval(Rational.of(low, STEPS), Rational.of(low + width, STEPS));
  }

  private static boolean isInTongue(ParameterBox point) {
    Rational a = point.value("a");
    Rational b = point.value("b");
    return Rational.ONE.plus(a.times(a).times(b)).signum() > 0
        && Rational.ONE.plus(a).plus(a.times(b)).signum() < 0;
  }
}
