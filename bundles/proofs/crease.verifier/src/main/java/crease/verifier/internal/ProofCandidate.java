package crease.verifier.internal;

import crease.exact.Logarithm;
import crease.exact.Rational;
import crease.proof.CommonCone;
import crease.proof.Growth;
import crease.proof.MatrixGraph;
import crease.proof.NodeGrowth;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.Region;
import java.math.BigDecimal;

/**
 * The region and growth that a pair of strategies claims for a problem. Nothing in it is trusted
 * until it is checked.
 */
record ProofCandidate(Problem problem, Region region, MatrixGraph graph, Growth growth) {
  /** The bound on the exponent that would follow; zero if the claimed growth is none. */
  BigDecimal exponentBound() {
    if (growth instanceof CommonCone cone) {
      return logarithm(cone.factor(), graph.longestEdge());
    }
    return logarithm(((NodeGrowth) growth).gauge().rate(), 1);
  }

  /** The same for any growth, in doubles, to compare claims by. */
  static double roughExponent(MatrixGraph graph, Growth growth) {
    return growth instanceof CommonCone cone
        ? StrictMath.log(cone.factor().toDouble()) / graph.longestEdge()
        : StrictMath.log(((NodeGrowth) growth).gauge().rate().toDouble());
  }

  /** The proof that it is, now that it has passed the check. */
  Proof proof(String method, String cone, ExactCheck.Passed passed) {
    return new Proof(
        method,
        cone,
        region,
        growth,
        passed.exponentBound(),
        passed.statement().toString(),
        passed.certificate(),
        passed.statement());
  }

  private static BigDecimal logarithm(Rational factor, int steps) {
    return factor.isAbove(Rational.ONE) ? Logarithm.lowerBound(factor, steps) : BigDecimal.ZERO;
  }
}
