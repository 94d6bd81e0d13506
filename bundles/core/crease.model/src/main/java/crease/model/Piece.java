package crease.model;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Point;
import java.util.List;

/**
 * One affine piece of a map.
 *
 * @param domain the closed half-planes whose intersection is where this piece applies
 */
public record Piece(String name, List<HalfPlane> domain, AffineMap map) {
  public Piece {
    domain = List.copyOf(domain);
  }

  public boolean contains(Point point) {
    return domain.stream().allMatch(half -> half.contains(point));
  }
}
