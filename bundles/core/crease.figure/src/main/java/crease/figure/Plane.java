package crease.figure;

import crease.exact.Point;
import crease.model.ParameterBox;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A picture of one or two parameters of a family: rasters laid over each other, first to last, and
 * curves over those. Its frame is that of the first raster.
 *
 * @param title markup, as in a {@link Shade}
 * @param notes lines of plain text
 * @param box the ranges that are drawn, and the values of the other parameters
 * @param across the parameter that runs from left to right
 * @param up the parameter that runs upward; without one, the picture is a strip
 * @param patches if there are any, they are drawn as vectors in place of the first raster, whose
 *     legend they use
 * @param table the numbers behind it, if it has better ones than its cells
 */
public record Plane(
    String title,
    List<String> notes,
    String family,
    ParameterBox box,
    String across,
    Optional<String> up,
    List<Raster> rasters,
    List<Curve> curves,
    List<Patch> patches,
    Optional<Table> table)
    implements Subject {
  /**
   * Polylines in one colour, through points whose x is across and whose y is up. One of a single
   * point is a disc.
   *
   * @param filled whether each is closed, and filled within a paler edge
   */
  public record Curve(Shade shade, List<List<Point>> polylines, boolean filled) {
    /** Lines that are not filled. */
    public Curve(Shade shade, List<List<Point>> polylines) {
      this(shade, polylines, false);
    }

    public Curve {
      polylines = polylines.stream().map(List::copyOf).toList();
    }
  }

  /** One with no patches and no table. */
  public Plane(
      String title,
      List<String> notes,
      String family,
      ParameterBox box,
      String across,
      Optional<String> up,
      List<Raster> rasters,
      List<Curve> curves) {
    this(title, notes, family, box, across, up, rasters, curves, List.of(), Optional.empty());
  }

  public Plane {
    patches = List.copyOf(patches);
    notes = List.copyOf(notes);
    rasters = List.copyOf(rasters);
    curves = List.copyOf(curves);
    if (rasters.isEmpty()) {
      throw new IllegalArgumentException("a plane needs a raster");
    }
  }

  /** Curves on a clear ground. */
  public static Plane ofCurves(
      String title,
      List<String> notes,
      String family,
      ParameterBox box,
      String across,
      String up,
      List<Curve> curves) {
    Legend none = new Legend(List.of(), Optional.empty());
    Raster clear =
        new Raster(
            box.range(across), box.range(up), 1, none, new byte[] {Raster.CLEAR}, new float[0]);
    return new Plane(title, notes, family, box, across, Optional.of(up), List.of(clear), curves);
  }

  /**
   * This plane with one more raster on top, such as a finer one that is still partly transparent.
   */
  public Plane under(Raster raster) {
    return new Plane(
        title, notes, family, box, across, up, plus(rasters, raster), curves, patches, table);
  }

  /** This plane with one more curve on top. */
  public Plane under(Curve curve) {
    return new Plane(
        title, notes, family, box, across, up, rasters, plus(curves, curve), patches, table);
  }

  /** This plane with one more line of notes. */
  public Plane withNote(String note) {
    return new Plane(
        title, plus(notes, note), family, box, across, up, rasters, curves, patches, table);
  }

  /** This plane with the numbers behind it. */
  public Plane withTable(Table data) {
    return new Plane(
        title, notes, family, box, across, up, rasters, curves, patches, Optional.of(data));
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
