package crease.entropy.internal;

import crease.base.BadInputException;
import crease.certificate.entropy.EntropyCertificate;
import crease.certificate.entropy.LowerBound;
import crease.certificate.entropy.upper.UpperBound;
import crease.certificate.polytope.Work;
import crease.entropy.internal.lower.LowerSearch;
import crease.entropy.internal.upper.UpperSearch;
import crease.model.Start;
import crease.proof.Problem;
import crease.proof.entropy.EntropyBounds;
import crease.proof.entropy.LowerCheck;
import crease.proof.entropy.upper.UpperCheck;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Bounds on the entropy of a problem's maps. Each has passed its check here, so nothing rests on
 * the searches.
 *
 * @param obstacle why there is no upper bound, if there is none
 */
record Entropy(
    Problem problem,
    Habitat habitat,
    Optional<LowerBound> lower,
    Optional<UpperBound> upper,
    String obstacle) {
  /** Cells that fail the check are left out, at most so many times. */
  private static final int MOST_MENDS = 4;

  /**
   * Searches, and checks what is found.
   *
   * @throws BadInputException if the maps cannot be enclosed
   */
  static Entropy of(Problem problem, Request request) {
    Habitat habitat = Habitat.of(problem, request.starts(), request.within());
    LowerSearch lower = new LowerSearch(problem, habitat, request.mostCells());
    Optional<UpperSearch> upper =
        request.within().isEmpty() && habitat.attractors().isEmpty()
            ? Optional.empty()
            : Optional.of(new UpperSearch(problem, habitat.region()));
    new Narrowing(lower, upper, request, habitat.seemsChaotic()).run();
    Optional<UpperBound> found = upper.flatMap(UpperSearch::bound);
    Optional<String> fault =
        found.flatMap(
            bound ->
                UpperCheck.fault(
                    bound, habitat.region(), problem.family(), problem.box(), Work.unlimited()));
    return new Entropy(
        problem,
        habitat,
        checked(lower, problem, habitat),
        found.filter(bound -> fault.isEmpty()),
        fault
            .or(() -> upper.map(UpperSearch::obstacle))
            .orElse("no attractor was seen that marks out a region; --within gives one"));
  }

  /**
   * Only a lower bound, which is refined until it seems to fall short by at most so much.
   *
   * @throws BadInputException if the maps cannot be enclosed
   */
  static Entropy below(Problem problem, List<Start> starts, int mostCells, double shortfall) {
    Habitat habitat = Habitat.of(problem, starts, Optional.empty());
    LowerSearch lower = new LowerSearch(problem, habitat, mostCells);
    boolean goesOn = true;
    while (goesOn && lower.shortfall() > shortfall) {
      goesOn = lower.refine(shortfall);
    }
    return new Entropy(
        problem, habitat, checked(lower, problem, habitat), Optional.empty(), "none was sought");
  }

  private static Optional<LowerBound> checked(
      LowerSearch search, Problem problem, Habitat habitat) {
    for (int mends = 0; mends <= MOST_MENDS; mends++) {
      Optional<LowerBound> found = search.bound();
      List<Integer> faulty =
          found.stream()
              .flatMap(
                  bound ->
                      LowerCheck.faults(
                          bound,
                          habitat.region(),
                          problem.family(),
                          problem.box(),
                          Work.unlimited()))
              .map(LowerCheck.Fault::cell)
              .toList();
      if (faulty.isEmpty()) {
        return found;
      }
      search.leaveOut(faulty);
    }
    return Optional.empty();
  }

  /** The evidence, if there is any bound but 0 from below. */
  Optional<EntropyCertificate> certificate() {
    return lower.isEmpty() && upper.isEmpty()
        ? Optional.empty()
        : Optional.of(new EntropyCertificate(problem.subject(), habitat.region(), lower, upper));
  }

  EntropyBounds bounds() {
    return certificate()
        .map(EntropyBounds::of)
        .orElse(new EntropyBounds(habitat.region(), BigDecimal.ZERO, Optional.empty()));
  }
}
