package crease.proof.stable;

import crease.base.BadInputException;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Work;
import crease.certificate.stable.Evidence;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.pieces.Degrees;
import crease.proof.pieces.Jets;
import crease.proof.pieces.SmoothTree;
import crease.proof.stable.StableCheck.Fault;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Decides the three conditions of an {@link Evidence.Word} of length p, for each map of a box. For
 * one thread.
 *
 * <ol start="5">
 *   <li>Its pieces are affine and distinct, and it is no repetition of a shorter word.
 *   <li>The affine map once round it has multipliers of modulus below q^p.
 *   <li>The orbit of that map's fixed point lies strictly within the pieces of the word.
 * </ol>
 *
 * <p>By 6, det(I - M) is positive, so 7 is decided on its multiples. Near that point the p-th
 * iterate is that affine map, which attracts to it. A shorter period would make the word repeat.
 */
public final class WordCheck {
  /** Where the enclosures are too wide, the box is halved, until so many parts have been tried. */
  private static final int MOST_PARTS = 64;

  /** A range is not halved if it is narrower than this share of its size, as that of pi is. */
  private static final double NARROWEST = 0x1p-40;

  private final SmoothTree tree;
  private final List<Range> ranges;
  private final Degrees degrees;
  private final Work work;

  /**
   * A check for the maps of a box.
   *
   * @throws BadInputException as {@link SmoothTree#of} does, or if a number is too large
   */
  public WordCheck(MapFamily family, ParameterBox box, Work work) {
    this.tree = SmoothTree.of(family, box, Set.of(), work);
    this.degrees = new Degrees(tree, input -> input < family.variables().size());
    this.work = work;
    try {
      this.ranges = tree.parameters().stream().map(box::range).map(Range::of).toList();
    } catch (ArithmeticException e) {
      throw new BadInputException("the maps cannot be enclosed: " + e.getMessage(), e);
    }
  }

  /** The piece that a point is strictly within, for the middle map, if that piece is affine. */
  public Optional<Branch> piece(List<Range> point) {
    List<Jet> inputs = new ArrayList<>();
    point.forEach(coordinate -> inputs.add(Jet.of(coordinate)));
    ranges.forEach(range -> inputs.add(Jet.of(Range.of(range.middle()))));
    return Branch.of(tree, tree.at(inputs)).filter(branch -> branch.isAffine(degrees));
  }

  /** Those that have no single rational value. */
  public List<String> parameters() {
    return tree.parameters();
  }

  /** The formulas and their derivatives at a point, with a symbol for each of the parameters. */
  public Jets formulasAt(List<Range> point) {
    return jets(point, ranges);
  }

  /** The least length of a word whose repetition is this one. */
  public static int leastPeriod(List<Integer> word) {
    int p = word.size();
    return IntStream.rangeClosed(1, p)
        .filter(d -> p % d == 0 && word.subList(d, p).equals(word.subList(0, p - d)))
        .findFirst()
        .orElseThrow();
  }

  /** A condition that is not seen to hold; empty if the word is valid. */
  public Optional<Fault> fault(Evidence.Word word) {
    try {
      List<Branch> pieces =
          word.pieces().stream().flatMap(point -> piece(enclosed(point)).stream()).toList();
      if (Set.copyOf(pieces).size() < word.pieces().size()) {
        return fails(5, "the pieces are not seen to be affine and distinct");
      }
      return leastPeriod(word.letters()) < word.period()
          ? fails(5, "the word repeats a shorter one")
          : throughout(word, pieces);
    } catch (ArithmeticException e) {
      return fails(6, String.valueOf(e.getMessage()));
    }
  }

