package crease.cover;

import crease.base.Names;
import crease.claims.Claim;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.Legend;
import crease.figure.Plane;
import crease.figure.Raster;
import crease.model.ParameterBox;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The picture of a covering or an atlas, to which parts are added as they come, in bounded memory.
 * One range is drawn as a strip and two as a plane. Of more, the two longest are drawn, and colour
 * tells how much of the others is proved. Not for several threads at once.
 */
public final class Mosaic {
  private final String family;
  private final List<String> claims;
  private final Optional<Region> region;
  private final Cells cells;
  private final Layer main;
  private final Layer stable;

  /** An empty picture of chaos in a box that has at least one range. */
  public Mosaic(String family, ParameterBox whole) {
    this(family, whole, List.of(Claim.CHAOS), Optional.empty());
  }

  /**
   * The same for any claim, and for a region of the box.
   *
   * @param claims the name of one, or {@link Atlas#CLAIMS}
   */
  public Mosaic(String family, ParameterBox whole, List<String> claims, Optional<Region> region) {
    this.family = family;
    this.claims = List.copyOf(claims);
    this.region = region;
    this.cells = new Cells(whole);
    this.main = new Layer(cells);
    this.stable = new Layer(cells);
  }

  /** Adds a part of the whole box that overlaps no earlier one, for the first claim. */
  public void add(Part part) {
    add(claims.get(0), part);
  }

  /** Adds a part that overlaps no earlier one of the same claim. */
  public void add(String claim, Part part) {
    layer(claim).add(part);
  }

  private Layer layer(String claim) {
    return claim.equals(Atlas.STABLE) ? stable : main;
  }

  /** The picture so far, for the view {@code plane}. A cell is drawn as proved if all of it is. */
  public Plane plane() {
    BitSet exterior = region.map(one -> Exterior.of(one, cells)).orElseGet(BitSet::new);
    Colours colours = new Colours(cells, main, stable, exterior);
    Legend legend = colours.legend(adjective());
    byte[] shades = new byte[cells.count()];
    float[] amounts = new float[legend.ramp().isPresent() ? shades.length : 0];
    for (int cell = 0; cell < shades.length; cell++) {
      shades[cell] = Colours.shade(colours.meaning(cell));
    }
    for (int cell = 0; cell < amounts.length; cell++) {
      amounts[cell] = colours.amount(cell);
    }
    ParameterBox whole = cells.whole();
    Interval up = cells.up().map(whole::range).orElse(new Interval(Rational.ZERO, Rational.ONE));
    Raster raster =
        new Raster(whole.range(cells.across()), up, cells.width(), legend, shades, amounts);
    List<String> notes =
        Stream.concat(region.map(one -> "where " + one).stream(), claims.stream().map(this::note))
            .toList();
    return new Plane(
        title(),
        notes,
        family,
        whole,
        cells.across(),
        cells.up(),
        List.of(raster),
        List.of(),
        Patches.of(colours, legend.ramp().isPresent()),
        Optional.empty());
  }

  private String title() {
    if (claims.size() > 1) {
      return "Where chaos and stable cycles are proved";
    }
    return "Boxes of parameters in which every map "
        + (claims.contains(Atlas.STABLE) ? "has a stable cycle" : "is " + adjective());
  }

  private String adjective() {
    return claims.contains(Claim.CHAOS) ? "chaotic" : Names.quote(claims.get(0)).replace("$", "");
  }

  private String note(String claim) {
    Layer layer = layer(claim);
    String boxes = layer.boxes() + (layer.boxes() == 1 ? " box" : " boxes");
    String percent =
        layer
            .proved()
            .times(Rational.of(100))
            .round(3, RoundingMode.FLOOR)
            .stripTrailingZeros()
            .toPlainString();
    String extent = percent + "% of the whole";
    if (region.isPresent()) {
      extent = layer.isComplete() ? "all of the region" : "not all of the region";
    }
    return claims.size() > 1
        ? "%s: %s, in %s".formatted(claim, extent, boxes)
        : "%s is proved, in %s".formatted(extent, boxes);
  }
}
