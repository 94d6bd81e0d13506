package crease.polytopes.internal;

import crease.proof.CellBudgets;
import crease.proof.PolytopeStrategy;
import crease.proof.PolytopeStrategy.Outcome;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Offers finer and finer regions about one attractor, and then about the next. */
final class PolytopeSearch implements PolytopeStrategy.Search {
  private static final String FOLD =
      "a smooth fold seems to lie on the attractor (an estimate): vectors shrink to nothing there, so"
          + " no cones exist";

  private final Problem problem;
  private final ProofOptions options;
  private final GaugeFinder finder;
  private final Candidates candidates;
  private final Traps traps;
  private @Nullable Refinement current;
  private int attractors;

  /** Why the search failed: at the last attractor that had a trapping region, or else the first. */
  private @Nullable Outcome failure;

  PolytopeSearch(Problem problem, ProofOptions options, GaugeFinder finder) {
    this(
        problem,
        options,
        finder,
        new Candidates(problem, options),
        new Traps(options.get(CellBudgets.MAX_CELLS)));
  }

  private PolytopeSearch(
      Problem problem,
      ProofOptions options,
      GaugeFinder finder,
      Candidates candidates,
      Traps traps) {
    this.problem = problem;
    this.options = options;
    this.finder = finder;
    this.candidates = candidates;
    this.traps = traps;
  }

  boolean isFor(Problem asked, ProofOptions given) {
    return problem.equals(asked) && options.equals(given);
  }

  /** A new search for another kind of growth. It shares the attractors and traps of this one. */
  PolytopeSearch with(GaugeFinder other) {
    return new PolytopeSearch(problem, options, other, candidates, traps);
  }

  @Override
  public Outcome next() {
    for (Refinement refinement = current(); refinement != null; refinement = current()) {
      Outcome outcome = refinement.next();
      if (!(outcome instanceof PolytopeStrategy.Stopped)) {
        return outcome;
      }
      if (!(failure instanceof PolytopeStrategy.Stopped) || refinement.hasTrapped()) {
        failure = outcome;
      }
      current = null;
    }
    return failure != null ? failure : new PolytopeStrategy.Stopped(candidates.failure());
  }

  /** The search about the attractor in hand, or else about the next that is worth one. */
  private @Nullable Refinement current() {
    while (current == null && attractors < options.get(CellBudgets.MAX_ATTRACTORS)) {
      try {
        candidates.get(attractors++).ifPresent(this::consider);
      } catch (RoundedTree.NoPiece e) {
        failure = failure == null ? e.onTheAttractor() : failure;
      }
    }
    return current;
  }

  private void consider(Attractor attractor) {
    Optional<Outcome> objection =
        attractor.isFolded() && !finder.bearsFolds(attractor)
            ? Optional.of(new PolytopeStrategy.Stopped(FOLD))
            : finder.objection(attractor).map(PolytopeStrategy.NotApplicable::new);
    if (objection.isEmpty()) {
      current = new Refinement(problem, options, attractor, finder, traps);
    } else if (failure == null) {
      failure = objection.get();
    }
  }
}
