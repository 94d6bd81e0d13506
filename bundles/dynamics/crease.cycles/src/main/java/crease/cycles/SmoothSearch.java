package crease.cycles;

import crease.base.Tally;
import crease.base.Workers;
import crease.cycles.internal.smooth.EnclosedMap;
import crease.cycles.internal.smooth.PeriodSearch;
import crease.cycles.internal.smooth.ProvedCycles;
import crease.cycles.internal.smooth.Territory;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.orbits.NumericMap;
import crease.proof.Problem;
import crease.proof.pieces.SmoothTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Seeks the cycles of a nonlinear map in floating point, and proves them one by one. */
record SmoothSearch(Problem problem, Territory territory) implements CycleSearch {
  /** See {@link PeriodSearch}. */
  private static final int PATIENCE = 600;

  /** A list has at most so many cycles of one period, and about so many points in all. */
  private static final int MOST_CYCLES = 2_000;

  private static final int MOST_POINTS = 500_000;

  /** A vain guess, or a cycle, is about as much work as so many words of a linear map. */
  private static final int WORDS_PER_GUESS = 10;

  static SmoothSearch of(MapFamily family, ParameterBox point, List<Interval> region) {
    point.requireSingle();
    if (!region.isEmpty()) {
      Within.require(region, family);
    }
    SmoothTree.requirePieces(family, point);
    return new SmoothSearch(
        Problem.of(family, point), Territory.of(NumericMap.of(family, point), region));
  }

  @Override
  public CycleList upTo(int maxPeriod, Workers workers) {
    WordTree.requirePeriod(maxPeriod);
    EnclosedMap map = map();
    Territory surveyed = territory.surveyed(map);
    PeriodSearch search = new PeriodSearch(map, surveyed, PATIENCE);
    List<Integer> cutShort = new ArrayList<>();
    try (Tally tally = Tally.of(maxPeriod, "periods")) {
      for (int period = 1; period <= maxPeriod; period++) {
        if (!search.exhausts(period, Math.min(MOST_CYCLES, MOST_POINTS / maxPeriod / period))) {
          cutShort.add(period);
        }
        tally.add(1);
      }
    }
    return list(map, surveyed, search.found(), maxPeriod, cutShort);
  }

  @Override
  public CycleList quickly(int words, int maxPeriod) {
    return quickly(List.of(), words, maxPeriod);
  }

  @Override
  public List<PeriodicOrbit> stable(List<List<List<Rational>>> guesses, int words, int maxPeriod) {
    return quickly(guesses, words, maxPeriod).cycles().stream()
        .filter(PeriodicOrbit::isStable)
        .toList();
  }

  /** The cycles of the guesses are listed whatever their periods. */
  private CycleList quickly(List<List<List<Rational>>> guesses, int words, int maxPeriod) {
    EnclosedMap map = map();
    int most = words / WORDS_PER_GUESS;
    if (most == 0) {
      ProvedCycles found = new ProvedCycles(map, territory);
      guesses.forEach(guess -> found.add(doubles(guess)));
      return list(map, territory, found, 0, List.of());
    }
    // A survey may choose a region, which the guesses need not keep to.
    Territory surveyed = guesses.isEmpty() ? territory.surveyed(map) : territory;
    PeriodSearch search = new PeriodSearch(map, surveyed, most);
    guesses.forEach(guess -> search.found().add(doubles(guess)));
    int period = 0;
    boolean ended = true;
    while (ended && period < maxPeriod && search.found().cycles().size() < most / 2) {
      ended = search.exhausts(++period, most);
    }
    return list(map, surveyed, search.found(), period, ended ? List.of() : List.of(period));
  }

  private EnclosedMap map() {
    return new EnclosedMap(problem.family(), problem.box());
  }

  private CycleList list(
      EnclosedMap map,
      Territory searched,
      ProvedCycles found,
      int maxPeriod,
      List<Integer> cutShort) {
    SmoothWords words = SmoothWords.of(map, found);
    List<SmoothCycle> cycles =
        found.cycles().stream().map(words::spelled).sorted(SmoothCycle.ORDER).toList();
    return new ListedCycles(
        problem,
        maxPeriod,
        List.copyOf(cycles),
        List.of(),
        words.undecided(found.unproved()),
        Optional.of(searched.region()).filter(box -> !box.isEmpty()),
        words.legend(cycles, problem),
        true,
        cutShort);
  }

  private static double[][] doubles(List<List<Rational>> points) {
    return points.stream()
        .map(z -> z.stream().mapToDouble(Rational::toDouble).toArray())
        .toArray(double[][]::new);
  }
}
