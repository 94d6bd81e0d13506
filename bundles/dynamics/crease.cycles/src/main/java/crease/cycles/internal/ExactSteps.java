package crease.cycles.internal;

import crease.base.BadInputException;
import crease.cycles.PeriodicOrbit;
import crease.cycles.internal.affine.AffinePiece;
import crease.cycles.internal.affine.Pieces;
import crease.cycles.internal.affine.Real;
import crease.cycles.internal.affine.RealVector;
import crease.cycles.internal.affine.SearchRegion;
import crease.cycles.internal.affine.Side;
import crease.cycles.internal.affine.TermValues;
import crease.cycles.internal.affine.Truth;
import crease.exact.Interval;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.model.formula.Equations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes steps of a map, forwards and back, as it is written. They are exact while all numbers are
 * rational, and enclosed otherwise.
 */
final class ExactSteps {
  private final MapFamily family;
  private final ParameterBox point;
  private final Optional<PiecewiseMap> plane;
  private @Nullable Pieces found;

  ExactSteps(MapFamily family, ParameterBox point) {
    Pieces.requireSingle(point);
    this.family = family;
    this.point = point;
    this.plane = family.exactPlane(point);
  }

  /**
   * The image of a point.
   *
   * @throws BadInputException if it may have none, or its piece cannot be told
   */
  RealVector next(RealVector z) {
    if (plane.isPresent() || family.equations().isEmpty()) {
      return pieceAt(z)
          .orElseThrow(() -> new BadInputException("the point cannot be told from a border"))
          .map()
          .apply(z);
    }
    Equations equations = family.equations().get();
    Map<String, Interval> names = new HashMap<>(point.ranges());
    for (int i = 0; i < z.size(); i++) {
      names.put(equations.variables().get(i), z.get(i).enclosure());
    }
    TermValues values = new TermValues(names);
    return new RealVector(equations.next().stream().map(values::of).map(Real::of).toList());
  }

  /**
   * The one preimage of a point. With endless pieces, it is the one where the cycles lie.
   *
   * @throws BadInputException if there is not surely just one
   */
  RealVector previous(RealVector z) {
    SearchRegion region = pieces().region();
    List<RealVector> preimages = new ArrayList<>();
    for (AffinePiece piece : pieces().list()) {
      RealVector before = piece.map().minus(z).zero().orElseThrow(() -> singular(piece));
      Truth holds = Side.hold(piece.sides(), before).and(Side.hold(region.sides(), before));
      if (holds == Truth.CANNOT_TELL) {
        throw new BadInputException("a preimage cannot be told from a border");
      }
      if (holds == Truth.YES && preimages.stream().noneMatch(before::isSameAs)) {
        preimages.add(before);
      }
    }
    if (preimages.isEmpty() && !region.box().isEmpty()) {
      throw new BadInputException(
          "%s has no preimage within %s, where they are sought; there may be one outside"
              .formatted(PeriodicOrbit.shortPoint(z.near()), region.box()));
    }
    if (preimages.size() != 1) {
      throw new BadInputException(
          "f has no inverse: %s has %s preimages%s"
              .formatted(
                  PeriodicOrbit.shortPoint(z.near()),
                  preimages.size(),
                  region.box().isEmpty() ? "" : " within " + region.box()));
    }
    return preimages.get(0);
  }

  /** A line that says where preimages are sought, unless that is everywhere. */
  String reachOfPreimages() {
    SearchRegion region = pieces().region();
    return region.box().isEmpty()
        ? ""
        : "Preimages were sought only within " + region.box() + ".\n";
  }

  private static BadInputException singular(AffinePiece piece) {
    boolean surely = piece.map().characteristic().get(0).isZero();
    return new BadInputException(
        surely
            ? "f has no inverse: piece " + piece.name() + " has determinant 0"
            : "f may have no inverse: the determinant of piece " + piece.name() + " may be 0");
  }

  /** Whether the map has a list of affine pieces. */
  boolean hasPieces() {
    try {
      return !pieces().list().isEmpty();
    } catch (BadInputException nonlinearOrTooMany) {
      return false;
    }
  }

  /** The piece that the map surely takes at a point, if that is in the list. */
  Optional<AffinePiece> pieceAt(RealVector z) {
    return pieces()
        .holding(z)
        .filter(piece -> pieces().takes(piece, z) == Truth.YES)
        .map(pieces().list()::get);
  }

  private Pieces pieces() {
    if (found == null) {
      found = plane.map(Pieces::of).orElseGet(() -> Pieces.of(family, point, Optional.empty()));
    }
    return found;
  }
}
