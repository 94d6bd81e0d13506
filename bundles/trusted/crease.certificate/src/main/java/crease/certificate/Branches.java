package crease.certificate;

import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.HalfPlane;
import crease.exact.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Condition 5 for any map: growth makes up for ("repays") every cut at a border.
 *
 * <p>A small set that lies across m pieces is cut, and its largest part keeps 1/m of its size. A
 * branch follows the points where that can happen, with a credit that each edge multiplies by its
 * gain and each cut divides by m. It is repaid once the credit is above 1. Sets are only ever
 * rounded outwards, and credits down.
 */
final class Branches {
  private static final MathContext DOWN = new MathContext(16, RoundingMode.FLOOR);

  /**
   * A branch whose credit falls below this is given up, without waiting for the work to run out.
   */
  private static final BigDecimal HOPELESS = new BigDecimal("1e-9");

  /** A set that has more vertices is rounded to its longest few sides. */
  private static final int MOST_VERTICES = 16;

  private static final int SIDES_KEPT = 6;

  /** Sets are rounded to so many more binary places than the numbers of an image have. */
  private static final int SPARE_BITS = 32;

  /** A set is rounded once its numbers are this many times as long as rounding leaves them. */
  private static final int LONGEST_NUMBERS = 5;

  /** The points that have come to a cell along one path. */
  private record Branch(int cell, ConvexPolygon set, BigDecimal credit) {}

  private final List<Certificate.Piece> pieces;
  private final List<Cell> cells;
  private final List<ConvexPolygon> images;
  private final List<List<Integer>> successors;
  private final BiFunction<Integer, Integer, Rational> exactGain;
  private final Map<List<Integer>, BigDecimal> gains = new HashMap<>();
  private final Allowance allowance;
  private final Deque<Branch> open = new ArrayDeque<>();
  private final int bits;
  private long followed;

  /**
   * For a certificate that meets conditions 1 to 4.
   *
   * @param images by cell, the image of its body
   * @param successors by cell, the ends of its edges
   * @param exactGain of the edge from one cell to another
   */
  Branches(
      Certificate certificate,
      List<ConvexPolygon> images,
      List<List<Integer>> successors,
      BiFunction<Integer, Integer, Rational> exactGain) {
    this.pieces = certificate.pieces().stream().map(LowestTerms::of).toList();
    this.cells = certificate.cells();
    this.images = images.stream().map(LowestTerms::of).toList();
    this.successors = successors;
    this.exactGain = exactGain;
    this.allowance = new Allowance(images.size());
    this.bits =
        SPARE_BITS + this.images.stream().mapToInt(ConvexPolygon::bitLength).min().orElseThrow();
  }

  /** Follows the branches that start at the image of each cell. */
  Judgement follow() {
    for (int cell = 0; cell < images.size(); cell++) {
      divide(cell, images.get(cell), BigDecimal.ONE);
      while (!open.isEmpty()) {
        Branch branch = open.pop();
        List<AffineMap> maps = piece(branch.cell).maps();
        if (branch.credit.compareTo(HOPELESS) < 0) {
          return new Judgement.Exponent(
              "orbits from cell " + cell + " may meet the borders often enough to undo the growth");
        }
        if (!allowance.affords(branch.set, maps.size())) {
          break;
        }
        followed++;
        ConvexPolygon image = branch.set.image(maps);
        // Charging for the image too accounts for maps with long coefficients.
        allowance.spend(image, 1);
        divide(branch.cell, shortened(image), branch.credit);
      }
      if (allowance.isSpent()) {
        return new Judgement.Exponent(
            "the cuts from cell " + cell + " were not repaid within the limit on work");
      }
    }
    return new Judgement.Chaos(
        followed == 0
            ? "Growth repays every cut at a border within the same step."
            : "Growth repays every cut at a border, along all of " + followed + " branches.");
  }

  /** Takes an image along each edge from its cell. */
  private void divide(int from, ConvexPolygon image, BigDecimal credit) {
    List<Integer> ends = successors.get(from);
    for (int to : ends) {
      ConvexPolygon part = within(image, to);
      if (!part.isEmpty()) {
        List<Integer> others = ends.stream().filter(end -> end != to).toList();
        cut(new Branch(to, part, credit.multiply(gain(from, to))), 1, others);
      }
    }
  }

  /**
   * Opens a branch whose set lies in m domains, and those of its parts that lie in further ones.
   * The parts are opened last and so followed first, since they are the likeliest to fail.
   *
   * @param others the cells of those further domains
   */
  private void cut(Branch whole, int m, List<Integer> others) {
    BigDecimal credit = whole.credit.divide(BigDecimal.valueOf(m), DOWN);
    if (credit.compareTo(BigDecimal.ONE) <= 0) {
      open.push(new Branch(whole.cell, whole.set, credit));
    }
    for (int k = 0; k < others.size() && !allowance.isSpent(); k++) {
      ConvexPolygon part = within(whole.set, others.get(k));
      if (!part.isEmpty()) {
        cut(
            new Branch(whole.cell, part, whole.credit),
            m + 1,
            others.subList(k + 1, others.size()));
      }
    }
  }

  private ConvexPolygon within(ConvexPolygon set, int cell) {
    List<HalfPlane> domain = piece(cell).domain();
    allowance.spend(set, 1L + domain.size());
    return set.cut(domain);
  }

  private ConvexPolygon shortened(ConvexPolygon set) {
    return set.vertices().size() > MOST_VERTICES || set.bitLength() > LONGEST_NUMBERS * bits
        ? set.coarsened(SIDES_KEPT, bits)
        : set;
  }

  private BigDecimal gain(int from, int to) {
    return gains.computeIfAbsent(
        List.of(from, to),
        edge -> exactGain.apply(from, to).round(DOWN.getPrecision(), DOWN.getRoundingMode()));
  }

  private Certificate.Piece piece(int cell) {
    return pieces.get(cells.get(cell).piece());
  }
}
