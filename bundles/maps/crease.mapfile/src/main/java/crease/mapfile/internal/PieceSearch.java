package crease.mapfile.internal;

import crease.exact.HalfPlane;
import crease.exact.Rational;
import crease.model.MapEnclosure;
import crease.model.ParameterBox;
import crease.model.formula.Cases;
import crease.model.formula.Equations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Encloses the pieces of a map of one or two variables, within a region and over a box.
 *
 * <p>A piece without area, such as the line on which a sign is 0, is left out, so a proof is about
 * the limits from the sides of a border. That changes no orbit, or only those from a set without
 * area, unless a singular piece sends a whole area to that line. Where this may be so such pieces
 * stay. They can have no cell, and so no proof comes near them.
 */
final class PieceSearch {
  /** Each piece with area may have some without area along its sides and at its corners. */
  private static final int CASES_A_PIECE = 4;

  private final Equations equations;
  private final Expansion expansion;
  private final PlanarAlgebra algebra;

  PieceSearch(Equations equations, ParameterBox box) {
    this.equations = equations;
    this.expansion = new Expansion(equations, box);
    this.algebra = new PlanarAlgebra(expansion);
  }

  /** Whether no number has been enclosed so far. */
  boolean isExact() {
    return expansion.isExact();
  }

  /**
   * The pieces; absent if they are more than {@code most}, or if a border turns along a direction
   * in which the region is unbounded.
   *
   * @throws Expansion.NotAffine if the map is not piecewise linear
   */
  Optional<List<MapEnclosure.Part>> within(List<HalfPlane> region, int most) {
    try {
      return Cases.of(equations, algebra, Territory.of(region), CASES_A_PIECE * most)
          .map(cases -> cases.stream().map(this::piece).toList())
          .map(this::thatMatter)
          .filter(pieces -> pieces.size() <= most)
          .map(this::parts);
    } catch (PlanarAlgebra.Unbounded e) {
      return Optional.empty();
    }
  }

  private PlanarPiece piece(Cases.Case<Quotient, Territory> found) {
    List<Quotient> next = found.next();
    return new PlanarPiece(
        found.region(),
        algebra.affine(next.get(0)),
        algebra.affine(next.size() == 1 ? Quotient.of(Rational.ZERO) : next.get(1)));
  }

  private List<PlanarPiece> thatMatter(List<PlanarPiece> all) {
    List<PlanarPiece> full = new ArrayList<>();
    List<PlanarPiece> thin = new ArrayList<>();
    all.forEach(piece -> (piece.territory().isThin(expansion.box()) ? thin : full).add(piece));
    // On the line, a piece that flattens an interval has no cell either.
    if (thin.isEmpty()
        || !equations.mayJump()
        || equations.variables().size() == 1
        || full.stream().allMatch(piece -> algebra.isNeverZero(piece.determinant()))) {
      return full;
    }
    return thin.stream().anyMatch(piece -> mayCatchAnArea(piece, full))
        ? Stream.concat(full.stream(), thin.stream()).toList()
        : full;
  }

  private boolean mayCatchAnArea(PlanarPiece thin, List<PlanarPiece> full) {
    return thin.territory().linesThatHoldIt(expansion.box()).stream()
        .noneMatch(normal -> full.stream().allMatch(piece -> piece.keepsLines(normal, algebra)));
  }

  /** Two pieces are L and R, with L on the side of the lesser x. More are numbered from 1. */
  private List<MapEnclosure.Part> parts(List<PlanarPiece> pieces) {
    if (pieces.size() == 2) {
      int left = isOnTheLeft(pieces.get(1)) && !isOnTheLeft(pieces.get(0)) ? 1 : 0;
      return List.of(part("L", pieces.get(left)), part("R", pieces.get(1 - left)));
    }
    List<MapEnclosure.Part> parts = new ArrayList<>();
    pieces.forEach(piece -> parts.add(part(String.valueOf(parts.size() + 1), piece)));
    return parts;
  }

  /** Judged by the last inequality, which is the border, and by y if that is level. */
  private static boolean isOnTheLeft(PlanarPiece piece) {
    List<HalfPlane> domain = piece.territory().domain();
    return domain.stream()
        .skip(Math.max(0, domain.size() - 1))
        .anyMatch(half -> (half.a().signum() != 0 ? half.a() : half.b()).signum() < 0);
  }

  private MapEnclosure.Part part(String name, PlanarPiece piece) {
    return new MapEnclosure.Part(name, piece.territory().domain(), piece.maps(expansion));
  }
}
