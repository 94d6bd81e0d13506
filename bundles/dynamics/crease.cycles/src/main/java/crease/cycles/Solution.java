package crease.cycles;

import crease.model.PiecewiseMap;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What is known, exactly, of the cycles that follow one word.
 *
 * <p>The word's composition is z -&gt; M z + b, so such a cycle starts at a solution of (I - M) z =
 * b. It is admissible if each of its points lies in the closed piece that the word names.
 */
@ProviderType
public sealed interface Solution permits Cycle, Degenerate, Solution.Inadmissible {
  /** The word has one solution, and that is no orbit of the map. */
  record Inadmissible(Word word) implements Solution {}

  /** Decides a word. A cycle that closes before the word ends comes at its least period. */
  static Solution of(PiecewiseMap map, Word word) {
    return Solver.solve(map, word, word.composition(map));
  }
}