  private Optional<Fault> throughout(Evidence.Word word, List<Branch> pieces) {
    List<Range> origin = enclosed(word.pieces().get(0));
    Range radius = Range.of(word.contraction()).pow(word.period());
    int[] wide = IntStream.range(0, ranges.size()).filter(k -> isWide(ranges.get(k))).toArray();
    Deque<Part> open = new ArrayDeque<>(List.of(new Part(ranges, 0)));
    for (int tried = 1; !open.isEmpty(); tried++) {
      Part part = open.remove();
      charge(word, pieces);
      WordCycle cycle = new WordCycle(about(origin, pieces, part), word.letters());
      List<TaylorModel> stability = cycle.stabilityMargins(radius);
      if (stability.stream().anyMatch(WordCheck::isNegativeSomewhere)) {
        return unstable();
      }
      List<TaylorModel> inside = cycle.borderMargins();
      if (inside.stream().anyMatch(WordCheck::isNegativeSomewhere)) {
        return outside();
      }
      if (!arePositive(stability) || !arePositive(inside)) {
        if (wide.length == 0 || tried + open.size() + 2 > MOST_PARTS) {
          return arePositive(stability) ? outside() : unstable();
        }
        open.addAll(part.halves(wide[part.depth() % wide.length]));
      }
    }
    return Optional.empty();
  }

  /** The ranges of the parameters, after so many halvings. */
  private record Part(List<Range> ranges, int depth) {
    List<Part> halves(int cut) {
      Range range = ranges.get(cut);
      return List.of(
          with(cut, new Range(range.low(), range.middle())),
          with(cut, new Range(range.middle(), range.high())));
    }

    private Part with(int cut, Range half) {
      List<Range> narrowed = new ArrayList<>(ranges);
      narrowed.set(cut, half);
      return new Part(narrowed, depth + 1);
    }
  }

  /**
   * The pieces in coordinates that are measured from an origin, so that an offset costs nothing.
   */
  private List<WordCycle.Piece> about(List<Range> origin, List<Branch> pieces, Part part) {
    Jets jets = jets(origin, part.ranges());
    List<WordCycle.Piece> moved = new ArrayList<>();
    for (Branch piece : pieces) {
      List<Jet> next = jets.next(piece.leaf());
      moved.add(
          new WordCycle.Piece(
              IntStream.range(0, next.size())
                  .mapToObj(a -> next.get(a).minus(Jet.of(origin.get(a))))
                  .toList(),
              piece.inward(jets)));
    }
    return moved;
  }

  private Jets jets(List<Range> point, List<Range> part) {
    List<Jet> inputs = new ArrayList<>(Jet.coordinates(point));
    for (int k = 0; k < ranges.size(); k++) {
      inputs.add(Jet.of(TaylorModel.spanning(part.get(k), k)));
    }
    return tree.at(inputs);
  }

  private void charge(Evidence.Word word, List<Branch> pieces) {
    long size = word.dimension() + 1L;
    long symbols = ranges.size() + 1L;
    long borders = pieces.stream().mapToInt(piece -> piece.borders().size()).max().orElse(0);
    long products = (word.period() + size) * size * (size * size + borders);
    work.spend(StableCheck.PER_COEFFICIENT * products * symbols * symbols / 4, 0);
  }

  private static boolean arePositive(List<TaylorModel> margins) {
    return margins.stream().allMatch(margin -> margin.range().low() > 0);
  }

  /** Whether it seems so at a corner, so that halving is in vain. This can only refuse a word. */
  private static boolean isNegativeSomewhere(TaylorModel margin) {
    double atCorner = margin.constant().high();
    for (int k = 0; k < margin.symbols(); k++) {
      atCorner -= margin.slope(k).abs().low();
    }
    return atCorner < 0;
  }

  private static boolean isWide(Range range) {
    return range.high() - range.low() > NARROWEST * range.magnitude();
  }

  private static List<Range> enclosed(Row point) {
    return point.entries().stream().map(Range::of).toList();
  }

  private static Optional<Fault> unstable() {
    return fails(6, "the multipliers are not seen to be as small as the contraction says");
  }

  private static Optional<Fault> outside() {
    return fails(7, "a point of the cycle is not seen to lie strictly within its piece");
  }

  private static Optional<Fault> fails(int condition, String cause) {
    return Optional.of(new Fault(OptionalInt.empty(), condition, cause));
  }
}
