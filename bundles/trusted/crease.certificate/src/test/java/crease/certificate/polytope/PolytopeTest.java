package crease.certificate.polytope;

import static crease.certificate.polytope.Draft.rows;
import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Against all the vertices, found exactly. Small coefficients make many ties and flat polytopes.
 */
class PolytopeTest {
  private static final int N = 3;
  private static final Rational HAIR = Rational.parse("1e-40");

  private final Random random = new Random(3);

  @Test
  void agreesWithTheVertices() {
    int empty = 0;
    for (int trial = 0; trial < 300; trial++) {
      List<Row> faces = Stream.generate(this::randomRow).limit(trial % 7).toList();
      Row function = randomRow();
      Optional<Rational> least =
          vertices(faces).stream().map(function::at).min(Rational::compareTo);
      Polytope polytope = Polytope.of(N, faces, Work.unlimited());
      Simplex simplex = new Simplex(N);
      faces.forEach(face -> simplex.add(face.doubles()));

      assertThat(polytope.isEmpty()).as("%s", faces).isEqualTo(least.isEmpty());
      assertThat(simplex.isEmpty()).isEqualTo(least.isEmpty());
      if (least.isEmpty()) {
        empty++;
        assertThat(isPositive(polytope, function)).isTrue();
        continue;
      }
      Row tie = function.plus(least.get().negate());
      assertThat(Math.abs(simplex.least(tie.doubles()))).isLessThan(1e-10);
      assertThat(polytope.satisfies(tie)).as("%s on %s", tie, faces).isTrue();
      assertThat(isPositive(polytope, tie)).isFalse();
      assertThat(polytope.satisfies(tie.plus(HAIR.negate()))).isFalse();
      assertThat(isPositive(polytope, tie.plus(Rational.parse("1e-8")))).isTrue();
    }
    assertThat(empty).isBetween(20, 200);
  }

  @Test
  void aSliverIsNotEmpty() {
    Row face = new Row(List.of(Rational.of(1, 3), Rational.of(1, 7), HAIR, Rational.of(-1, 11)));
    Polytope sliver = Polytope.of(N, List.of(face, face.negate().plus(HAIR)), Work.unlimited());
    assertThat(sliver.isEmpty()).isFalse();
    assertThat(sliver.satisfies(face.negate())).isFalse();
  }

  private static boolean isPositive(Polytope polytope, Row function) {
    return polytope.satisfiesStrictly(Stream.of(Inequality.of(function, Work.unlimited())));
  }

  private Row randomRow() {
    return new Row(random.ints(N + 1, -3, 4).mapToObj(Rational::of).toList());
  }

  private static List<Row> vertices(List<Row> faces) {
    List<Row> all = new ArrayList<>(faces);
    for (int a = 0; a < N; a++) {
      all.add(Row.unit(N + 1, a).plus(Rational.ONE));
      all.add(Row.unit(N + 1, a).negate().plus(Rational.ONE));
    }
    List<Row> points = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      for (int j = 0; j < i; j++) {
        for (int k = 0; k < j; k++) {
          meeting(List.of(all.get(i), all.get(j), all.get(k))).ifPresent(points::add);
        }
      }
    }
    points.removeIf(point -> all.stream().anyMatch(face -> face.at(point).signum() < 0));
    return points;
  }

  /** By Cramer's rule. */
  private static Optional<Row> meeting(List<Row> planes) {
    Rational whole = minor(planes, 0, 1, 2).negate();
    return whole.signum() == 0
        ? Optional.empty()
        : Optional.of(
            new Row(List.of(minor(planes, 3, 1, 2), minor(planes, 0, 3, 2), minor(planes, 0, 1, 3)))
                .times(Rational.ONE.over(whole)));
  }

  private static Rational minor(List<Row> rows, int a, int b, int c) {
    Rational sum = Rational.ZERO;
    for (int k = 0; k < N; k++) {
      Row second = rows.get((k + 1) % N);
      Row third = rows.get((k + 2) % N);
      Rational cofactor =
          second.get(b).times(third.get(c)).minus(second.get(c).times(third.get(b)));
      sum = sum.plus(rows.get(k).get(a).times(cofactor));
    }
    return sum;
  }
}
