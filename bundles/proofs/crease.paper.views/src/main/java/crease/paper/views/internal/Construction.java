package crease.paper.views.internal;

import crease.base.BadInputException;
import crease.charts.Captions;
import crease.charts.PhasePlane;
import crease.exact.AffineMap;
import crease.exact.Point;
import crease.figure.MapStudy;
import crease.induced.InducedMap;
import crease.induced.OmegaSearch;
import crease.model.PiecewiseMap;
import crease.model.Reduction;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;

/** A map's normal form, and as much of the trapping region as steps 1 and 2 found for it. */
record Construction(Reduction.Reduced reduced, OmegaSearch search) {
  /** The name of the method that it belongs to. */
  static final String METHOD = "induced";

  /**
   * The service filter for that method, so that the views are offered only while it is installed.
   */
  static final String TARGET = "(crease.method=" + METHOD + ")";

  /** The construction, unless the map is outside the assumptions of the induced map. */
  static Optional<Construction> of(MapStudy study) {
    if (reduction(study) instanceof Reduction.Reduced reduced
        && InducedMap.unmetAssumption(reduced.form()).isEmpty()) {
      return Optional.of(
          new Construction(
              reduced, OmegaSearch.run(InducedMap.of(reduced.form()), study.options())));
    }
    return Optional.empty();
  }

  private static Reduction reduction(MapStudy study) {
    try {
      return Reduction.of(exactMap(study));
    } catch (BadInputException noExactPieces) {
      return new Reduction.Irreducible(String.valueOf(noExactPieces.getMessage()));
    }
  }

  /**
   * The pieces that the paper's figures are drawn from.
   *
   * @throws BadInputException if the map has no exact pieces in the plane
   */
  private static PiecewiseMap exactMap(MapStudy study) {
    if (study.problem().family().variables().size() != 2) {
      throw new BadInputException(
          "the paper's figures take a map of two variables; portrait draws any map");
    }
    return study.map();
  }

  /** Points of the normal form's plane, in the plane of the map as the user gave it. */
  List<Point2D> inMapPlane(List<Point> points) {
    return points.stream()
        .map(reduced.coordinates().inverse()::apply)
        .map(PhasePlane::round)
        .toList();
  }

  /** The normal form with mu = 1 if there is a construction, and else the map as it was given. */
  static PiecewiseMap drawnMap(MapStudy study, Optional<Construction> construction) {
    return construction.map(found -> found.reduced.form().map()).orElseGet(() -> exactMap(study));
  }

  /** The notes of a figure of the {@link #drawnMap}. */
  static List<String> notes(MapStudy study, Optional<Construction> construction, String last) {
    String given = Captions.map(study.problem());
    return construction
        .filter(found -> !found.reduced.coordinates().equals(AffineMap.IDENTITY))
        .map(found -> "Drawn for its normal form " + Captions.form(found.reduced.form()))
        .map(form -> List.of(given, form, last))
        .orElse(List.of(given, last));
  }
}
