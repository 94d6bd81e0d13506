package crease.certificate;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Interval;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Evidence that some maps are chaotic. The constructor checks only its structure: {@link Checker}
 * decides whether it is true.
 *
 * @param family the name of the family that the pieces are said to come from
 * @param parameters where in the family they are said to come from
 * @param formulas the family's definition, if it is written as formulas
 * @param within the pieces are said to be the family's only where these half-planes meet
 */
public record Certificate(
    String family,
    Map<String, Interval> parameters,
    List<Piece> pieces,
    List<Cell> cells,
    Gauge gauge,
    Optional<String> formulas,
    List<HalfPlane> within) {
  /** The name and version of the file format. */
  public static final String FORMAT = "chaos-certificate/1";

  /**
   * One piece of every map that the certificate speaks of.
   *
   * @param maps the piece's map may be any in their convex hull
   */
  public record Piece(String name, List<HalfPlane> domain, List<AffineMap> maps) {
    public Piece {
      domain = List.copyOf(domain);
      maps = List.copyOf(maps);
    }
  }

  /**
   * Checks the shape.
   *
   * @throws IllegalArgumentException if a piece has no map, an index is out of range, or the gauge
   *     does not have one entry for each cell
   */
  public Certificate {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    pieces = List.copyOf(pieces);
    cells = List.copyOf(cells);
    within = List.copyOf(within);
    for (int index = 0; index < pieces.size(); index++) {
      if (pieces.get(index).maps().isEmpty()) {
        throw new IllegalArgumentException("piece " + index + " lists no map");
      }
    }
    Cell.checkIndices(cells, pieces.size());
    if (gauge.size() != cells.size()) {
      throw new IllegalArgumentException(
          "there are " + cells.size() + " cells, but rays or weights for " + gauge.size());
    }
  }

  /** A certificate without formulas, whose pieces are the family's in the whole plane. */
  public Certificate(
      String family,
      Map<String, Interval> parameters,
      List<Piece> pieces,
      List<Cell> cells,
      Gauge gauge) {
    this(family, parameters, pieces, cells, gauge, Optional.empty(), List.of());
  }
}
