package crease.cover;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.Patch;
import crease.model.ParameterBox;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The cells of a covering's picture, numbered by rows. One range is drawn as a strip and two as a
 * plane. Of more, the two longest are drawn, and a cell holds all values of the others.
 */
final class Cells {
  /**
   * Shares of a cell are counted in units of 2^-60 and rounded down. That is exact for the boxes of
   * up to 60 halvings, where a double would round away a thin gap between proved ones.
   */
  private static final int BITS = 60;

  /** The share that is all of a cell. */
  static final long ALL = 1L << BITS;

  /** Told of a cell that a box meets. */
  interface Visitor {
    /**
     * Visits one.
     *
     * @param share how much of the cell the box fills
     */
    void visit(int cell, long share);
  }

  private final ParameterBox whole;
  private final List<String> ranged;
  private final List<String> shown;
  private final int width;
  private final int height;

  Cells(ParameterBox whole) {
    this.whole = whole;
    this.ranged = whole.ranged();
    this.shown =
        ranged.stream()
            .sorted(Comparator.comparing(name -> whole.range(name).width().negate()))
            .limit(2)
            .sorted(Comparator.comparing(ranged::indexOf))
            .toList();
    this.width = isProjection() ? 256 : 1024;
    this.height = shown.size() == 1 ? 1 : width;
  }

  ParameterBox whole() {
    return whole;
  }

  /** The parameters that are drawn: the one that runs across, and then any that runs up. */
  List<String> shown() {
    return shown;
  }

  String across() {
    return shown.get(0);
  }

  Optional<String> up() {
    return shown.stream().skip(1).findFirst();
  }

  /** Whether some ranges are not drawn. */
  boolean isProjection() {
    return ranged.size() > shown.size();
  }

  /** How many cells a row has, which is a power of two. */
  int width() {
    return width;
  }

  int count() {
    return width * height;
  }

  /** Visits the cells that a part of the whole box meets. */
  void under(ParameterBox box, Visitor visitor) {
    Span across = span(box, across());
    Span up = up().map(name -> span(box, name)).orElse(Span.of(Rational.ZERO, Rational.ONE));
    long depth = units(share(box, name -> !shown.contains(name)));
    for (int y = up.first(); y <= up.last(); y++) {
      long row = times(depth, up.overlap(y));
      for (int x = across.first(); x <= across.last(); x++) {
        visitor.visit(y * width + x, times(row, across.overlap(x)));
      }
    }
  }

  /** Where a cell lies in the picture. */
  Patch.Box box(int cell) {
    int x = cell % width;
    int y = cell / width;
    return new Patch.Box(
        (double) x / width, (x + 1.0) / width, (double) y / height, (y + 1.0) / height);
  }

  /** Where a part of the whole box lies in the picture. */
  Patch.Box box(ParameterBox part) {
    Interval x = part.range(across());
    return new Patch.Box(
        place(x.low(), across()),
        place(x.high(), across()),
        up().map(name -> place(part.range(name).low(), name)).orElse(0.0),
        up().map(name -> place(part.range(name).high(), name)).orElse(1.0));
  }

  private double place(Rational value, String name) {
    Interval all = whole.range(name);
    return value.minus(all.low()).over(all.width()).toDouble();
  }

  /** A part's share of the whole box. */
  Rational share(ParameterBox box) {
    return share(box, name -> true);
  }

  private Rational share(ParameterBox box, Predicate<String> sides) {
    return ranged.stream()
        .filter(sides)
        .map(name -> box.range(name).width().over(whole.range(name).width()))
        .reduce(Rational.ONE, Rational::times);
  }

  /**
   * A stretch of one side.
   *
   * @param head how much of its first cell it covers; {@code tail} is the same of its last
   */
  private record Span(int first, int last, long head, long tail) {
    /** The ends are measured in cells. */
    static Span of(Rational low, Rational high) {
      int first = round(low, RoundingMode.FLOOR).intValueExact();
      int last = round(high, RoundingMode.CEILING).intValueExact() - 1;
      return new Span(
          first,
          last,
          units(high.min(Rational.of(first + 1)).minus(low)),
          units(high.minus(low.max(Rational.of(last)))));
    }

    long overlap(int cell) {
      return cell == first ? head : cell == last ? tail : ALL;
    }
  }

  private Span span(ParameterBox box, String name) {
    Interval all = whole.range(name);
    Interval own = box.range(name);
    Rational cell = all.width().over(Rational.of(width));
    return Span.of(own.low().minus(all.low()).over(cell), own.high().minus(all.low()).over(cell));
  }

  private static long units(Rational share) {
    return round(share.times(Rational.of(ALL)), RoundingMode.FLOOR).longValueExact();
  }

  private static BigDecimal round(Rational value, RoundingMode mode) {
    return new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), 0, mode);
  }

  /** The product of two shares. */
  private static long times(long a, long b) {
    return (Math.multiplyHigh(a, b) << (Long.SIZE - BITS)) | ((a * b) >>> BITS);
  }
}
