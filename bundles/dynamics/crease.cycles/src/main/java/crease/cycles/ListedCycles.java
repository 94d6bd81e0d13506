package crease.cycles;

import crease.exact.Interval;
import crease.proof.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The list of any map but one with exact planar pieces. */
record ListedCycles(
    Problem problem,
    int maxPeriod,
    List<PeriodicOrbit> cycles,
    List<DegenerateWord> degenerate,
    List<UndecidedWord> undecided,
    Optional<List<Interval>> limits,
    List<Map<String, String>> legend,
    boolean isNumerical,
    List<Integer> cutShort)
    implements CycleList {}
