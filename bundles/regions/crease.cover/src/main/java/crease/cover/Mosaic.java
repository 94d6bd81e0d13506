package crease.cover;

import crease.base.Names;
import crease.claims.Claim;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.Legend;
import crease.figure.Plane;
import crease.figure.Raster;
import crease.figure.Shade;
import crease.model.ParameterBox;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The picture of a covering, to which parts are added as they come, in a fixed amount of memory.
 * One range is drawn as a strip and two as a plane. Of more, the two longest are drawn, and colour
 * tells how much of the others is proved. Not for several threads at once.
 */
public final class Mosaic {
  /**
   * The shades of the fates other than {@link Fate#PROVED}, and then that of the rim of a proved
   * box.
   */
  private static final List<Shade> SHADES =
      List.of(
          new Shade("periodic (estimate)", 0xF7E0AE),
          new Shade("divergent (estimate)", Shade.LIGHT_GREY),
          new Shade("open", Shade.WHITE),
          new Shade("", Shade.SKY));

  private static final byte RIM = 4;

  /** A box with a side shorter than this many cells is drawn without its rim. */
  private static final int RIMMED = 4;

  /**
   * Shares of a cell are counted in units of 2^-60 and rounded down. That is exact for the boxes of
   * up to 60 halvings, where a double would round away a thin gap between proved ones.
   */
  private static final int BITS = 60;

  private static final long ALL = 1L << BITS;

  private final String family;
  private final String adjective;
  private final ParameterBox whole;
  private final List<String> ranged;
  private final List<String> shown;
  private final int width;
  private final int height;

  /** For each cell, the share of the boxes over it that has a fate. */
  private final Map<Fate, long[]> shares = new EnumMap<>(Fate.class);

  private final BitSet rims = new BitSet();
  private long boxes;
  private Rational proved = Rational.ZERO;

  /** An empty picture of chaos in a box that has at least one range. */
  public Mosaic(String family, ParameterBox whole) {
    this(family, whole, Claim.CHAOS);
  }

  /** The same for any claim, by its name. */
  public Mosaic(String family, ParameterBox whole, String claim) {
    this.adjective = claim.equals(Claim.CHAOS) ? "chaotic" : Names.quote(claim).replace("$", "");
    this.family = family;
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

  private boolean isProjection() {
    return ranged.size() > shown.size();
  }

  /** Adds a part of the whole box that overlaps no earlier one. */
  public void add(Part part) {
    Span across = span(part, shown.get(0), width);
    Span up = height == 1 ? Span.of(Rational.ZERO, Rational.ONE) : span(part, shown.get(1), height);
    long depth = units(share(part, name -> !shown.contains(name)));
    boolean rimmed = !isProjection() && across.wide() && (height == 1 || up.wide());
    long[] cells = shares(part.fate());
    for (int y = up.first(); y <= up.last(); y++) {
      long row = times(depth, up.overlap(y));
      for (int x = across.first(); x <= across.last(); x++) {
        cells[y * width + x] += times(row, across.overlap(x));
        rims.set(y * width + x, rimmed && (x == across.first() || (height > 1 && y == up.first())));
      }
    }
    if (part.fate() == Fate.PROVED) {
      boxes++;
      proved = proved.plus(share(part, name -> true));
    }
  }

  /**
   * A stretch of one side.
   *
   * @param head how much of its first cell it covers; {@code tail} is the same of its last
   * @param wide whether it is long enough for a rim
   */
  private record Span(int first, int last, long head, long tail, boolean wide) {
    /** The ends are measured in cells. */
    static Span of(Rational low, Rational high) {
      int first = round(low, RoundingMode.FLOOR).intValueExact();
      int last = round(high, RoundingMode.CEILING).intValueExact() - 1;
      return new Span(
          first,
          last,
          units(high.min(Rational.of(first + 1)).minus(low)),
          units(high.minus(low.max(Rational.of(last)))),
          !Rational.of(RIMMED).isAbove(high.minus(low)));
    }

    long overlap(int cell) {
      return cell == first ? head : cell == last ? tail : ALL;
    }
  }

  private Span span(Part part, String name, int cells) {
    Interval all = whole.range(name);
    Interval own = part.box().range(name);
    Rational cell = all.width().over(Rational.of(cells));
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

  private Rational share(Part part, Predicate<String> sides) {
    return ranged.stream()
        .filter(sides)
        .map(name -> part.box().range(name).width().over(whole.range(name).width()))
        .reduce(Rational.ONE, Rational::times);
  }

  private long[] shares(Fate fate) {
    return shares.computeIfAbsent(fate, any -> new long[width * height]);
  }

  /** The picture so far, for the view {@code plane}. A cell is drawn as proved if all of it is. */
  public Plane plane() {
    byte[] shades = new byte[width * height];
    float[] amounts = new float[isProjection() ? shades.length : 0];
    long[] provedShares = shares(Fate.PROVED);
    for (int cell = 0; cell < shades.length; cell++) {
      shades[cell] = shade(cell);
    }
    for (int cell = 0; cell < amounts.length; cell++) {
      long share = provedShares[cell];
      amounts[cell] =
          share > 0 && share < ALL ? Math.min((float) share / ALL, Math.nextDown(1f)) : Float.NaN;
    }
    Optional<String> up = shown.stream().skip(1).findFirst();
    Optional<String> ramp =
        isProjection() ? Optional.of("share of the other ranges proved") : Optional.empty();
    Raster raster =
        new Raster(
            whole.range(shown.get(0)),
            up.map(whole::range).orElse(new Interval(Rational.ZERO, Rational.ONE)),
            width,
            new Legend(
                Stream.concat(
                        Stream.of(new Shade("proved " + adjective, Shade.BLUE)), SHADES.stream())
                    .toList(),
                ramp),
            shades,
            amounts);
    String title = "Boxes of parameters in which every map is " + adjective;
    return new Plane(
        title, List.of(note()), family, whole, shown.get(0), up, List.of(raster), List.of());
  }

  private byte shade(int cell) {
    if (shares(Fate.PROVED)[cell] >= ALL) {
      return rims.get(cell) ? RIM : 0;
    }
    return (byte)
        (shares(Fate.PERIODIC)[cell] > ALL / 2
            ? 1
            : shares(Fate.DIVERGENT)[cell] > ALL / 2 ? 2 : 3);
  }

  private String note() {
    BigDecimal percent = proved.times(Rational.of(100)).round(3, RoundingMode.FLOOR);
    return "%s%% of the whole is proved, in %s %s"
        .formatted(
            percent.stripTrailingZeros().toPlainString(), boxes, boxes == 1 ? "box" : "boxes");
  }
}
