package crease.polytopes.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Row;
import crease.exact.interval.Range;
import crease.proof.Proof;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Chaotic Lozi maps get random nonlinear terms, and plain loops test what is proved of them. */
class NonlinearTermsTest {
  private static final int MAPS = 6;
  private static final int LONGEST_PERIOD = 8;
  private static final int STEPS = 50_000;
  private static final int NEWTON_STEPS = 12;

  /** The step of a difference that stands for a derivative. */
  private static final double STEP = 1e-6;

  /** An average along an orbit may fall short of its limit by about this much. */
  private static final double NOISE = 1e-3;

  private record Term(String text, DoubleBinaryOperator value) {}

  private static final List<Term> TERMS =
      List.of(
          new Term("x^2", (x, y) -> x * x),
          new Term("x*y", (x, y) -> x * y),
          new Term("x^3", (x, y) -> x * x * x),
          new Term("sin(2*x + y)", (x, y) -> Math.sin(2 * x + y)),
          new Term("exp(x - 1)", (x, y) -> Math.exp(x - 1)),
          new Term("1/(2 + x)", (x, y) -> 1 / (2 + x)));

  /** A point, and the derivative of the steps that have led there, by rows. */
  private record State(double x, double y, double a, double b, double c, double d) {
    static State at(double x, double y) {
      return new State(x, y, 1, 0, 0, 1);
    }

    /** The size of the larger eigenvalue. */
    double multiplier() {
      double determinant = a * d - b * c;
      double discriminant = (a + d) * (a + d) / 4 - determinant;
      return discriminant < 0
          ? Math.sqrt(determinant)
          : Math.abs(a + d) / 2 + Math.sqrt(discriminant);
    }
  }

  private record Bent(double slope, double feedback, double size, Term term) {
    String formulas() {
      return "x' = 1 - %s*abs(x) + y + (%s)*(%s); y' = %s*x"
          .formatted(slope, size, term.text(), feedback);
    }

    State step(State z, boolean right) {
      DoubleBinaryOperator f = (x, y) -> size * term.value().applyAsDouble(x, y);
      double kink = right ? -slope : slope;
      double p = kink + (f.applyAsDouble(z.x + STEP, z.y) - f.applyAsDouble(z.x, z.y)) / STEP;
      double q = 1 + (f.applyAsDouble(z.x, z.y + STEP) - f.applyAsDouble(z.x, z.y)) / STEP;
      return new State(
          1 + kink * z.x + z.y + f.applyAsDouble(z.x, z.y),
          feedback * z.x,
          p * z.a + q * z.c,
          p * z.b + q * z.d,
          feedback * z.a,
          feedback * z.b);
    }

    double estimate() {
      State z = State.at(0.1, 0.1);
      double sum = 0;
      for (int n = 0; n < STEPS; n++) {
        z = step(z, z.x > 0);
        double length = Math.abs(z.a) + Math.abs(z.c);
        sum += Math.log(length);
        z = new State(z.x, z.y, z.a / length, 0, z.c / length, 0);
      }
      return sum / STEPS;
    }

    /** Once round the cycle whose sides are the bits of a word, if Newton's method finds one. */
    Optional<State> cycle(int word, int period) {
      State start = State.at(0, 0);
      for (int n = 0; n < NEWTON_STEPS; n++) {
        State z = start;
        boolean admissible = true;
        for (int k = 0; k < period; k++) {
          boolean right = (word >> k & 1) == 1;
          admissible &= right == (z.x > 0);
          z = step(z, right);
        }
        double u = z.x - start.x;
        double v = z.y - start.y;
        if (Math.hypot(u, v) < 1e-10) {
          return admissible ? Optional.of(z) : Optional.empty();
        }
        double determinant = (z.a - 1) * (z.d - 1) - z.b * z.c;
        start =
            State.at(
                start.x - ((z.d - 1) * u - z.b * v) / determinant,
                start.y - ((z.a - 1) * v - z.c * u) / determinant);
      }
      return Optional.empty();
    }
  }

  private final Random random = new Random(16);

  @Test
  void eachBoundIsBelowTheEstimateAndBelowTheExponentOfEachCycleInTheTrap() {
    int proved = 0;
    for (int n = 0; n < MAPS; n++) {
      Bent map =
          new Bent(
              random.nextInt(160, 171) / 100.0,
              random.nextInt(10, 26) / 100.0,
              random.nextInt(10, 50) / (random.nextBoolean() ? 1000.0 : -1000.0),
              TERMS.get(n % TERMS.size()));
      Optional<Proof> proof = Proofs.prove(map.formulas(), "").proof();
      proof.ifPresent(found -> compare(map, found));
      proved += proof.isPresent() ? 1 : 0;
    }
    assertThat(proved).isGreaterThanOrEqualTo(MAPS - 1);
  }

  /** No set is a trap for both ends of this box: at m = 0, the point 2 escapes. */
  @Test
  void cellsThatMoveWithAParameterAreNotSaidToBeTheSameForAllMaps() {
    Proof proof =
        Proofs.prove("x' = m + 1 - 1.7*abs(x - m) - 0.001*(x - m)^2", "m=0:1")
            .proof()
            .orElseThrow();
    assertThat(proof.statement()).doesNotContain("the same for all");
  }

  private static void compare(Bent map, Proof proof) {
    double bound = proof.exponentBound().doubleValue();
    assertThat(bound).as(map.formulas()).isPositive().isLessThan(map.estimate() + NOISE);
    int trapped = 0;
    for (int period = 1; period <= LONGEST_PERIOD; period++) {
      for (int word = 0; word < 1 << period; word++) {
        Optional<State> cycle =
            map.cycle(word, period).filter(z -> isInACell(z, proof.polytopes().orElseThrow()));
        if (cycle.isPresent()) {
          trapped++;
          assertThat(Math.log(cycle.get().multiplier()) / period)
              .as(map.formulas())
              .isGreaterThan(bound);
        }
      }
    }
    assertThat(trapped).as(map.formulas()).isPositive();
  }

  private static boolean isInACell(State z, PolytopeCertificate certificate) {
    Row point = new Row(List.of(Range.exactly(z.x), Range.exactly(z.y)));
    double[] u =
        certificate.chart().inward().stream()
            .mapToDouble(row -> row.at(point).toDouble())
            .toArray();
    return Math.max(Math.abs(u[0]), Math.abs(u[1])) <= 1
        && IntStream.range(0, certificate.cells().size())
            .anyMatch(
                cell ->
                    certificate.inequalities(cell).stream()
                        .map(Row::doubles)
                        .allMatch(face -> face[0] * u[0] + face[1] * u[1] + face[2] >= 0));
  }
}
