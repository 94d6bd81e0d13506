package crease.proof.pieces;

import crease.base.BadInputException;
import crease.certificate.polytope.Border;
import crease.certificate.polytope.Piece;
import crease.certificate.polytope.Polytope;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Work;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.FamilyCheck;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides whether the pieces of a {@link PolytopeCertificate} enclose a family's maps. Each piece's
 * sides are followed down the family's {@link PieceTree}, and must end at a leaf.
 */
public final class PieceCheck {
  private final PolytopeCertificate certificate;
  private final Work work;
  private final Charges charges;
  private final int n;

  private PieceCheck(PolytopeCertificate certificate, Work work) {
    this.certificate = certificate;
    this.work = work;
    this.charges = new Charges(work);
    this.n = certificate.dimension();
  }

  /**
   * Why the pieces are not shown to enclose a family's maps in a box; empty if they do.
   *
   * @throws crease.certificate.FormatException if the work runs out
   */
  public static Optional<String> mismatch(
      PolytopeCertificate certificate, MapFamily family, ParameterBox box, Work work) {
    if (family.variables().size() != certificate.dimension()) {
      return Optional.of("the bounds are not one for each variable of " + family.name());
    }
    PieceTree tree;
    try {
      tree = PieceTree.of(family, box, certificate.chart().bounds(), work);
    } catch (BadInputException e) {
      return Optional.of(FamilyCheck.firstLine(e));
    }
    List<Integer> all = IntStream.range(0, certificate.pieces().size()).boxed().toList();
    return new PieceCheck(certificate, work).fault(tree.root(), all, 0);
  }

  /** The first fault of the pieces whose first sides, so many, lead to a node. */
  private Optional<String> fault(PieceTree.Node node, List<Integer> pieces, int taken) {
    for (int index : pieces) {
      Optional<String> fault = fault(certificate.pieces().get(index), node, taken);
      if (fault.isPresent()) {
        return Optional.of("piece " + index + " " + fault.get());
      }
    }
    if (node instanceof PieceTree.Fork fork) {
      for (boolean above : new boolean[] {false, true}) {
        List<Integer> there =
            pieces.stream()
                .filter(
                    index -> certificate.pieces().get(index).sides().get(taken).above() == above)
                .toList();
        Optional<String> fault =
            there.isEmpty() ? Optional.empty() : fault(fork.unfold(above), there, taken + 1);
        if (fault.isPresent()) {
          return fault;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> fault(Piece piece, PieceTree.Node node, int taken) {
    if (node instanceof PieceTree.Gap gap) {
      return Optional.of("lies where " + gap.cause());
    }
    if (node instanceof PieceTree.Fork fork) {
      return taken < piece.sides().size()
          ? fault(piece.sides(), taken, fork)
          : Optional.of("has fewer sides than the formulas make tests");
    }
    if (taken < piece.sides().size()) {
      return Optional.of("has more sides than the formulas make tests");
    }
    List<AffineValue> next = ((PieceTree.Leaf) node).next();
    Polytope domain = Polytope.of(n, piece.domain(certificate.borders(), work), work);
    return IntStream.range(0, n).allMatch(a -> holds(piece, a, next.get(a), domain))
        ? Optional.empty()
        : Optional.of("does not hold the map's at these parameters");
  }

  /** The border of a side must hold the fork's function, and on this path no other. */
  private Optional<String> fault(List<Piece.Side> sides, int place, PieceTree.Fork fork) {
    int border = sides.get(place).border();
    if (!holds(certificate.borders().get(border), fork.function())) {
      return Optional.of("has the border " + border + ", which does not hold the map's");
    }
    work.spend(place, 1);
    int first = sides.stream().map(Piece.Side::border).takeWhile(b -> b != border).toList().size();
    return first == place || fork.repeats().equals(Optional.of(first))
        ? Optional.empty()
        : Optional.of("has the border " + border + " for two of the map's");
  }

  private boolean holds(Border border, AffineValue function) {
    charges.deviations(function, n, List.of(border.plane(), new Row(List.of(border.width()))), 1);
    return !new Deviations(function, n)
        .apart(border.plane(), Map.of())
        .norm()
        .isAbove(border.width());
  }

  /** Whether one coordinate of a piece encloses a function's derivative and its values. */
  private boolean holds(Piece piece, int coordinate, AffineValue function, Polytope domain) {
    List<Row> rows =
        Stream.concat(
                Stream.of(piece.map(), piece.error(), piece.radius()),
                piece.spread().values().stream())
            .map(matrix -> matrix.get(coordinate))
            .toList();
    charges.deviations(function, n, rows, 1 << piece.spread().size());

    Deviations deviations = new Deviations(function, n);
    Map<String, Row> terms = new LinkedHashMap<>();
    for (Map.Entry<String, List<Row>> spread : piece.spread().entrySet()) {
      // A spread has no constant terms, so the function's own complete it.
      Interval constant = deviations.coefficients(spread.getKey()).get(n);
      List<Rational> entries = new ArrayList<>(spread.getValue().get(coordinate).entries());
      entries.add(constant.middle());
      terms.put(spread.getKey(), new Row(entries));
    }
    if (terms.containsKey(AffineValue.FIXED)) {
      return false;
    }
    Row rest = deviations.apart(piece.map().get(coordinate), terms);
    Row radius = piece.radius().get(coordinate);
    if (IntStream.range(0, n).anyMatch(a -> rest.get(a).isAbove(radius.get(a)))) {
      return false;
    }

    // The error must be at least the rest, plus each term with either sign.
    Stream<Row> margins = Stream.of(piece.error().get(coordinate).plus(rest.norm().negate()));
    for (Row term : terms.values()) {
      margins = margins.flatMap(m -> Stream.of(m.plus(term), m.plus(term.negate())).distinct());
    }
    return margins.allMatch(domain::satisfies);
  }
}
