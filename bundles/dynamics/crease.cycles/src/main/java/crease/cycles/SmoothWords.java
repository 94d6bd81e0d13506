package crease.cycles;

import crease.cycles.internal.smooth.Branch;
import crease.cycles.internal.smooth.Conditions;
import crease.cycles.internal.smooth.EnclosedCycle;
import crease.cycles.internal.smooth.EnclosedMap;
import crease.cycles.internal.smooth.ProvedCycles;
import crease.cycles.internal.smooth.Unproved;
import crease.model.formula.Equations;
import crease.orbits.Estimates;
import crease.proof.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Names the pieces of a nonlinear map, and spells the words of its cycles. Two pieces are L and R,
 * and more are numbered from 1. A map with no border has one piece, whose name is empty.
 *
 * @param branches in order: all of them or, if they are many, those that were met
 */
record SmoothWords(List<Branch> branches, List<String> names) {
  private static final int FEW = 32;

  /** Stands for a piece that cannot be told. */
  private static final String UNKNOWN = "?";

  static SmoothWords of(EnclosedMap map, ProvedCycles found) {
    Optional<List<Branch>> all = map.branches(FEW);
    List<Branch> branches = all.orElseGet(() -> met(found).distinct().sorted().toList());
    if (all.isPresent() && branches.size() <= 2) {
      return new SmoothWords(branches, branches.size() == 2 ? List.of("L", "R") : List.of(""));
    }
    return new SmoothWords(
        branches, IntStream.rangeClosed(1, branches.size()).mapToObj(String::valueOf).toList());
  }

  private static Stream<Branch> met(ProvedCycles found) {
    return Stream.concat(
        found.cycles().stream()
            .flatMap(cycle -> cycle.visits().stream())
            .map(EnclosedCycle.Visit::branch),
        found.unproved().stream()
            .flatMap(seen -> seen.branches().stream())
            .flatMap(Optional::stream));
  }

  /** The cycle from the start of its least word or, of several such, from the least point. */
  SmoothCycle spelled(EnclosedCycle cycle) {
    Word word = new Word(cycle.visits().stream().map(visit -> letter(visit.branch())).toList());
    Word least = word.leastRotation();
    return IntStream.range(0, cycle.period())
        .filter(k -> from(k, word.pieces()).equals(least.pieces()))
        .mapToObj(k -> new EnclosedCycle(from(k, cycle.visits())))
        .min(EnclosedCycle.BY_FIRST_POINT)
        .map(turned -> SmoothCycle.of(turned, least, least.spell(names)))
        .orElseThrow();
  }

  List<UndecidedWord> undecided(List<Unproved> unproved) {
    List<String> letters = Stream.concat(names.stream(), Stream.of(UNKNOWN)).toList();
    return unproved.stream()
        .sorted(
            Comparator.comparing(Unproved::period)
                .thenComparing(SmoothWords::near, Arrays::compare))
        .map(
            seen ->
                new UndecidedWord(
                    new Word(seen.branches().stream().map(this::letter).toList()).spell(letters),
                    seen.period(),
                    seen.doubt(),
                    Optional.of(Estimates.decimals(near(seen)))))
        .toList();
  }

  /** The {@code name} of each piece that some cycles visit, and {@code where} it applies. */
  List<Map<String, String>> legend(List<SmoothCycle> cycles, Problem problem) {
    Equations equations = problem.family().equations().orElseThrow();
    Map<Integer, Map<String, String>> legend = new TreeMap<>();
    for (SmoothCycle cycle : cycles) {
      for (int k = 0; k < cycle.period(); k++) {
        int letter = cycle.word().pieces().get(k);
        if (!legend.containsKey(letter) && !names.get(letter).isEmpty()) {
          Map<String, String> entry = new LinkedHashMap<>();
          entry.put("name", names.get(letter));
          entry.put("where", Conditions.at(cycle.coordinates().get(k), equations, problem.box()));
          legend.put(letter, entry);
        }
      }
    }
    return List.copyOf(legend.values());
  }

  private int letter(Optional<Branch> branch) {
    return branch.map(this::letter).orElse(names.size());
  }

  private int letter(Branch branch) {
    return Collections.binarySearch(branches, branch);
  }

  private static double[] near(Unproved seen) {
    return seen.near().stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static <T> List<T> from(int first, List<T> items) {
    List<T> turned = new ArrayList<>(items);
    Collections.rotate(turned, -first);
    return turned;
  }
}
