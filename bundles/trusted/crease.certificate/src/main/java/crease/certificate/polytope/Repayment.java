package crease.certificate.polytope;

import crease.certificate.Judgement;
import crease.certificate.polytope.PolytopeCertificate.Branch;
import crease.certificate.polytope.PolytopeCertificate.Edge;
import crease.exact.Rational;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Condition 5: every cut is repaid. A step multiplies the credit by the edge's gain, and each
 * border that cuts on the way by a share, as a rule 1/2. Unless it is then above 1, the orbit must
 * be in a listed branch that has less. A cell counts as a branch with the credit 1.
 */
final class Repayment {
  private final PolytopeCertificate certificate;
  private final Domains domains;
  private final Work work;

  /**
   * Whether all pieces are affine and none is singular, so that no open set comes to lie within a
   * plane.
   */
  private final boolean regular;

  /** Conditions 1 to 4 must hold. */
  Repayment(Domains domains, Work work) {
    this.certificate = domains.certificate();
    this.domains = domains;
    this.work = work;
    this.regular =
        !certificate.smooth()
            && certificate.pieces().stream().allMatch(new Gains(certificate, work)::isRegular);
  }

  /** A step from a cell, with the borders that may cut on the way. */
  private record Step(Image landing, List<Cut> cuts, Edge edge) {}

  /** The far side of a border, and the share that it leaves on the near one. */
  private record Cut(Row farSide, Rational share) {}

  Judgement judge() {
    List<Branch> branches = certificate.branches();
    Map<Integer, List<Integer>> byCell =
        IntStream.range(0, branches.size())
            .boxed()
            .collect(Collectors.groupingBy(index -> branches.get(index).cell()));
    for (int cell = 0; cell < certificate.cells().size(); cell++) {
      List<Step> steps = steps(cell);
      List<Integer> next = certificate.cells().get(cell).branches();
      if (!isRepaid(new Branch(cell, List.of(), Rational.ONE, next), steps)) {
        return new Judgement.Exponent("no branch takes up a cut of the image of cell " + cell);
      }
      for (int index : byCell.getOrDefault(cell, List.of())) {
        if (!isRepaid(branches.get(index), steps)) {
          return new Judgement.Exponent(
              "no branch takes up a part of the image of branch " + index);
        }
      }
    }
    return new Judgement.Chaos(
        branches.isEmpty()
            ? "Every cut is repaid in the step that makes it."
            : "Every cut is repaid, along %s."
                .formatted(branches.size() == 1 ? "1 branch" : branches.size() + " branches"));
  }

  /** The landings are found anew, since those of all the cells together may not fit in memory. */
  private List<Step> steps(int cell) {
    return Landing.of(Image.of(certificate, cell, work), domains, work).orElseThrow().stream()
        .filter(to -> !(regular && to.flat()))
        .map(to -> new Step(to.part(), cuts(cell, to), to.edge(domains, cell, work).orElseThrow()))
        .toList();
  }

  private List<Cut> cuts(int cell, Landing landing) {
    Piece piece = certificate.pieces().get(landing.piece());
    work.spend((long) piece.sides().size() * landing.crossed().size(), 0);
    return Piece.cuts(piece.sides(), landing.crossed()).stream()
        .map(
            side ->
                new Cut(
                    certificate.borders().get(side.border()).side(!side.above(), work),
                    certificate.cells().get(cell).share(side)))
        .toList();
  }

  private boolean isRepaid(Branch branch, List<Step> steps) {
    for (Step step : steps) {
      work.measure(branch.credit(), step.edge().gain());
      Rational credit = branch.credit().times(step.edge().gain());
      if (!isTakenUp(branch, step, step.landing().from(branch.faces()), 0, credit)) {
        return false;
      }
    }
    return true;
  }

  /** Tests a part as it is, and its part on each choice of the borders from the first one on. */
  private boolean isTakenUp(Branch branch, Step step, Image part, int first, Rational credit) {
    if (part.isEmpty()) {
      return true;
    }
    for (int k = first; k < step.cuts().size(); k++) {
      Cut cut = step.cuts().get(k);
      work.measure(credit, cut.share());
      if (!isTakenUp(branch, step, part.where(cut.farSide()), k + 1, credit.times(cut.share()))) {
        return false;
      }
    }
    work.spend(branch.branches().size(), 1);
    return isBelow(Rational.ONE, credit)
        || branch.branches().stream()
            .map(certificate.branches()::get)
            .filter(next -> next.cell() == step.edge().cell() && isBelow(next.credit(), credit))
            .anyMatch(next -> part.isStrictlyInside(next.faces()));
  }

  private boolean isBelow(Rational first, Rational second) {
    work.measure(first, second);
    return first.isBelow(second);
  }
}
