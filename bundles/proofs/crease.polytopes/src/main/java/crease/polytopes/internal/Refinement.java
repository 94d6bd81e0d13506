package crease.polytopes.internal;

import crease.options.Option;
import crease.proof.CellBudgets;
import crease.proof.Findings;
import crease.proof.PolytopeStrategy;
import crease.proof.PolytopeStrategy.Outcome;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Ever finer traps about one attractor, and the certificates that they give. */
final class Refinement {
  private static final boolean LOG = Boolean.getBoolean("log");
  private final Problem problem;
  private final ProofOptions options;
  private final Attractor attractor;
  private final GaugeFinder finder;
  private final Words words = new Words();
  private final Effort effort;
  private int regions;
  private boolean trapped;
  private boolean proposed;

  Refinement(Problem problem, ProofOptions options, Attractor attractor, GaugeFinder finder) {
    this.problem = problem;
    this.options = options;
    this.attractor = attractor;
    this.finder = finder;
    this.effort = new Effort(options.get(Budgets.MAX_EFFORT));
  }

  boolean hasTrapped() {
    return trapped;
  }

  /** What the next trap that settles gives. */
  Outcome next() {
    try {
      while (regions++ < options.get(CellBudgets.MAX_REGIONS)) {
        if (words.length() > options.get(CellBudgets.MAX_HISTORY)) {
          return spent(CellBudgets.MAX_HISTORY);
        }
        Trap trap = new Trap(attractor.tree(), words, effort);
        double[] start = attractor.orbit().get(words.longest());
        Trap.End end = trap.grow(attractor.orbit(), options.get(CellBudgets.MAX_CELLS));
        if (LOG)
          System.err.println(
              "L="
                  + words.length()
                  + "/"
                  + words.longest()
                  + " "
                  + end
                  + " cells "
                  + trap.cells().size()
                  + (trap.escape == null ? "" : " spur " + trap.escape.spurious()));
        if (end == Trap.End.TOO_MANY_CELLS) {
          return spent(CellBudgets.MAX_CELLS);
        }
        words.lengthen();
        if (end == Trap.End.SETTLED) {
          trapped = true;
          return propose(trap.cells(), start);
        }
      }
      return spent(CellBudgets.MAX_REGIONS);
    } catch (Effort.Spent e) {
      return spent(Budgets.MAX_EFFORT);
    }
  }

  private Outcome propose(List<Cell> cells, double[] start) {
    Iterator<Gauge> gauges = finder.gauges(cells, attractor, options.refine(), effort).iterator();
    if (!gauges.hasNext()) {
      if (LOG) System.err.println("  no forms");
      return new PolytopeStrategy.Missed(finder.failure());
    }
    Assembly assembly = new Assembly(attractor, cells, start, effort);
    while (true) {
      Gauge gauge = gauges.next();
      Optional<Branches> branches =
          Branches.find(cells, assembly.faces(), gauge, options.get(Budgets.MAX_BRANCHES), effort);
      if (LOG)
        System.err.println(
            "  rate "
                + gauge.rate()
                + " k "
                + gauge.sizes().expanding()
                + " branches "
                + branches.map(b -> b.all().size()));
      if (branches.isPresent() && options.refine()) effort.limit(30);
      if (branches.isPresent() || !gauges.hasNext()) {
        if (branches.isEmpty() && proposed) {
          return new PolytopeStrategy.Missed("no branches");
        }
        proposed = true;
        return new PolytopeStrategy.Proposed(
            assembly.certificate(problem, gauge, branches),
            new Findings(Map.of(CellBudgets.CELLS, cells.size()), List::of));
      }
    }
  }

  private Outcome spent(Option<Integer> budget) {
    return new PolytopeStrategy.Stopped(
        "%s was found within --%s %s"
            .formatted(
                trapped ? "no finer region" : "no trapping region",
                budget.name(),
                options.get(budget)));
  }
}
