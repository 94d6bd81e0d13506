package crease.verifier.internal;

import crease.certificate.corollary.CubeCells;
import crease.certificate.corollary.PlanarCells;
import crease.certificate.corollary.TrapCells;
import crease.model.MapEnclosure;
import crease.model.PiecewiseMap;
import crease.proof.CellRegion;
import crease.proof.Polytopes;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.Region;
import crease.proof.ReturnRegion;
import crease.proof.corollary.Corollaries;

/** Finds the cells of a proof of any kind, and what follows from them. */
final class ProofCorollaries {
  private ProofCorollaries() {}

  /** Only the bound of a planar certificate is fine enough for a cycle to show it sharp. */
  static Corollaries of(Problem problem, Proof proof) {
    return proof
        .certificate()
        .map(certificate -> Corollaries.of(certificate, problem.family(), problem.box()))
        .orElseGet(() -> Corollaries.of(cells(problem, proof.region())));
  }

  static TrapCells cells(Problem problem, Region region) {
    if (region instanceof Polytopes polytopes) {
      return new CubeCells(polytopes.certificate());
    }
    if (region instanceof CellRegion polygons) {
      return new PlanarCells(Certifier.pieces(problem.representatives()), polygons.cells());
    }
    ReturnRegion returns = (ReturnRegion) region;
    PiecewiseMap map = returns.map(problem.representatives());
    return new PlanarCells(
        Certifier.pieces(MapEnclosure.of(map)), ReturnCheck.stages(returns, map));
  }
}
