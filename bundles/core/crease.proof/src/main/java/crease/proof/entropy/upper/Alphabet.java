package crease.proof.entropy.upper;

import crease.base.BadInputException;
import crease.certificate.entropy.upper.UpperBound;
import crease.certificate.polytope.Work;
import crease.exact.interval.Range;
import crease.proof.pieces.SmoothTree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lists the letters of a region. Each point of it at which the map has a value is in one. */
final class Alphabet {
  /** The most forks that are looked at. */
  private static final int MOST_FORKS = 20 * UpperBound.MOST_LETTERS;

  /** The most tests on the way to a piece. A {@code floor} of what has no bound never ends. */
  private static final int MOST_TESTS = 100;

  private final SmoothTree tree;
  private final Cube cube;
  private final List<UpperBound.Seam> seams;
  private final Work work;
  private final List<Letter> letters = new ArrayList<>();
  private int forks;

  private Alphabet(SmoothTree tree, Cube cube, List<UpperBound.Seam> seams, Work work) {
    this.tree = tree;
    this.cube = cube;
    this.seams = seams;
    this.work = work;
  }

  /**
   * The letters, with the side below before the side above.
   *
   * @throws BadInputException if they are too many, or some points may come to no piece
   */
  static List<Letter> of(
      SmoothTree tree, Cube cube, List<Range> region, List<UpperBound.Seam> seams, Work work) {
    Alphabet alphabet = new Alphabet(tree, cube, seams, work);
    alphabet.divide("", region);
    return List.copyOf(alphabet.letters);
  }

  /** Cuts a tile by the seams that its name has no sign for. */
  private void divide(String name, List<Range> tile) {
    count();
    if (name.length() == seams.size()) {
      new Tile(tile).descend(name, tree.root(), List.of(), List.of());
      return;
    }
    UpperBound.Seam seam = seams.get(name.length());
    Range at = Range.of(seam.at());
    for (boolean above : List.of(false, true)) {
      Range half =
          above ? new Range(at.low(), Double.MAX_VALUE) : new Range(-Double.MAX_VALUE, at.high());
      Boxes.common(tile.get(seam.variable()), half)
          .ifPresent(
              range -> {
                List<Range> part = new ArrayList<>(tile);
                part.set(seam.variable(), range);
                divide(name + sign(above), part);
              });
    }
  }

  private void count() {
    if (++forks > MOST_FORKS || letters.size() > UpperBound.MOST_LETTERS) {
      throw new BadInputException(
          "the map has more than " + UpperBound.MOST_LETTERS + " pieces in the region");
    }
  }

  private static String sign(boolean above) {
    return above ? "+" : "-";
  }

  private static <T> List<T> with(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }

  /** Follows the tests of the formulas on one tile. */
  private final class Tile {
    private final List<Range> values;
    private final List<Range> box;
    private final Cube.Patch patch;

    Tile(List<Range> values) {
      this.values = values;
      this.box = cube.inward(values);
      this.patch = cube.new Patch(box, false);
    }

    void descend(String name, SmoothTree.Node node, List<Letter.Side> sides, List<Linear> tests) {
      if (new Chain(List.of(Step.of(box, tests, Letter.anywhere(cube))), work).isImpossible()) {
        return;
      }
      if (node instanceof SmoothTree.Gap gap) {
        throw new BadInputException("the map has no piece in a part of the region: " + gap.cause());
      }
      if (node instanceof SmoothTree.Leaf leaf) {
        letters.add(new Letter(name, values, sides, leaf.next()));
      }
      count();
      if (sides.size() > MOST_TESTS) {
        throw new BadInputException(
            "a piece takes more than " + MOST_TESTS + " tests, or the pieces have no end");
      }
      if (node instanceof SmoothTree.Fork fork) {
        for (boolean above : List.of(false, true)) {
          Letter.Side side =
              new Letter.Side(fork.function(), above, above != fork.takesZeroAbove());
          descend(
              name + sign(above),
              fork.side(above),
              with(sides, side),
              with(tests, side.on(patch, cube)));
        }
      }
    }
  }
}
