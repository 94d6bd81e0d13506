package crease.model;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All the maps of a parameter box at once. At every parameter of the box, each piece's domain lies
 * in the domain given here, and its map in the convex hull of the maps given here.
 *
 * @param within if not empty, this holds only in the region where these half-planes meet. Parts
 *     named {@link #OUTSIDE} may cover the rest, and they are not the map's
 */
public record MapEnclosure(List<Part> parts, List<HalfPlane> within) {
  /** The name of the parts that stand in for what was not looked at. Their orbits never return. */
  public static final String OUTSIDE = "outside";

  /** What encloses one piece. */
  public record Part(String name, List<HalfPlane> domain, List<AffineMap> maps) {
    public Part {
      domain = List.copyOf(domain);
      maps = List.copyOf(maps);
    }

    /** The distinct linear parts of the maps. */
    public List<Matrix> matrices() {
      return maps.stream().map(AffineMap::linear).distinct().toList();
    }
  }

  public MapEnclosure {
    parts = List.copyOf(parts);
    within = List.copyOf(within);
  }

  /** An enclosure in the whole plane. */
  public MapEnclosure(List<Part> parts) {
    this(parts, List.of());
  }

  public static MapEnclosure of(PiecewiseMap map) {
    return spanning(List.of(map));
  }

  /**
   * The convex hull of maps that share their domains. It encloses a box when these are the maps at
   * its corners and the coefficients are affine in each parameter taken alone.
   *
   * @throws IllegalArgumentException if the domains differ
   */
  public static MapEnclosure spanning(List<PiecewiseMap> maps) {
    if (maps.stream().map(MapEnclosure::domains).distinct().count() != 1) {
      throw new IllegalArgumentException("the maps do not share their domains");
    }
    List<Part> parts = new ArrayList<>();
    for (Piece piece : maps.get(0).pieces()) {
      int index = parts.size();
      List<AffineMap> all = maps.stream().map(m -> m.pieces().get(index).map()).distinct().toList();
      parts.add(new Part(piece.name(), piece.domain(), all));
    }
    return new MapEnclosure(parts);
  }

  private static List<List<HalfPlane>> domains(PiecewiseMap map) {
    return map.pieces().stream().map(Piece::domain).toList();
  }

  /** The one map enclosed, if there is only one and it is known in the whole plane. */
  public Optional<PiecewiseMap> single() {
    if (!within.isEmpty() || parts.stream().anyMatch(part -> part.maps().size() != 1)) {
      return Optional.empty();
    }
    return Optional.of(
        new PiecewiseMap(
            parts.stream().map(p -> new Piece(p.name(), p.domain(), p.maps().get(0))).toList()));
  }
}
