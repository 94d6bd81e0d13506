package crease.proof.stable;

import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The cycle of a word of affine pieces, as a function of the parameters, whether or not its points
 * lie in those pieces. A word's map is composed from those of its two halves. Enclosures then widen
 * with the logarithm of its length, and a part that recurs is composed once.
 */
public final class WordCycle {
  /**
   * An affine piece, by the values and derivatives of some functions at the origin.
   *
   * @param next the next value of each variable
   * @param borders these are all positive just within it
   */
  public record Piece(List<Jet> next, List<Jet> borders) {}

  private final List<Integer> word;

  private final List<AffineModel> borders = new ArrayList<>();

  private final Map<List<Integer>, AffineModel> maps = new HashMap<>();
  private final ReturnMap returnMap;

  /**
   * Composes a word of indices into some pieces.
   *
   * @throws ArithmeticException if a number overflows, as any method may
   */
  public WordCycle(List<Piece> pieces, List<Integer> word) {
    this.word = word;
    for (Piece piece : pieces) {
      int n = piece.next().size();
      maps.put(List.of(borders.size()), AffineModel.of(piece.next(), n));
      borders.add(AffineModel.of(piece.borders(), n));
    }
    this.returnMap = new ReturnMap(map(word));
  }

  /** det(I - x M), where M is the matrix of the word. It is 0 if 1/x is a multiplier. */
  public TaylorModel oneLessDeterminant(Range x) {
    return returnMap.oneLessDeterminant(x);
  }

  /**
   * Where all of these are positive, every multiplier has a modulus below a radius. They are those
   * of Schur and Cohn's test, with two for each degree from the highest down.
   */
  public List<TaylorModel> stabilityMargins(Range radius) {
    return returnMap.margins(radius);
  }

  /** For each point in turn, det(I - M) times the value there of each border of its piece. */
  public List<TaylorModel> borderMargins() {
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
