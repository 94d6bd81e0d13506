package crease.verifier.internal;

import crease.cells.internal.CellStrategy;
import crease.cones.internal.AreaStrategy;
import crease.cones.internal.ConeFieldStrategy;
import crease.proof.ConeStrategy;
import crease.proof.Prover;

/** The real prover, wired by hand. It is in this package to reach the verifier's bind methods. */
public final class CellProver {
  private final Verifier verifier = new Verifier();
  private final ConeStrategy area = new AreaStrategy();

  public CellProver() {
    verifier.addMethod(new CellStrategy());
    verifier.addCone(new ConeFieldStrategy());
    verifier.addCone(area);
  }

  public Prover prover() {
    return verifier;
  }

  public void stopArea() {
    verifier.removeCone(area);
  }
}
