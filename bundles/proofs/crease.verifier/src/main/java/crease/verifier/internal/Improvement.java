package crease.verifier.internal;

import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.Region;
import crease.proof.ReturnRegion;
import java.math.BigDecimal;

/** Tells which claims are worth checking once there is a proof. No verdict rests on it. */
final class Improvement {
  /** A bound is clearly higher when it is more than this multiple of another. */
  private static final BigDecimal GAIN = new BigDecimal("1.0001");

  private Improvement() {}

  /** Whether a bound is clearly higher. Only that is a reason to refine for longer. */
  static boolean raises(Proof known, BigDecimal bound) {
    return bound.compareTo(known.exponentBound().multiply(GAIN)) > 0;
  }

  /** Whether a claim has a clearly higher bound, or one as high and cells that show more parts. */
  static boolean over(Proof known, Problem problem, BigDecimal bound, Region region) {
    if (raises(known, bound)) {
      return true;
    }
    return bound.compareTo(known.exponentBound()) >= 0
        && !(region instanceof ReturnRegion)
        && ProofCorollaries.cells(problem, region).components()
            > ProofCorollaries.cells(problem, known.region()).components();
  }
}
