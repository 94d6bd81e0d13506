package crease.orbits.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Rational;
import crease.orbits.RoundedMap;
import crease.orbits.internal.registers.Registers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The loop in registers gives the bits of the loop in arrays, and takes over from it. */
class NormalFormLanesTest {
  private static final Registers REGISTERS = Registers.load().orElseThrow();
  private static final LoopChoice ARRAYS = new LoopChoice(0, Optional::empty);

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 25", "-1, 25", "1, 131", "-1, 131"})
  void bothLoopsGiveTheSameBits(int mu, int count) {
    NormalFormLanes inArrays = lanes(mu, count, ARRAYS);
    NormalFormLanes inRegisters = lanes(mu, count, ARRAYS);
    for (int steps : new int[] {0, 3, 1, 2, 4, 255, 8}) {
      inArrays.advanceInArrays(steps);
      inRegisters.advanceIn(REGISTERS, steps);
      assertThat(numbers(inRegisters, steps)).isEqualTo(numbers(inArrays, steps));
    }
  }

  @Test
  void theRegistersTakeOverAndNoRaceChangesAnOrbit() {
    LoopChoice choice = new LoopChoice(0, () -> Optional.of(REGISTERS));
    NormalFormLanes raced = lanes(1, 240, choice);
    NormalFormLanes plain = lanes(1, 240, ARRAYS);
    for (int round = 0; round < 1_000_000 && !choice.prefersRegisters(); round++) {
      for (NormalFormLanes lanes : List.of(raced, plain)) {
        // Nothing rescales the tangent vectors here, and subnormal numbers are slow.
        Arrays.fill(lanes.u, 1);
        Arrays.fill(lanes.v, 1);
        lanes.advance(255);
      }
    }
    assertThat(choice.prefersRegisters()).isTrue();
    assertThat(numbers(raced, 0)).isEqualTo(numbers(plain, 0));
  }

  @Test
  void shortWorkLoadsNothingAndAMissingModuleIsSoughtOnce() {
    AtomicInteger loads = new AtomicInteger();
    LoopChoice choice =
        new LoopChoice(
            3000,
            () -> {
              loads.incrementAndGet();
              return Optional.empty();
            });
    NormalFormLanes lanes = lanes(1, 10, choice);
    lanes.advance(255);
    assertThat(loads).hasValue(0);
    for (int round = 0; round < 100; round++) {
      lanes.advance(255);
    }
    assertThat(loads).hasValue(1);
  }

  /** Quarters make flat pieces, and points just on the border, common. */
  private static NormalFormLanes lanes(int mu, int count, LoopChoice choice) {
    Random random = new Random(count);
    List<RoundedMap> maps =
        Stream.generate(
                () ->
                    RoundedMap.ofNormalForm(
                        random.nextInt(-7, 8) / 4.0,
                        random.nextInt(-2, 3) / 4.0,
                        random.nextInt(-7, 8) / 4.0,
                        random.nextInt(-4, 5) / 10.0,
                        Rational.of(mu)))
            .limit(count)
            .toList();
    NormalFormLanes lanes = new NormalFormLanes(maps, choice);
    for (int lane = 0; lane < count; lane++) {
      lanes.x[lane] = random.nextInt(-1, 2);
      lanes.y[lane] = random.nextInt(-1, 2);
      lanes.u[lane] = ExponentSums.FIRST_U;
      lanes.v[lane] = ExponentSums.FIRST_V;
    }
    return lanes;
  }

  /** Those of the orbits that have not overflowed. Adding 0 drops the sign of a zero. */
  private static List<List<Double>> numbers(NormalFormLanes lanes, int steps) {
    List<List<Double>> numbers = new ArrayList<>();
    double[] visits = new double[2];
    for (int i = 0; i < lanes.count; i++) {
      lanes.collectVisits(i, steps, visits);
      if (Double.isFinite(lanes.x[i] + lanes.y[i])) {
        numbers.add(
            Stream.of(lanes.x[i], lanes.y[i], lanes.u[i], lanes.v[i], visits[0])
                .map(number -> number + 0.0)
                .toList());
      }
    }
    assertThat(numbers).hasSizeGreaterThan(lanes.count / 3);
    return numbers;
  }
}
