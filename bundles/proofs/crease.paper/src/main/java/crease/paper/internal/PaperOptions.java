package crease.paper.internal;

import crease.analysis.Call;
import crease.analysis.Text;
import crease.base.BadInputException;
import crease.base.Defaults;
import crease.base.Names;
import crease.induced.InducedMap;
import crease.induced.OmegaSearch;
import crease.model.MapFamily;
import crease.model.Reduction;
import crease.options.Option;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The options that the commands share, and the way from a map to its induced map. */
final class PaperOptions {
  /** The largest p or q that may be asked for by number. */
  static final int LONGEST_RUN = 1000;

  /**
   * The service filter for the method whose steps these commands show, so that they are offered
   * only while it is installed.
   */
  static final String METHOD = "(crease.method=induced)";

  private PaperOptions() {}

  /**
   * The induced map of the normal form of the map that was chosen.
   *
   * @throws BadInputException with the assumption that fails
   */
  static InducedMap inducedMap(Call call) {
    Reduction reduction = reduction(call.problem());
    if (reduction instanceof Reduction.Irreducible irreducible) {
      throw new BadInputException("this map has no normal form: " + irreducible.reason());
    }
    return InducedMap.of(((Reduction.Reduced) reduction).form());
  }

  /** The steps are exact, so a map is reduced only if it has exact pieces in the plane. */
  private static Reduction reduction(Problem problem) {
    MapFamily family = problem.family();
    int variables = family.variables().size();
    if (variables != 2) {
      return new Reduction.Irreducible(
          "it has " + Text.count(variables, "variable") + ", and the paper's steps take two");
    }
    if (family.equations().filter(equations -> !equations.isPiecewiseLinear()).isPresent()) {
      return new Reduction.Irreducible("it is not piecewise linear");
    }
    try {
      return Reduction.of(family.at(problem.box()));
    } catch (BadInputException e) {
      if (family.equations().isEmpty() || !problem.box().isPoint()) {
        throw e;
      }
      throw new BadInputException(
          "the paper's steps take a map of two exact pieces; " + e.getMessage(), e);
    }
  }

  /** The limits of steps 1 and 2: as given, or else as they are configured for proofs. */
  static ProofOptions limits(Call call) {
    Optional<Defaults> defaults = call.services().defaults();
    List<Option<?>> limits =
        Stream.of(OmegaSearch.P_LIMIT, OmegaSearch.Q_LIMIT)
            .<Option<?>>map(
                limit -> defaults.map(now -> limit.configured(now, limit.name())).orElse(limit))
            .toList();
    return ProofOptions.of(call.options().only(limits).withPresets(limits));
  }

  /** Whether a limit that has this value can be given a higher one. */
  static boolean mayRise(Option<Integer> limit, int value) {
    return value < limit.range().orElseThrow().most();
  }

  /** An option whose value is the whole numbers of a range, written N or LOW:HIGH. */
  static Option<List<Integer>> range(String name, String help) {
    return Option.of(name, "MIN:MAX", help, text -> numbers(name, text));
  }

  private static List<Integer> numbers(String name, String text) {
    if (!text.matches("\\d{1,9}(:\\d{1,9})?")) {
      throw new BadInputException(
          "--" + name + " " + Names.quote(text) + " is no range; write N or LOW:HIGH, as in 2:6");
    }
    String[] ends = text.split(":", -1);
    int low = Option.whole(name, "its low end", 1, LONGEST_RUN).read(ends[0]);
    int high = Option.whole(name, "its high end", low, LONGEST_RUN).read(ends[ends.length - 1]);
    return IntStream.rangeClosed(low, high).boxed().toList();
  }
}
