package crease.fivesteps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import crease.exact.Rational;
import crease.model.NormalForm;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiveStepsTest {
  private static final int MAX_P = 15;
  private static final int MAX_Q = 40;

  /** {@code -Dcrease.trials=100} makes a hundred times as many. */
  private static final int TRIALS = Integer.getInteger("crease.trials", 1);

  private final Random random = new Random(5);
  private NormalForm form = Exact.form("1 1 1 1");
  private int exactCorners;
  private final FiveSteps steps = steps(MAX_P, MAX_Q);

  private FiveSteps steps(int maxP, int maxQ) {
    return new FiveSteps(
        maxP,
        maxQ,
        () -> {
          exactCorners++;
          return Optional.of(form);
        });
  }

  /** As {@link Exact#steps}, or empty if in doubt. */
  private List<Integer> run(FiveSteps on, NormalForm at) {
    form = at;
    return run(on, new NormalFormBox().round(at));
  }

  private static List<Integer> run(FiveSteps on, NormalFormBox box) {
    Outcome outcome = on.run(box);
    return outcome == Outcome.IN_DOUBT
        ? List.of()
        : List.of(outcome.stoppedAt(), on.pMin(), on.pMax(), on.qMin(), on.qMax());
  }

  /** Holds the doubles to the exact path, and tells whether they gave an answer. */
  private boolean agrees(NormalForm at) {
    List<Integer> fast = run(steps, at);
    if (!fast.isEmpty()) {
      assertThat(fast).as("%s", at).isEqualTo(Exact.steps(at, MAX_P, MAX_Q));
    }
    return !fast.isEmpty();
  }

  private Rational[] lattice(int denominator) {
    return new Rational[] {
      Rational.of(random.nextInt(1, 5 * denominator / 2), denominator),
      Rational.of(random.nextInt(1, denominator + 1), denominator),
      Rational.of(random.nextInt(-3 * denominator, 3 * denominator), denominator),
      Rational.of(random.nextInt(1, 4 * denominator), denominator)
    };
  }

  @Test
  void genericPointsNeedNoExactArithmetic() {
    for (int trial = 0; trial < 400 * TRIALS; trial++) {
      assertThat(agrees(Exact.form(lattice(100_003)))).isTrue();
    }
    assertThat(exactCorners).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 10})
  void coarseLatticesAreFullOfTiesAndSeldomInDoubt(int denominator) {
    int trials = 300 * TRIALS;
    long answered =
        IntStream.range(0, trials).filter(i -> agrees(Exact.form(lattice(denominator)))).count();
    assertThat(exactCorners).isPositive();
    assertThat(answered).isGreaterThan(trials * 95L / 100);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/induced-ties.csv", numLinesToSkip = 1)
  void referenceTiesAreRightOrInDoubt(ArgumentsAccessor row) {
    NormalForm at =
        Exact.form(IntStream.range(0, 4).mapToObj(row::getString).collect(Collectors.joining(" ")));
    List<Integer> expected =
        IntStream.range(5, 10).mapToObj(i -> row.get(i) == null ? 0 : row.getInteger(i)).toList();
    assertThat(run(steps(15, 200), at)).isIn(expected, List.of());
  }

  @Test
  void pointsBisectedOntoBoundariesAreRightOrInDoubt() {
    Set<Boolean> answered = new HashSet<>();
    for (int found = 0; found < 40 * TRIALS; ) {
      Rational[] inside = lattice(1000);
      Rational[] outside = inside.clone();
      int axis = random.nextInt(4);
      outside[axis] = inside[axis].plus(Rational.of(1, 20));
      List<Integer> start = run(steps, Exact.form(inside));
      if (!start.isEmpty() && start.get(0) != 1 && !start.equals(run(steps, Exact.form(outside)))) {
        found++;
        bisect(inside, outside, axis, answered);
      }
    }
    assertThat(answered).containsExactlyInAnyOrder(true, false);
  }

  /** Closes in, by the exact path once the doubles give out, to well below their spacing. */
  private void bisect(Rational[] inside, Rational[] outside, int axis, Set<Boolean> answered) {
    List<Integer> start = run(steps, Exact.form(inside));
    for (int halving = 0; halving < 60; halving++) {
      Rational[] middle = inside.clone();
      middle[axis] = inside[axis].plus(outside[axis]).over(Rational.of(2));
      NormalForm at = Exact.form(middle);
      List<Integer> here = run(steps, at);
      if (halving >= 36 || here.isEmpty()) {
        List<Integer> exact = Exact.steps(at, MAX_P, MAX_Q);
        assertThat(here).as("%s", at).isIn(exact, List.of());
        answered.add(!here.isEmpty());
        here = exact;
      }
      (here.equals(start) ? inside : outside)[axis] = middle[axis];
    }
  }

  @Test
  void theWidestBoxThatIsDecidedHoldsAtItsCorners() {
    FiveSteps boxes = new FiveSteps(MAX_P, MAX_Q, Optional::empty);
    Set<Integer> seen = new HashSet<>();
    for (int trial = 0; trial < 2000 * TRIALS; trial++) {
      NormalFormBox box = new NormalFormBox();
      List<Ball> balls = List.of(box.tauL(), box.deltaL(), box.tauR(), box.deltaR());
      double[] low = Stream.of(lattice(100_003)).mapToDouble(Rational::toDouble).toArray();
      double[] high = low.clone();
      int swept = random.nextInt(1, 16);
      List<Integer> whole = List.of();
      for (double width = 1; whole.isEmpty() && width > 1e-15; width /= 2) {
        for (int k = 0; k < 4; k++) {
          high[k] = low[k] + ((swept >> k) & 1) * width;
          balls.get(k).between(low[k], high[k]);
        }
        whole = run(boxes, box);
      }
      seen.add(whole.get(0));
      for (int corner = 0; corner < 16; corner++) {
        Rational[] values = new Rational[4];
        for (int k = 0; k < 4; k++) {
          values[k] = Exact.of(((corner >> k) & 1) == 0 ? low[k] : high[k]);
        }
        NormalForm at = Exact.form(values);
        assertThat(run(steps, at)).as("%s", at).isEqualTo(whole);
      }
    }
    assertThat(seen).contains(0, 1, 2, 3, 5);
  }

  @Test
  void overflowAndUnderflowAreRightOrInDoubt() {
    int[] exponents = {-330, -160, -20, -3, 3, 20, 160, 330};
    FiveSteps brief = steps(4, 4);
    for (int trial = 0; trial < 150 * TRIALS; trial++) {
      Rational[] values = lattice(10);
      for (int scaled = 0; scaled < 2; scaled++) {
        int axis = random.nextInt(4);
        int exponent = exponents[random.nextInt(exponents.length)];
        values[axis] = values[axis].times(Rational.of(BigDecimal.ONE.scaleByPowerOfTen(exponent)));
      }
      NormalForm at = Exact.form(values);
      assertThat(run(brief, at)).as("%s", at).isIn(Exact.steps(at, 4, 4), List.of());
    }
  }

  @Test
  void budgetsCutTheSearchWhereTheExactPathDoes() {
    for (int trial = 0; trial < 300 * TRIALS; trial++) {
      int maxP = random.nextInt(2, 7);
      int maxQ = random.nextInt(1, 5);
      NormalForm at = Exact.form(lattice(1009));
      assertThat(run(steps(maxP, maxQ), at)).as("%s", at).isEqualTo(Exact.steps(at, maxP, maxQ));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "1", "-2"})
  void roundValuesOfTauRAreNeverInDoubt(String tauR) {
    for (int i = 1; i < 50; i++) {
      assertThat(agrees(Exact.form(i + "/23 0.2 " + tauR + " 2"))).isTrue();
    }
  }

  @Test
  void allocatesNothingOnceItsTablesAreLongEnough() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    ProofNumbers figures = new ProofNumbers();
    NormalFormBox box = new NormalFormBox().round(Exact.form("1 0.2 0 2"));
    long bytes = 0;
    for (int pass = 0; pass < 2; pass++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 10_000; i++) {
        box.tauL().rounded(0.011 + Math.floorDiv(i, 100) * 0.02);
        box.tauR().rounded(-2.993 + (i % 100) * 0.06);
        if (steps.run(box) == Outcome.CHAOS) {
          figures.take(steps);
        }
      }
      bytes = threads.getCurrentThreadAllocatedBytes() - before;
    }
    // Less than a byte a point: compiling a method may make the JVM load a class or a string.
    assertThat(bytes).isLessThan(10_000);
  }
}
