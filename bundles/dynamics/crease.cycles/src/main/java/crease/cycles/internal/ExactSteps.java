package crease.cycles.internal;

import crease.base.BadInputException;
import crease.cycles.PeriodicOrbit;
import crease.cycles.internal.affine.AffinePiece;
import crease.cycles.internal.affine.ConvexSet;
import crease.cycles.internal.affine.Pieces;
import crease.cycles.internal.affine.Real;
import crease.cycles.internal.affine.RealVector;
import crease.cycles.internal.affine.SearchRegion;
import crease.cycles.internal.affine.Side;
import crease.cycles.internal.affine.TermValues;
import crease.cycles.internal.affine.Transform;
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
    point.requireSingle();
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
    for (int piece = 0; piece < pieces().list().size(); piece++) {
      Optional<RealVector> before = preimage(pieces().list().get(piece), z);
      if (before.isPresent() && isTaken(piece, before.get())) {
        preimages.add(before.get());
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

  /**
   * The one point that a piece's map sends to z, which may lie outside the piece. A singular map is
   * no obstacle on a piece without interior, such as the point where a sign is 0.
   */
  private static Optional<RealVector> preimage(AffinePiece piece, RealVector z) {
    Transform miss = piece.map().minus(z);
    Optional<RealVector> only = miss.zero();
    if (only.isPresent()) {
      return only;
    }
    ConvexSet space = ConvexSet.space(z.size());
    if (space.cut(piece.interior()).isPresent()) {
      throw singular(piece);
    }
    Optional<ConvexSet> all = space.cut(piece.sides()).flatMap(set -> set.zerosOf(miss));
    if (all.filter(set -> !set.isExact() || set.simplex().size() > 1).isPresent()) {
      throw new BadInputException(
          "f may have no inverse: piece " + piece.name() + " may send many points to one");
    }
    return all.map(set -> set.simplex().get(0));
  }

  /** Whether a point is in the region of the search, and the map takes this piece there. */
  private boolean isTaken(int piece, RealVector z) {
    Truth taken = pieces().takes(piece, z).and(Side.hold(pieces().region().sides(), z));
    if (taken == Truth.CANNOT_TELL) {
      throw new BadInputException("a preimage cannot be told from a border");
    }
    return taken == Truth.YES;
  }

  /** The range of each variable in which preimages are sought, unless that is everywhere. */
  Optional<List<Interval>> reachOfPreimages() {
    return Optional.of(pieces().region().box()).filter(box -> !box.isEmpty());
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
