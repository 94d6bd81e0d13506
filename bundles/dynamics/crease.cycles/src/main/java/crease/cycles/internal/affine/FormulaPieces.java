package crease.cycles.internal.affine;

import crease.base.BadInputException;
import crease.base.Names;
import crease.model.ParameterBox;
import crease.model.formula.Cases;
import crease.model.formula.Equations;
import crease.model.formula.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The pieces of a map that is written as formulas. They do not overlap: a border belongs to the
 * piece that the formulas choose there.
 */
record FormulaPieces(
    Equations equations, FormAlgebra algebra, SearchRegion region, List<AffinePiece> list)
    implements Pieces {
  private static final int MOST = 4096;
  private static final int MOST_ABOUT_A_POINT = 256;

  static FormulaPieces of(Equations equations, ParameterBox point, Optional<SearchRegion> chosen) {
    Optional<Term> curved =
        equations.terms().stream().filter(term -> !term.isPiecewiseLinear()).findFirst();
    if (!equations.isPiecewiseLinear()) {
      throw new BadInputException(
          "this takes a piecewise-linear map, and "
              + Names.quote(curved.orElseThrow().text())
              + " is nonlinear; 'cycles', 'orbit', 'diagram' and 'basins' take any map");
    }
    Constants constants = new Constants(point);
    FormAlgebra algebra = new FormAlgebra(equations.variables(), constants);
    List<SearchRegion> regions =
        chosen.map(List::of).orElseGet(() -> CycleBounds.regions(equations, algebra, constants));
    return regions.stream()
        .flatMap(region -> in(region, equations, algebra).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "the map has more than "
                        + MOST
                        + " pieces where its cycles may lie; 'cycles --within' takes a smaller"
                        + " region"));
  }

  private static Optional<FormulaPieces> in(
      SearchRegion region, Equations equations, FormAlgebra algebra) {
    ConvexSet start =
        ConvexSet.space(equations.variables().size()).cut(region.sides()).orElseThrow();
    return Cases.of(equations, algebra, start, MOST)
        .map(cases -> new FormulaPieces(equations, algebra, region, pieces(cases, region)));
  }

  /** Two pieces are L and R, with L on the side of the lesser x. More are numbered from 1. */
  private static List<AffinePiece> pieces(
      List<Cases.Case<Form, ConvexSet>> cases, SearchRegion region) {
    List<AffinePiece> pieces = new ArrayList<>();
    for (Cases.Case<Form, ConvexSet> each : cases) {
      List<Side> sides = each.region().sides();
      pieces.add(
          new AffinePiece(
              String.valueOf(pieces.size() + 1),
              sides.subList(region.sides().size(), sides.size()),
              new Transform(each.next())));
    }
    if (pieces.size() != 2) {
      return List.copyOf(pieces);
    }
    int left = isOnTheLeft(pieces.get(1), pieces.get(0)) ? 1 : 0;
    return List.of(pieces.get(left).named("L"), pieces.get(1 - left).named("R"));
  }

  /** Judged by the first side that the other piece does not share. */
  private static boolean isOnTheLeft(AffinePiece piece, AffinePiece other) {
    return piece.sides().stream()
        .filter(side -> !other.sides().contains(side))
        .findFirst()
        .filter(Side::isUpperLimit)
        .isPresent();
  }

  @Override
  public int size() {
    return equations.variables().size();
  }

  @Override
  public Truth takes(int piece, RealVector point) {
    return Side.hold(list.get(piece).sides(), point);
  }

  @Override
  public Optional<List<Transform>> about(int piece, RealVector point) {
    if (list.get(piece).sides().stream().allMatch(side -> side.surrounds(point))) {
      return Optional.of(List.of(list.get(piece).map()));
    }
    return Cases.of(equations, algebra.about(point), ConvexSet.space(size()), MOST_ABOUT_A_POINT)
        .map(cases -> cases.stream().map(each -> new Transform(each.next())).toList());
  }

  @Override
  public boolean isContinuous() {
    return !equations.mayJump();
  }
}
