package crease.polytopes.internal;

import static crease.polytopes.internal.Proofs.FORMS;
import static crease.polytopes.internal.Proofs.PROVER;
import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.Certificate;
import crease.certificate.polytope.PolytopeCertificate;
import crease.exact.ConvexPolygon;
import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import crease.orbits.Matrices;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random planar normal forms get polygons and polytopes, and plain loops test both bounds. */
class BothProversTest {
  private static final int MAPS = 30;
  private static final int LONGEST_PERIOD = 9;
  private static final int STEPS = 100_000;

  /** An average over so many steps may fall short of its limit by about this much. */
  private static final double NOISE = 1e-3;

  private record Cycle(double x, double y, double exponent) {}

  /** The traces and determinants on the left and on the right. */
  private record Form(double tauL, double deltaL, double tauR, double deltaR) {
    Problem problem() {
      return Proofs.problem(
          "bcnf", "tauL=%s deltaL=%s tauR=%s deltaR=%s".formatted(tauL, deltaL, tauR, deltaR));
    }

    /** Takes a point (w = 1) or a vector (w = 0) one step by a piece. */
    double[] step(double[] z, int piece, double w) {
      return new double[] {
        (piece == 0 ? tauL : tauR) * z[0] + z[1] + w, -(piece == 0 ? deltaL : deltaR) * z[0]
      };
    }

    /** The mean growth of a vector along an orbit; not a number if that escapes. */
    double estimate(double[] start) {
      double[] z = start;
      double[] v = {0.6, 0.8};
      double sum = 0;
      for (int n = 0; n < STEPS && Math.abs(z[0]) < 1e6; n++) {
        int piece = z[0] <= 0 ? 0 : 1;
        z = step(z, piece, 1);
        v = step(v, piece, 0);
        double length = Math.abs(v[0]) + Math.abs(v[1]);
        sum += Math.log(length);
        v = new double[] {v[0] / length, v[1] / length};
      }
      return Math.abs(z[0]) < 1e6 ? sum / STEPS : Double.NaN;
    }

    /** The cycle whose pieces are the bits of a word, if its points lie on those sides. */
    Optional<Cycle> cycle(int word, int period) {
      double[] first = {1, 0};
      double[] second = {0, 1};
      double[] shift = {0, 0};
      for (int k = 0; k < period; k++) {
        int piece = (word >> k) & 1;
        first = step(first, piece, 0);
        second = step(second, piece, 0);
        shift = step(shift, piece, 1);
      }
      double trace = first[0] + second[1];
      double det = first[0] * second[1] - first[1] * second[0];
      double x = ((1 - second[1]) * shift[0] + second[0] * shift[1]) / (1 - trace + det);
      double y = (first[1] * shift[0] + (1 - first[0]) * shift[1]) / (1 - trace + det);
      double[] z = {x, y};
      for (int k = 0; k < period; k++) {
        int piece = (word >> k) & 1;
        if (!Double.isFinite(z[0]) || (z[0] <= 0 ? 0 : 1) != piece) {
          return Optional.empty();
        }
        z = step(z, piece, 1);
      }
      double discriminant = trace * trace - 4 * det;
      double radius =
          discriminant < 0 ? Math.sqrt(det) : (Math.abs(trace) + Math.sqrt(discriminant)) / 2;
      return Optional.of(new Cycle(x, y, Math.log(radius) / period));
    }

    List<Cycle> cycles() {
      List<Cycle> cycles = new ArrayList<>();
      for (int period = 1; period <= LONGEST_PERIOD; period++) {
        for (int word = 0; word < 1 << period; word++) {
          cycle(word, period).ifPresent(cycles::add);
        }
      }
      return cycles;
    }
  }

  @Test
  void noBoundExceedsTheEstimateOrACycleInItsTrap() {
    Random random = new Random(15);
    int both = 0;
    int cyclesInTraps = 0;
    for (int tried = 0; tried < MAPS; tried++) {
      Form form = seemsChaotic(random);
      Optional<Proof> polygons =
          PROVER
              .prove(
                  form.problem(),
                  ProofOptions.defaults().withMethod("cells").withBudget("max-cells", 200))
              .proof();
      Optional<Proof> polytopes =
          PROVER.prove(form.problem(), FORMS.withBudget("max-effort", 2)).proof();
      both += polygons.isPresent() && polytopes.isPresent() ? 1 : 0;
      for (Proof proof : Stream.concat(polygons.stream(), polytopes.stream()).toList()) {
        double bound = proof.exponentBound().doubleValue();
        assertThat(bound).as("%s", form).isLessThan(form.estimate(pointInTrap(proof)) + NOISE);
        for (Cycle cycle : form.cycles().stream().filter(one -> traps(proof, one)).toList()) {
          assertThat(bound).as("%s %s", form, cycle).isLessThan(cycle.exponent() + 1e-12);
          cyclesInTraps++;
        }
      }
    }
    assertThat(both).isGreaterThan(2 * MAPS / 3);
    assertThat(cyclesInTraps).isGreaterThan(10 * MAPS);
  }

  private static Form seemsChaotic(Random random) {
    while (true) {
      Form form =
          new Form(
              random.nextInt(-300, 300) / 100.0,
              random.nextInt(-90, 90) / 100.0,
              random.nextInt(-300, 300) / 100.0,
              random.nextInt(-90, 90) / 100.0);
      if (form.estimate(new double[] {0.013, 0.007}) > 0.02) {
        return form;
      }
    }
  }

  private static double[] pointInTrap(Proof proof) {
    if (proof.polytopes().isPresent()) {
      PolytopeCertificate certificate = proof.polytopes().get();
      return IntStream.range(0, 2)
          .mapToDouble(
              a ->
                  certificate.chart().bounds().get(a).middle().toDouble()
                      + certificate.starts().get(0).get(a).toDouble()
                          * radius(certificate.chart().bounds().get(a)))
          .toArray();
    }
    Point inside = body(proof.certificate().orElseThrow(), 0).pointInside(3, 5, 11);
    return new double[] {inside.xToDouble(), inside.yToDouble()};
  }

  private static boolean traps(Proof proof, Cycle cycle) {
    if (proof.polytopes().isEmpty()) {
      Certificate certificate = proof.certificate().orElseThrow();
      Point z =
          Point.of(
              Rational.of(BigDecimal.valueOf(cycle.x())),
              Rational.of(BigDecimal.valueOf(cycle.y())));
      return IntStream.range(0, certificate.cells().size())
          .anyMatch(cell -> body(certificate, cell).contains(z));
    }
    PolytopeCertificate certificate = proof.polytopes().get();
    double[] u =
        Bounds.inCube(List.of(new double[] {cycle.x(), cycle.y()}), certificate.chart()).get(0);
    return Matrices.largest(u) <= 1
        && IntStream.range(0, certificate.cells().size())
            .anyMatch(
                cell ->
                    certificate.inequalities(cell).stream()
                        .allMatch(face -> Matrices.at(face.doubles(), u) >= 0));
  }

  private static ConvexPolygon body(Certificate certificate, int cell) {
    return ConvexPolygon.hull(certificate.cells().get(cell).polygon())
        .cut(certificate.pieces().get(certificate.cells().get(cell).piece()).domain());
  }

  private static double radius(Interval range) {
    return range.width().toDouble() / 2;
  }
}
