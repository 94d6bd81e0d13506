package crease.manifolds;

import crease.base.BadInputException;
import crease.base.Names;
import crease.cycles.Cycle;
import crease.cycles.Solution;
import crease.cycles.Stability;
import crease.cycles.Word;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the cycles that have manifolds: saddles that are clear of every border. It is exact. */
public final class Saddles {
  /** The longest word of a saddle. */
  public static final int LONGEST_WORD = 64;

  private Saddles() {}

  /** The saddle fixed points, in the order of their pieces. */
  public static List<Cycle> fixed(PiecewiseMap map) {
    return IntStream.range(0, map.pieces().size())
        .mapToObj(piece -> find(map, Word.of(piece)))
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * The saddle with a word such as LLR.
   *
   * @throws BadInputException if there is none
   */
  public static Cycle named(PiecewiseMap map, String spelling) {
    Solution solution = Solution.of(map, word(map, spelling));
    String fault;
    if (!(solution instanceof Cycle cycle)) {
      fault = "has no isolated cycle";
    } else if (cycle.border() != Cycle.Border.CLEAR) {
      fault = "has a cycle that touches a switching line";
    } else if (cycle.stability() != Stability.SADDLE) {
      fault = "has a " + cycle.stability().label() + " cycle";
    } else {
      return cycle;
    }
    throw new BadInputException(
        "the word "
            + Names.quote(spelling)
            + " "
            + fault
            + " here; name a saddle that 'cycles' lists");
  }

  static Optional<Cycle> find(PiecewiseMap map, Word word) {
    return Solution.of(map, word) instanceof Cycle cycle && cycle.stability() == Stability.SADDLE
        ? Optional.of(cycle)
        : Optional.empty();
  }

  /** Reads what {@link Word#spell} writes. Commas may stand for its spaces. */
  static Word word(PiecewiseMap map, String spelling) {
    List<String> names = map.pieces().stream().map(Piece::name).toList();
    boolean letters = names.stream().allMatch(name -> name.length() == 1);
    List<Integer> pieces = new ArrayList<>();
    Matcher name = Pattern.compile(letters ? "[^ ,]" : "[^ ,]+").matcher(spelling);
    while (name.find()) {
      if (!names.contains(name.group())) {
        throw Names.unknown("piece", name.group(), names);
      }
      pieces.add(names.indexOf(name.group()));
    }
    if (pieces.isEmpty() || pieces.size() > LONGEST_WORD) {
      throw new BadInputException(
          "a saddle's word has from 1 to " + LONGEST_WORD + " pieces, not " + pieces.size());
    }
    return new Word(pieces);
  }
}
