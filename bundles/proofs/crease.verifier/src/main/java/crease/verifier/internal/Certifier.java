package crease.verifier.internal;

import crease.certificate.Certificate;
import crease.certificate.Checker;
import crease.certificate.ConeGauge;
import crease.certificate.Gauge;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.MapEnclosure;
import crease.model.formula.Equations;
import crease.proof.CellRegion;
import crease.proof.CommonCone;
import crease.proof.Growth;
import crease.proof.NodeGrowth;
import crease.proof.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;

/** Writes a claim about cells in the form that the {@link Checker} decides. */
final class Certifier {
  private static final MathContext LENGTH = new MathContext(16);
  private static final int RATE_DIGITS = 12;
  private static final Rational ALLOWANCE = Rational.ONE.minus(Rational.parse("1e-14"));

  private Certifier() {}

  /**
   * The pieces come from the problem, never from a strategy.
   *
   * @throws IllegalArgumentException if the growth does not fit the region
   */
  static Certificate certificate(Problem problem, CellRegion region, Growth growth) {
    List<Certificate.Piece> pieces = pieces(problem.representatives());
    Gauge gauge =
        growth instanceof CommonCone cone
            ? gauge(cone, region.cells().size())
            : ((NodeGrowth) growth).gauge();
    return new Certificate(
        problem.family().name(),
        problem.box().ranges(),
        pieces,
        region.cells(),
        gauge,
        problem.family().equations().map(Equations::text),
        problem.representatives().within());
  }

  static List<Certificate.Piece> pieces(MapEnclosure maps) {
    return maps.parts().stream()
        .map(part -> new Certificate.Piece(part.name(), part.domain(), part.maps()))
        .toList();
  }

  /**
   * The same cone in every cell. With rays of length 1, alpha + beta is at least the length of
   * alpha u + beta v, so the Euclidean factor is a rate, less an allowance for rounding the
   * lengths.
   */
  private static Gauge gauge(CommonCone cone, int cells) {
    Rational rate =
        Rational.of(cone.factor().times(ALLOWANCE).round(RATE_DIGITS, RoundingMode.FLOOR));
    ConeGauge.Rays rays = new ConeGauge.Rays(nearlyUnit(cone.from()), nearlyUnit(cone.to()));
    return new ConeGauge(rate, Collections.nCopies(cells, rays));
  }

  private static Vector nearlyUnit(Vector ray) {
    BigDecimal square = ray.dot(ray).round(LENGTH.getPrecision(), RoundingMode.HALF_EVEN);
    return square.signum() == 0
        ? ray
        : ray.times(Rational.of(BigDecimal.ONE.divide(square.sqrt(LENGTH), LENGTH)));
  }
}
