package crease.stable;

import crease.certificate.polytope.Row;
import crease.certificate.stable.Evidence;
import crease.exact.Rational;
import crease.exact.interval.Range;
import crease.proof.pieces.Jets;
import crease.proof.stable.Branch;
import crease.proof.stable.WordCheck;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The word of a cycle in affine pieces, as it is read from rough points. */
final class WordSearch {
  /** A point that names a piece is rounded to so many digits of the cycle's width, if it can be. */
  private static final int DIGITS = 2;

  /** Corners are tried in this many of the parameters at most. */
  private static final int MOST_TRIED = 6;

  /** A piece that the cycle visits, the index of its first point there, and its middle map. */
  private record Letter(
      Branch branch, int first, RoundedPiece.Moving moving, RoundedPiece middle) {}

  private final WordCheck check;
  private final List<double[]> cycle;
  private final double[] origin;
  private final Jets atOrigin;
  private final List<Letter> alphabet = new ArrayList<>();
  private final List<Integer> word = new ArrayList<>();

  private WordSearch(WordCheck check, List<double[]> cycle) {
    this.check = check;
    this.cycle = cycle;
    this.origin = cycle.get(0);
    this.atOrigin = check.formulasAt(ranges(origin));
  }

  /** The word at its least period; empty unless each point is strictly within an affine piece. */
  static Optional<WordSearch> through(List<double[]> cycle, WordCheck check) {
    WordSearch search = new WordSearch(check, cycle);
    for (double[] point : cycle) {
      OptionalInt letter = search.letterOf(point);
      if (letter.isEmpty()) {
        return Optional.empty();
      }
      search.word.add(letter.getAsInt());
    }
    search.word.subList(WordCheck.leastPeriod(search.word), cycle.size()).clear();
    return Optional.of(search);
  }

  private OptionalInt letterOf(double[] point) {
    double[] moved = new double[point.length + 1];
    Arrays.setAll(moved, a -> a < point.length ? point[a] - origin[a] : 1);
    for (int letter = 0; letter < alphabet.size(); letter++) {
      if (alphabet.get(letter).middle().holds(moved)) {
        return OptionalInt.of(letter);
      }
    }
    Optional<Branch> branch = check.piece(ranges(point));
    if (branch.isEmpty()) {
      return OptionalInt.empty();
    }
    if (alphabet.stream().map(Letter::branch).noneMatch(branch.get()::equals)) {
      RoundedPiece.Moving moving = new RoundedPiece.Moving(branch.get(), origin, atOrigin);
      alphabet.add(new Letter(branch.get(), word.size(), moving, moving.at()));
    }
    return OptionalInt.of(alphabet.stream().map(Letter::branch).toList().indexOf(branch.get()));
  }

  int period() {
    return word.size();
  }

  /**
   * Whether its cycle seems to exist at the corners of the box. That costs far less than a check.
   */
  boolean existsAtCorners() {
    int tried = Math.min(check.parameters().size(), MOST_TRIED);
    return IntStream.range(0, 1 << tried)
        .mapToObj(bits -> IntStream.range(0, tried).mapToDouble(k -> 2 * (bits >> k & 1) - 1))
        .allMatch(place -> existsAt(place.toArray()));
  }

  private boolean existsAt(double[] place) {
    List<RoundedPiece> pieces = alphabet.stream().map(one -> one.moving().at(place)).toList();
    return RoundedPiece.admit(word.stream().map(pieces::get).toList());
  }

  /** The evidence, which is yet to be checked. */
  Evidence.Word claiming(Rational contraction) {
    return new Evidence.Word(contraction, alphabet.stream().map(this::name).toList(), word);
  }

  private Row name(Letter letter) {
    double[] point = cycle.get(letter.first());
    List<Rational> rounded =
        IntStream.range(0, point.length)
            .mapToObj(
                a -> rounded(point[a], cycle.stream().mapToDouble(z -> z[a]).summaryStatistics()))
            .toList();
    Optional<Branch> piece = check.piece(rounded.stream().map(Range::of).toList());
    return piece.equals(Optional.of(letter.branch())) ? new Row(rounded) : Ellipsoids.row(point);
  }

  private static Rational rounded(double value, DoubleSummaryStatistics cycle) {
    double width = cycle.getMax() - cycle.getMin();
    if (!(width > 0 && Double.isFinite(width))) {
      return Ellipsoids.row(new double[] {value}).get(0);
    }
    int places = DIGITS - (int) Math.ceil(StrictMath.log10(width));
    return Rational.of(new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN));
  }

  private static List<Range> ranges(double[] point) {
    return Arrays.stream(point).mapToObj(Range::of).toList();
  }
}
