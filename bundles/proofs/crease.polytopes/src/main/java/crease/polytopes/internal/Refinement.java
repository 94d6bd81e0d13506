package crease.polytopes.internal;

import crease.analysis.Text;
import crease.options.Option;
import crease.proof.CellBudgets;
import crease.proof.Findings;
import crease.proof.Histories;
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
  /** Up to this many cells, all words are lengthened; beyond it, only those that failed. */
  private static final int FEW_CELLS = 60;

  /** The same for each symbol of a word: in weak chaos, longer words make hardly more cells. */
  private static final int FEW_CELLS_A_SYMBOL = 5;

  /** If the orbit visits more pieces than this, words start with one, and grow by one at a time. */
  private static final int MANY_PIECES = 4;

  /** A nonlinear map gets smaller tiles once a trap has so many cells, and so many more a tile. */
  private static final int CELLS_BEFORE_TILES = 30;

  private static final int CELLS_A_TILE = 8;

  /** Its words then keep this share of their length. */
  private static final double KEPT_LENGTH = 0.75;

  /** A refinement has helped if it multiplies the bound by this. */
  private static final double PROGRESS = 1.1;

  /** After so many rounds of longer words for failed paths alone, all are lengthened again. */
  private static final int SELECTIVE_ROUNDS = 3;

  /** The same, while no trap has settled. */
  private static final int ESCAPING_ROUNDS = 10;

  /** Large traps that are unlikely to help get only one part in so many of the effort. */
  private static final int UNPROMISING = 6;

  /** The millions of steps that a search for a better bound may take. */
  private static final int EFFORT_AFTER_A_PROOF = 8;

  private final Problem problem;
  private final ProofOptions options;
  private final GaugeFinder finder;
  private final int millions;
  private final Effort effort;
  private final BranchBudget branchBudget;
  private Attractor attractor;
  private Histories histories;
  private int regions;
  private int selectiveRounds;
  private int lastCells;

  /** The length of the words of the first trap that had a gauge, or 0. */
  private int fruitfulLength;

  private double bestExponent;
  private boolean tilesHelp = true;
  private boolean trapped;
  private boolean proposed;

  /** If cells have strayed to where the map has no piece: a clause that says why it has none. */
  private String gap = "";

  Refinement(Problem problem, ProofOptions options, Attractor attractor, GaugeFinder finder) {
    this.problem = problem;
    this.options = options;
    this.attractor = attractor;
    this.finder = finder;
    this.millions = Budgets.effort(options, attractor);
    this.effort = new Effort(millions);
    if (attractor.isFolded()) {
      effort.limit(millions / UNPROMISING);
    }
    this.branchBudget =
        new BranchBudget(
            options.get(Budgets.MAX_BRANCHES), attractor.exponent(), new Effort(millions));
    this.histories = new Histories(attractor.domains(), MANY_PIECES);
  }

  boolean hasTrapped() {
    return trapped;
  }

  /** What the next trap that settles gives. */
  Outcome next() {
    try {
      while (regions++ < options.get(CellBudgets.MAX_REGIONS)) {
        if (histories.length() > options.get(CellBudgets.MAX_HISTORY)) {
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
      return Trap.grow(attractor, histories, options.get(CellBudgets.MAX_CELLS), effort);
    } catch (RoundedTree.NoPiece e) {
      gap = "; near the attractor, " + e.getMessage();
      return new Trap.Escaped(0, List.of());
    }
  }

  /** Chooses the words of the next trap, after one of so many cells. */
  private void refine(int cells, List<String> weakWords) {
    // Where longer words make no more cells, or cells stray at once, only tiles can help.
    boolean stalled = cells <= lastCells;
    lastCells = cells;
    if ((stalled || cells > CELLS_BEFORE_TILES + CELLS_A_TILE * attractor.domains())
        && divideTiles()) {
      return;
    }
    refineWords(cells, weakWords);
  }

  private void refineWords(int cells, List<String> weakWords) {
    boolean manyPieces = attractor.domains() > MANY_PIECES && !attractor.tree().isSmooth();
    if (cells <= Math.max(FEW_CELLS, FEW_CELLS_A_SYMBOL * histories.length())) {
      histories.lengthenBy(manyPieces ? 1 : Integer.MAX_VALUE);
      return;
    }
    if (!finder.gainsFromLargeTraps(attractor)) {
      effort.limit(millions / UNPROMISING);
    }
    int most = options.get(CellBudgets.MAX_HISTORY);
    boolean changed = false;
    for (String word : weakWords) {
      changed |= histories.remember(word.substring(0, Math.min(word.length(), most)));
    }
    if (!changed || ++selectiveRounds % (trapped ? SELECTIVE_ROUNDS : ESCAPING_ROUNDS) == 0) {
      // So many more symbols multiply the words by about e.
      histories.lengthenBy(manyPieces ? 1 : (int) Math.round(1 / attractor.exponent()));
    }
  }

  /**
   * The same after a gauge. Tiles and words are refined in turn, each while that raises the rate.
   */
  private void refine(int cells, Gauge gauge) {
    double exponent = StrictMath.log(gauge.rate().toDouble());
    fruitfulLength = fruitfulLength > 0 ? fruitfulLength : histories.length();
    tilesHelp ^= exponent < PROGRESS * bestExponent;
    bestExponent = Math.max(bestExponent, exponent);
    if (!tilesHelp || !divideTiles()) {
      refineWords(cells, gauge.weakWords());
    }
  }

  /** Goes on with smaller tiles, and perhaps shorter words; false if tiles cannot help. */
  private boolean divideTiles() {
    Optional<Attractor> finer = attractor.finer();
    if (finer.isPresent()) {
      int length = Math.max(fruitfulLength, (int) (KEPT_LENGTH * histories.length()));
      attractor = finer.get();
      lastCells = 0;
      histories = new Histories(attractor.domains(), Integer.MAX_VALUE);
      while (histories.length() < length) {
        histories.lengthenBy(1);
      }
    }
    return finer.isPresent();
  }

  /**
   * The first gauge that repays the cuts. If none does, the best is still offered once, since it
   * proves the exponent.
   */
  private Outcome propose(Trap.Settled trap) {
    List<Cell> cells = trap.cells();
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

    refine(cells.size(), gauge);
    if (branches.isPresent()) {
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
