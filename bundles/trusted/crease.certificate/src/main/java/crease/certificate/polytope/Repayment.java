package crease.certificate.polytope;

import crease.certificate.Judgement;
import crease.certificate.polytope.PolytopeCertificate.Branch;
import crease.certificate.polytope.PolytopeCertificate.Edge;
import crease.exact.Rational;
import java.util.List;

/**
 * Condition 5: every cut is repaid. A step multiplies the credit by the edge's gain, and each
 * border that cuts on the way halves it. Unless it is then above 1, the orbit must be in a listed
 * branch that has less. A cell counts as a branch with the credit 1.
 */
final class Repayment {
  private static final Rational HALF = Rational.of(1, 2);

  private final PolytopeCertificate certificate;
  private final List<List<Landing>> landings;

  /** The landings are those of each cell, and conditions 1 to 4 must hold. */
  Repayment(PolytopeCertificate certificate, List<List<Landing>> landings) {
    this.certificate = certificate;
    this.landings = landings;
  }

  Judgement judge() {
    for (int cell = 0; cell < landings.size(); cell++) {
      List<Integer> next = certificate.cells().get(cell).branches();
      if (!isRepaid(new Branch(cell, List.of(), Rational.ONE, next))) {
        return new Judgement.Exponent("no branch takes up a cut of the image of cell " + cell);
      }
    }
    List<Branch> branches = certificate.branches();
    for (int index = 0; index < branches.size(); index++) {
      if (!isRepaid(branches.get(index))) {
        return new Judgement.Exponent("no branch takes up a part of the image of branch " + index);
      }
    }
    return new Judgement.Chaos(
        branches.isEmpty()
            ? "Every cut is repaid in the step that makes it."
            : "Every cut is repaid, along %s."
                .formatted(branches.size() == 1 ? "1 branch" : branches.size() + " branches"));
  }

  private boolean isRepaid(Branch branch) {
    for (Landing landing : landings.get(branch.cell())) {
      Edge edge = PolytopeChecker.edge(certificate, branch.cell(), landing.piece()).orElseThrow();
      Step step = new Step(cuts(landing), edge.cell(), branch.branches());
      if (!isTakenUp(
          step, landing.part().from(branch.faces()), 0, branch.credit().times(edge.gain()))) {
        return false;
      }
    }
    return true;
  }

  private List<Row> cuts(Landing landing) {
    return certificate.pieces().get(landing.piece()).cuts(landing.crossed()).stream()
        .map(far -> certificate.borders().get(far.border()).side(far.above()))
        .toList();
  }

  /** A step into a cell, with the borders that may cut, and the branches that may take it up. */
  private record Step(List<Row> cuts, int cell, List<Integer> branches) {}

  /** Tests a part as it is, and its part on each choice of the borders from the first one on. */
  private boolean isTakenUp(Step step, Image part, int first, Rational credit) {
    if (part.isEmpty()) {
      return true;
    }
    for (int k = first; k < step.cuts().size(); k++) {
      if (!isTakenUp(step, part.where(step.cuts().get(k)), k + 1, credit.times(HALF))) {
        return false;
      }
    }
    return credit.isAbove(Rational.ONE)
        || step.branches().stream()
            .map(certificate.branches()::get)
            .filter(next -> next.cell() == step.cell() && next.credit().isBelow(credit))
            .anyMatch(next -> part.isStrictlyInside(next.faces()));
  }
}
