package crease.polytopes.internal;

import crease.analysis.Text;
import crease.options.Option;
import crease.proof.CellBudgets;
import crease.proof.Findings;
import crease.proof.PolytopeStrategy;
import crease.proof.PolytopeStrategy.Outcome;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Ever finer traps about one attractor, and the certificates that they give. */
final class Refinement {
  /** Large traps that are unlikely to help get only one part in so many of the effort. */
  private static final int UNPROMISING = 6;

  /** The millions of steps that a search for a better bound may take. */
  private static final int EFFORT_AFTER_A_PROOF = 8;

  private final Problem problem;
  private final ProofOptions options;
  private final GaugeFinder finder;
  private final Traps traps;
  private final int millions;
  private final Effort effort;
  private final BranchBudget branchBudget;
  private final Fineness fineness;
  private int regions;
  private boolean trapped;
  private boolean proved;
  private boolean proposed;

  /** If cells have strayed to where the map has no piece: a clause that says why it has none. */
  private String gap = "";

  Refinement(
      Problem problem, ProofOptions options, Attractor attractor, GaugeFinder finder, Traps traps) {
    this.problem = problem;
    this.options = options;
    this.finder = finder;
    this.traps = traps;
    this.millions = Budgets.effort(options, attractor);
    this.effort = new Effort(millions);
    if (attractor.isFolded()) {
      effort.limit(millions / UNPROMISING);
    }
    this.branchBudget =
        new BranchBudget(
            options.get(Budgets.MAX_BRANCHES), attractor.exponent(), new Effort(millions));
    this.fineness = new Fineness(attractor, options.get(CellBudgets.MAX_HISTORY));
  }

  boolean hasTrapped() {
    return trapped;
  }

  /** What the next trap that settles gives. */
  Outcome next() {
    try {
      while (regions++ < options.get(CellBudgets.MAX_REGIONS)) {
        if (proved && fineness.hasStalled()) {
          return new PolytopeStrategy.Stopped("finer regions gave no better bound");
        }
        if (fineness.histories().length() > options.get(CellBudgets.MAX_HISTORY)) {
          return spent(CellBudgets.MAX_HISTORY);
        }
        Trap.End end = grow();
        if (end instanceof Trap.Settled trap) {
          trapped = true;
          return propose(trap);
        }
        if (end instanceof Trap.NoCommonCell) {
          return new PolytopeStrategy.Stopped(
              "the attractors at the corners of the box are too unlike (try a smaller box)");
        }
        if (!(end instanceof Trap.Escaped escaped)) {
          return spent(CellBudgets.MAX_CELLS);
        }
        refine(escaped.cells(), escaped.words());
      }
      return spent(CellBudgets.MAX_REGIONS);
    } catch (Effort.Spent e) {
      return spent(Budgets.MAX_EFFORT);
    } catch (RoundedTree.NoPiece e) {
      return e.onTheAttractor();
    }
  }

  /** Cells that stray to where the map has no piece count as escaped. */
  private Trap.End grow() {
    try {
      return traps.grow(fineness, effort);
    } catch (RoundedTree.NoPiece e) {
      gap = "; near the attractor, " + e.getMessage();
      return new Trap.Escaped(0, List.of());
    }
  }

  private void refine(int cells, List<String> weakWords) {
    fineness.afterFailure(cells, weakWords, trapped);
    limitIfUnpromising();
  }

  private void limitIfUnpromising() {
    if (fineness.isLarge() && !finder.gainsFromLargeTraps(fineness.attractor())) {
      effort.limit(millions / UNPROMISING);
    }
  }

  /**
   * The first gauge that repays the cuts. If none does, the best is still offered once, since it
   * proves the exponent.
   */
  private Outcome propose(Trap.Settled trap) {
    List<Cell> cells = trap.cells();
    Attractor attractor = fineness.attractor();
    GaugeFinder.Found found = finder.find(cells, attractor, options.refine(), effort);
    if (found.gauges().isEmpty()) {
      refine(cells.size(), found.weakWords());
      return new PolytopeStrategy.Missed(finder.failure());
    }

    Assembly assembly = new Assembly(attractor, trap, effort);
    Gauge gauge = found.gauges().get(0).get();
    Optional<Branches> branches = branchBudget.find(assembly, gauge);
    for (int next = 1; next < found.gauges().size() && branches.isEmpty(); next++) {
      Gauge other = found.gauges().get(next).get();
      if (other.sizes().directions() != gauge.sizes().directions()) {
        gauge = other;
        branches = branchBudget.find(assembly, gauge);
      }
    }

    fineness.afterGauge(cells.size(), gauge);
    limitIfUnpromising();
    if (branches.isPresent()) {
      proved = true;
      effort.limit(EFFORT_AFTER_A_PROOF);
      branchBudget.limit(EFFORT_AFTER_A_PROOF);
    } else if (proposed) {
      return new PolytopeStrategy.Missed("the cuts were not repaid");
    }
    proposed = true;
    return new PolytopeStrategy.Proposed(
        assembly.certificate(problem, gauge, branches), findings(cells));
  }

  private static Findings findings(List<Cell> cells) {
    int count = cells.size();
    int longest = cells.stream().mapToInt(cell -> cell.word.length()).max().orElseThrow();
    String line =
        "%s, for words of up to %s."
            .formatted(Text.count(count, "cell"), Text.count(longest, "piece"));
    return new Findings(
        Map.of(CellBudgets.CELLS, count),
        () ->
            List.of(
                new Step(
                    "Search, in floating point: polytopes that map into each other",
                    true,
                    List.of(line))));
  }

  private Outcome spent(Option<Integer> budget) {
    String sought = trapped ? "no finer region" : "no trapping region";
    String mend = problem.representativeBox().isSingle() ? "" : " (try a smaller box)";
    return new PolytopeStrategy.Stopped(
        "%s was found within --%s %s%s%s"
            .formatted(sought, budget.name(), options.get(budget), mend, gap));
  }
}
