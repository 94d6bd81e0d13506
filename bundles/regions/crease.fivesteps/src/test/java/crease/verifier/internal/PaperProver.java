package crease.verifier.internal;

import crease.cones.internal.FixedPointStrategy;
import crease.induced.internal.InducedStrategy;
import crease.proof.Prover;
import crease.proof.TrappingStrategy;

/** Wires the real prover by hand, which only its own package can. */
public final class PaperProver {
  private PaperProver() {}

  /** The prover with the paper's two strategies, and perhaps other methods. */
  public static Prover with(TrappingStrategy... others) {
    Verifier verifier = new Verifier();
    verifier.addMethod(new InducedStrategy());
    verifier.addCone(new FixedPointStrategy());
    for (TrappingStrategy other : others) {
      verifier.addMethod(other);
    }
    return verifier;
  }
}
