package crease.verifier.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.ConvexPolygon;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.proof.CommonCone;
import crease.proof.Proof;
import crease.proof.ProofResult;
import crease.proof.ReturnRegion;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What a proof says of orbits, tried on orbits of random proved maps in exact arithmetic. */
class ProvedOrbitsTest {
  private final Random random = new Random(6);

  @Test
  void pointsOfOmegaReturnAndConeVectorsGrow() {
    int proofs = 0;
    for (int i = 0; i < 150; i++) {
      ProofResult result =
          Provers.prove(
              String.join(" ", between(16, 32), between(1, 8), between(-44, 20), between(30, 70)));
      assertThat(result.proof().isPresent())
          .as("the exact check passes all that the five steps do: %s", result.problem())
          .isEqualTo(!result.fields().containsKey("stoppedAt"));
      if (result.proof().isPresent()) {
        proofs++;
        for (int orbit = 0; orbit < 4; orbit++) {
          followOrbit(result);
        }
      }
    }
    assertThat(proofs).isGreaterThan(25);
  }

  private String between(int low, int high) {
    return random.nextInt(low, high + 1) + "/20";
  }

  private void followOrbit(ProofResult result) {
    Proof proof = result.proof().orElseThrow();
    ConvexPolygon omega = ((ReturnRegion) proof.region()).polygon();
    CommonCone cone = (CommonCone) proof.growth();
    PiecewiseMap f = result.problem().maps().single().orElseThrow();
    Point z = pointOf(omega);
    Vector v = cone.from().times(weight()).plus(cone.to().times(weight()));
    for (int excursion = 0; excursion < 4; excursion++) {
      Rational before = v.dot(v);
      for (Piece piece : f.pieces()) {
        int steps = 0;
        for (; piece.contains(z) && steps < 100; steps++) {
          z = piece.map().apply(z);
          v = piece.map().linear().times(v);
        }
        String count = piece.name().equals("L") ? "p" : "q";
        assertThat((double) steps)
            .isBetween(
                Provers.number(result, count + "Min"), Provers.number(result, count + "Max"));
      }
      assertThat(omega.contains(z)).isTrue();
      assertThat(cone.from().cross(v).signum() * v.cross(cone.to()).signum()).isPositive();
      assertThat(v.dot(v)).isGreaterThanOrEqualTo(before.times(cone.factor().pow(2)));
    }
  }

  private Point pointOf(ConvexPolygon polygon) {
    Vector sum = Vector.of(0, 0);
    Rational total = Rational.ZERO;
    for (Point vertex : polygon.vertices()) {
      Rational weight = weight();
      sum = sum.plus(new Vector(vertex.x(), vertex.y()).times(weight));
      total = total.plus(weight);
    }
    return Point.of(sum.x().over(total), sum.y().over(total));
  }

  /** Of very different sizes, so that the corners and edges get their share. */
  private Rational weight() {
    return Rational.of(random.nextInt(1, 100)).pow(4);
  }
}
