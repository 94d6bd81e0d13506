package crease.verifier.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.AreaGauge;
import crease.certificate.Cell;
import crease.certificate.Certificate;
import crease.certificate.ConeGauge;
import crease.certificate.Gauge;
import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.PiecewiseMap;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What a proof by cells says of orbits, tried on orbits of random maps in exact arithmetic. */
class TrappedOrbitsTest {
  private static final int STEPS = 30;
  private static final ProofOptions QUICK =
      ProofOptions.defaults().withMethod("cells").withBudget("max-cells", 100);

  private final Random random = new Random(3);

  @Test
  void orbitsStayInTheCellsAndGrowAtTheBound() {
    List<String> cones = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      String point = String.join(" ", upTo(40), upTo(30), upTo(40), upTo(30), upTo(20));
      Problem problem = Provers.bcnf(point);
      Optional<Proof> proof = Provers.ALL.prove(problem, QUICK).proof();
      if (proof.isPresent()) {
        cones.add(proof.get().cone());
        follow(problem.maps().single().orElseThrow(), proof.get());
      }
    }
    assertThat(cones).hasSizeGreaterThan(15).contains("cone-field", "area");
  }

  private String upTo(int twentieths) {
    return random.nextInt(-twentieths, twentieths + 1) + "/20";
  }

  /** Starts from a corner, where there is least room. */
  private void follow(PiecewiseMap f, Proof proof) {
    Certificate certificate = proof.certificate().orElseThrow();
    List<Cell> cells = certificate.cells();
    int start = random.nextInt(cells.size());
    List<Point> corners = body(f, cells.get(start)).vertices();
    Point z = corners.get(random.nextInt(corners.size()));
    Matrix derivative = Matrix.IDENTITY;
    int cell = start;
    for (int step = 1; step <= STEPS; step++) {
      AffineMap map = f.pieces().get(cells.get(cell).piece()).map();
      z = map.apply(z);
      derivative = map.linear().times(derivative);
      cell = cells.get(cell).next().get(f.pieces().indexOf(f.pieceAt(z)));
      assertThat(body(f, cells.get(cell)).contains(z)).isTrue();
      assertThat(Math.log(stretch(certificate.gauge(), start, derivative, cell)) / step)
          .isGreaterThanOrEqualTo(proof.exponentBound().doubleValue());
    }
  }

  private static ConvexPolygon body(PiecewiseMap f, Cell cell) {
    return ConvexPolygon.hull(cell.polygon()).cut(f.pieces().get(cell.piece()).domain());
  }

  /** By how much a derivative stretches lengths, as the gauge measures them at its two ends. */
  private static double stretch(Gauge gauge, int from, Matrix derivative, int to) {
    if (gauge instanceof AreaGauge area) {
      Rational weights = area.weights().get(to).over(area.weights().get(from));
      return Math.sqrt(derivative.determinant().abs().times(weights).toDouble());
    }
    List<ConeGauge.Rays> rays = ((ConeGauge) gauge).rays();
    Vector image = derivative.times(rays.get(from).u());
    Vector u = rays.get(to).u();
    Vector v = rays.get(to).v();
    return image.cross(v).plus(u.cross(image)).over(u.cross(v)).abs().toDouble();
  }
}
