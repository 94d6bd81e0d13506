package crease.boundaries.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.cycles.CycleFinder;
import crease.cycles.Word;
import crease.exact.Matrix;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.Piece;
import crease.model.formula.Equations;
import crease.proof.stable.WordCheck;
import crease.proof.stable.WordCycle;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The affine pieces that a word visits, for each map of a slice. They have the names that {@code
 * cycles} gives them in its middle. For one thread.
 */
final class WordPieces {
  static final int LONGEST_WORD = 100;

  private final String spelling;
  private final List<Integer> letters;
  private final Function<ParameterBox, Optional<List<WordCycle.Piece>>> source;
  private final List<Integer> borders;

  private WordPieces(
      String spelling,
      List<Integer> letters,
      Function<ParameterBox, Optional<List<WordCycle.Piece>>> source,
      ParameterBox middle) {
    this.spelling = spelling;
    this.letters = letters;
    this.source = source;
    this.borders = borders(source.apply(middle).orElseThrow(() -> tied(spelling)));
  }

  /**
   * Reads a word.
   *
   * @return makes the pieces for a thread
   * @throws BadInputException if the family is not piecewise linear, or the word is none of its
   */
  static Supplier<WordPieces> of(MapFamily family, Slice slice, String typed) {
    if (!family.equations().map(Equations::isPiecewiseLinear).orElse(true)) {
      throw new BadInputException(
          "--cycle needs a piecewise-linear map; 'cover --claim stable' takes any");
    }
    ParameterBox middle = slice.middle();
    CycleFinder finder = CycleFinder.of(family, middle);
    Word word = Word.parse(typed, finder.names(), LONGEST_WORD);
    List<Integer> visited = word.pieces().stream().distinct().toList();
    List<Integer> letters = word.pieces().stream().map(visited::indexOf).toList();
    if (WordCheck.leastPeriod(letters) < letters.size()) {
      throw new BadInputException(
          "the word " + Names.quote(typed) + " repeats a shorter one; give that one");
    }
    String spelling = word.spell(finder.names());
    if (family.equations().isEmpty()) {
      return () -> new WordPieces(spelling, letters, at -> listed(family, at, visited), middle);
    }
    List<List<Rational>> points =
        visited.stream().map(k -> finder.pointWithin(k).orElseThrow(() -> tied(typed))).toList();
    return () ->
        new WordPieces(spelling, letters, new FormulaBranches(family, slice, points)::at, middle);
  }

  String spelling() {
    return spelling;
  }

  /** The word, as indices into the list of its pieces. */
  List<Integer> letters() {
    return letters;
  }

  /** How many borders the piece of a letter has. */
  int borders(int letter) {
    return borders.get(letter);
  }

  /** Empty if the map there has other pieces than the one in the middle. */
  Optional<List<WordCycle.Piece>> at(ParameterBox point) {
    return source.apply(point).filter(pieces -> borders(pieces).equals(borders));
  }

  private static List<Integer> borders(List<WordCycle.Piece> pieces) {
    return pieces.stream().map(piece -> piece.borders().size()).toList();
  }

  private static Optional<List<WordCycle.Piece>> listed(
      MapFamily family, ParameterBox point, List<Integer> visited) {
    List<Piece> all = family.at(point).pieces();
    return visited.stream().allMatch(k -> k < all.size())
        ? Optional.of(visited.stream().map(all::get).map(WordPieces::enclosed).toList())
        : Optional.empty();
  }

  private static WordCycle.Piece enclosed(Piece piece) {
    Matrix linear = piece.map().linear();
    Vector shift = piece.map().shift();
    return new WordCycle.Piece(
        List.of(
            affine(linear.a(), linear.b(), shift.x()), affine(linear.c(), linear.d(), shift.y())),
        piece.domain().stream().map(half -> affine(half.a(), half.b(), half.c())).toList());
  }

  private static Jet affine(Rational ofX, Rational ofY, Rational constant) {
    return new Jet(model(constant), List.of(model(ofX), model(ofY)));
  }

  private static TaylorModel model(Rational value) {
    return TaylorModel.of(Range.of(value));
  }

  private static BadInputException tied(String word) {
    return new BadInputException(
        "a piece of the word " + Names.quote(word) + " has no interior; give another word");
  }
}
