package crease.cells.internal;

import java.util.List;

/** Takes the image of a cell, and cuts it into pieces. Each result lasts until the next call. */
final class Images {
  /** An image counts as meeting a piece that it misses by less than this share of the padding. */
  private static final double SLACK = 1e-2;

  private final RoundedMaps maps;
  private final double slack;
  private final Hulls hulls = new Hulls();
  private final Polygon image = new Polygon();
  private final Polygon further = new Polygon();
  private final Polygon[] cuts = {new Polygon(), new Polygon()};

  /** For cells with this padding. */
  Images(RoundedMaps maps, double padding) {
    this.maps = maps;
    this.slack = SLACK * padding;
  }

  /** Takes the hull of the images, under all of a piece's maps, of what lies in its domain. */
  void take(Polygon polygon, int piece) {
    Polygon body = cut(polygon, piece, 0);
    List<double[]> rows = maps.parts().get(piece).maps();
    image.map(body, rows.get(0));
    for (int i = 1; i < rows.size(); i++) {
      further.map(body, rows.get(i));
      hulls.join(image, further, image);
    }
  }

  /** What the image has in a piece. */
  Polygon part(int piece) {
    return cut(image, piece, slack);
  }

  private Polygon cut(Polygon polygon, int piece, double beyond) {
    List<double[]> domain = maps.parts().get(piece).domain();
    Polygon part = polygon;
    for (double[] half : domain) {
      if (!part.isWithin(half, beyond)) {
        Polygon spare = part == cuts[0] ? cuts[1] : cuts[0];
        spare.clip(part, half, beyond);
        part = spare;
      }
    }
    return part;
  }
}
