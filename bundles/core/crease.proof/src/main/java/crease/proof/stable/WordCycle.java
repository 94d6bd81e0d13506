package crease.proof.stable;

import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import crease.proof.pieces.Jets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The cycle of a word of affine pieces, as a function of the parameters, whether or not its points
 * lie in those pieces. A word's map is composed from those of its two halves. Enclosures then widen
 * with the logarithm of its length, and a part that recurs is composed once.
 */
final class WordCycle {
  private final List<Integer> word;

  /** For each letter, functions that are positive just within its piece. */
  private final List<AffineModel> borders = new ArrayList<>();

  private final Map<List<Integer>, AffineModel> maps = new HashMap<>();
  private final ReturnMap returnMap;

  /**
   * Composes a word, in coordinates that are measured from an origin.
   *
   * @param jets the formulas at that origin
   */
  WordCycle(List<Branch> pieces, List<Integer> word, List<Range> origin, Jets jets) {
    this.word = word;
    int n = origin.size();
    for (Branch piece : pieces) {
      List<Jet> next = jets.next(piece.leaf());
      List<Jet> moved =
          IntStream.range(0, n).mapToObj(a -> next.get(a).minus(Jet.of(origin.get(a)))).toList();
      maps.put(List.of(borders.size()), AffineModel.of(moved, n));
      borders.add(AffineModel.of(piece.inward(jets), n));
    }
    this.returnMap = new ReturnMap(map(word));
  }

  /** See {@link ReturnMap#margins}. */
  List<TaylorModel> stabilityMargins(Range radius) {
    return returnMap.margins(radius);
  }

  /** Where the cycle is stable and all of these are positive, each point is within its piece. */
  List<TaylorModel> borderMargins() {
    List<TaylorModel> margins = new ArrayList<>();
    follow(word, returnMap.fixedPoint(), margins);
    return margins;
  }

  private void follow(List<Integer> part, TaylorModel[] start, List<TaylorModel> margins) {
    if (part.size() == 1) {
      AffineModel own = borders.get(part.get(0));
      margins.addAll(Arrays.asList(own.at(start)).subList(0, own.size()));
    } else {
      follow(firstHalf(part), start, margins);
      follow(secondHalf(part), map(firstHalf(part)).at(start), margins);
    }
  }

  private AffineModel map(List<Integer> part) {
    AffineModel map = maps.get(part);
    if (map == null) {
      map = map(secondHalf(part)).after(map(firstHalf(part)));
      maps.put(part, map);
    }
    return map;
  }

  private static List<Integer> firstHalf(List<Integer> part) {
    return part.subList(0, part.size() / 2);
  }

  private static List<Integer> secondHalf(List<Integer> part) {
    return part.subList(part.size() / 2, part.size());
  }
}
