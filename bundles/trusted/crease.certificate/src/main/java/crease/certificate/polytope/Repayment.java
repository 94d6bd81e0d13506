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
 * border that cuts on the way halves it. Unless it is then above 1, the orbit must be in a listed
 * branch that has less. A cell counts as a branch with the credit 1.
 */
final class Repayment {
  private static final Rational HALF = Rational.of(1, 2);

  private final PolytopeCertificate certificate;
  private final Work work;

  /** Conditions 1 to 4 must hold. */
  Repayment(PolytopeCertificate certificate, Work work) {
    this.certificate = certificate;
    this.work = work;
  }

  /** A step from a cell, with the far side of each border that may cut on the way. */
  private record Step(Image landing, List<Row> cuts, Edge edge) {}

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
    return Landing.of(Image.of(certificate, cell, work), certificate, work).orElseThrow().stream()
        .map(to -> new Step(to.part(), cuts(to), to.edge(certificate, cell, work).orElseThrow()))
        .toList();
  }

  private List<Row> cuts(Landing landing) {
    Piece piece = certificate.pieces().get(landing.piece());
    work.spend((long) piece.sides().size() * landing.crossed().size(), 0);
    return piece.cuts(landing.crossed()).stream()
        .map(far -> certificate.borders().get(far.border()).side(far.above(), work))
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
      if (!isTakenUp(branch, step, part.where(step.cuts().get(k)), k + 1, credit.times(HALF))) {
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
