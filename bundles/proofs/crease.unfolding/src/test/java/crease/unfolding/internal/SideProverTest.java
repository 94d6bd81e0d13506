package crease.unfolding.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.base.Workers;
import crease.certificate.stable.StableJson;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.options.Options;
import crease.proof.Prover;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sides that have stable cycles, and so ask no prover of chaos. */
class SideProverTest {
  private static final Chain.Limits NO_LIMITS =
      new Chain.Limits(Optional.empty(), Optional.empty());

  private static SideVerdict.Proved prove(
      String formulas, String range, boolean above, Chain.Limits limits, int threads) {
    Prover none =
        (Prover)
            Proxy.newProxyInstance(
                Prover.class.getClassLoader(),
                new Class<?>[] {Prover.class},
                (proxy, method, arguments) -> {
                  throw new AssertionError("chaos was tried");
                });
    ParameterLine line = CollisionSiteTest.line(formulas, range);
    return (SideVerdict.Proved)
        new SideProver(new BoxProver(none, Options.NONE), limits, new Workers(threads))
            .prove(line, CollisionSiteTest.chief(line), above);
  }

  /**
   * In the first map the fixed point has the multiplier -1 at m = -15/16. In the second the 2-cycle
   * has the multiplier -0.6 - m, and in the third its point 7m/8 comes to the further border at m =
   * 8/7. Beyond that the cycle lives on, in a piece that does not fix the collision.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x' = if(x <= 0, 0.5, -3)*x + m + x^2             | m=-2:0.5 | false | 1 | -0.9375 | -0.93
      x' = if(x <= 0, 0.4, -1.5 - 2.5*m)*x + m         | m=-0.2:1 | true  | 2 | 0.39    | 0.4
      x' = if(x <= 0, 0.4*x, max(-1.5*x, -1.5)) + m    | m=-1:1.3 | true  | 2 | 1.14    | 8/7
      """)
  void aChainEndsJustBeforeItsCycleChanges(
      String formulas, String range, boolean above, int period, String low, String high) {
    SideVerdict.Proved side = prove(formulas, range, above, NO_LIMITS, 2);
    assertThat(side.goal().period()).contains(period);
    assertThat(side.reach().unbounded()).isFalse();
    assertThat(side.reach().until()).isStrictlyBetween(Rational.parse(low), Rational.parse(high));
    assertThat(side.stop().kind()).isEqualTo("resolution");
    Rational end = Rational.ZERO;
    for (BoxGoal.Proved link : side.links()) {
      Interval box = StableJson.read(link.certificate()).subject().parameters().get("m");
      assertThat(above ? box.low() : box.high()).isEqualTo(end);
      end = above ? box.high() : box.low();
    }
    assertThat(end).isEqualTo(side.reach().until());
  }

  @Test
  void aBudgetEndsItAlikeOnAnyThreads() {
    Chain.Limits limits = new Chain.Limits(Optional.empty(), Optional.of(10));
    List<SideVerdict.Proved> sides =
        Stream.of(1, 3)
            .map(
                threads ->
                    prove(
                        "x' = if(x <= 0, 0.5, -3)*x + m + x^2", "m=-2:0.5", false, limits, threads))
            .toList();
    assertThat(sides.get(0).stop().kind()).isEqualTo("budget");
    assertThat(sides.get(0).links())
        .extracting(BoxGoal.Proved::certificate)
        .isEqualTo(sides.get(1).links().stream().map(BoxGoal.Proved::certificate).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x' = if(x <= 1, 0.4, -1.5)*(x - 1) + m - 2                       | true
      x' = if(x <= 0, exp(-1), -1.5)*x + m - pi                        | true
      x' = min(9, if(x <= 1, 0.4, -1.5)*(x - 1) + m - 2)               | false
      x' = if(x <= 1, 0.4, -0.5*m)*(x - 1) + m - 2                     | false
      x' = if(x <= 1, 0.4, -1.5)*(x - 1) + m - 2 + 1e-30*(x - 1)^2     | false
      x' = if(x <= 1, 0.4, -1.5)*(x - 1) + m - 2 + 0*sqrt(9 - m)       | false
      x' = if(x <= 1, 0.4, -1.5)*(x - 1) + m - 2 + if(m > 9, m - 3, 0) | false
      """)
  void everyValueIsClaimedOnlyWhereTheMapsAreSimilar(String formulas, boolean similar) {
    assertThat(prove(formulas, "m=2.9:3.2", true, NO_LIMITS, 1).reach().unbounded())
        .isEqualTo(similar);
  }
}
