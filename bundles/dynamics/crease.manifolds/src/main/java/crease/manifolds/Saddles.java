package crease.manifolds;

import crease.base.BadInputException;
import crease.base.Names;
import crease.cycles.Cycle;
import crease.cycles.PeriodicOrbit;
import crease.cycles.Solution;
import crease.cycles.Stability;
import crease.cycles.Word;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.options.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds the cycles that have manifolds: saddles that are clear of every border, but for the seams
 * of a torus. Nothing rounded decides what is a saddle.
 */
public final class Saddles {
  /** The option {@code --saddle}. */
  public static final Option<String> OPTION =
      Option.text(
              "saddle",
              "WORD",
              "the word of a saddle cycle, as LLR, with commas between longer names; the saddle fixed points unless given")
          .with(Option.Trait.REPEATED);

  /** The longest word of a saddle. */
  public static final int LONGEST_WORD = 64;

  private Saddles() {}

  /**
   * Saddles of any piecewise-linear map of the plane, for {@link Manifolds#of}.
   *
   * @param spellings their words, as {@code cycles} writes them; if none, the fixed points are
   *     taken
   * @throws BadInputException if the map is of another kind, or a word is no saddle's
   */
  public static List<Cycle> of(MapFamily family, ParameterBox point, List<String> spellings) {
    SaddleFinder finder = SaddleFinder.of(family, point);
    if (spellings.isEmpty()) {
      return fixed(finder.map(), finder::find);
    }
    List<Cycle> saddles = new ArrayList<>();
    for (String spelling : spellings) {
      Word word = word(finder.map(), spelling);
      saddles.add(
          finder.find(word).orElseThrow(() -> refusal(spelling, finder.cycles().cycleOf(word))));
    }
    return saddles;
  }

  /** The saddle fixed points, in the order of their pieces. */
  public static List<Cycle> fixed(PiecewiseMap map) {
    return fixed(map, word -> find(map, word));
  }

  private static List<Cycle> fixed(PiecewiseMap map, Function<Word, Optional<Cycle>> saddle) {
    return IntStream.range(0, map.pieces().size())
        .mapToObj(piece -> saddle.apply(Word.of(piece)))
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * The saddle with a word such as LLR.
   *
   * @throws BadInputException if there is none
   */
  public static Cycle named(PiecewiseMap map, String spelling) {
    Word word = word(map, spelling);
    return find(map, word).orElseThrow(() -> refusal(spelling, cycle(map, word)));
  }

  private static BadInputException refusal(
      String spelling, Optional<? extends PeriodicOrbit> cycle) {
    String fault;
    if (cycle.isEmpty()) {
      fault = "has no isolated cycle";
    } else if (cycle.get().border() != Cycle.Border.CLEAR) {
      fault = "has a cycle that touches a switching line";
    } else if (cycle.get().stability() == Stability.UNDECIDED) {
      fault = "has a cycle whose stability cannot be told";
    } else {
      fault = "has a " + cycle.get().stability().label() + " cycle";
    }
    return new BadInputException(
        "the word "
            + Names.quote(spelling)
            + " "
            + fault
            + " here; name a saddle that 'cycles' lists");
  }

  private static Optional<Cycle> find(PiecewiseMap map, Word word) {
    return cycle(map, word).filter(cycle -> cycle.stability() == Stability.SADDLE);
  }

  private static Optional<Cycle> cycle(PiecewiseMap map, Word word) {
    return Solution.of(map, word) instanceof Cycle cycle ? Optional.of(cycle) : Optional.empty();
  }

  static Word word(PiecewiseMap map, String spelling) {
    return Word.parse(spelling, map.pieces().stream().map(Piece::name).toList(), LONGEST_WORD);
  }
}
