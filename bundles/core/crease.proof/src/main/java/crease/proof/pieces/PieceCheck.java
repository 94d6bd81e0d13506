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
  private final int n;

  private PieceCheck(PolytopeCertificate certificate, Work work) {
    this.certificate = certificate;
    this.work = work;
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
      tree = PieceTree.of(family, box, certificate.bounds(), work);
    } catch (BadInputException e) {
      return Optional.of(FamilyCheck.firstLine(e));
    }
    PieceCheck check = new PieceCheck(certificate, work);
    for (int index = 0; index < certificate.pieces().size(); index++) {
      Optional<String> fault = check.fault(certificate.pieces().get(index), tree.root());
      if (fault.isPresent()) {
        return Optional.of("piece " + index + " " + fault.get());
      }
    }
    return Optional.empty();
  }

  private Optional<String> fault(Piece piece, PieceTree.Node root) {
    PieceTree.Node node = root;
    List<Integer> passed = new ArrayList<>();
    for (Piece.Side side : piece.sides()) {
      if (!(node instanceof PieceTree.Fork fork)) {
        return Optional.of("has more sides than the formulas make tests");
      }
      if (!holds(certificate.borders().get(side.border()), fork.function())) {
        return Optional.of("has the border " + side.border() + ", which does not hold the map's");
      }
      int first = passed.indexOf(side.border());
      if (first >= 0 && !fork.repeats().equals(Optional.of(first))) {
        return Optional.of("has the border " + side.border() + " for two of the map's");
      }
      passed.add(side.border());
      node = fork.side(side.above());
    }
    if (node instanceof PieceTree.Leaf leaf) {
      Polytope domain = Polytope.of(n, piece.domain(certificate.borders()), work);
      return IntStream.range(0, n).allMatch(a -> holds(piece, a, leaf.next().get(a), domain))
          ? Optional.empty()
          : Optional.of("does not hold the map's at these parameters");
    }
    return Optional.of(
        node instanceof PieceTree.Gap gap
            ? "lies where " + gap.cause()
            : "has fewer sides than the formulas make tests");
  }

  private boolean holds(Border border, AffineValue function) {
    return !new Deviations(function, n)
        .apart(border.plane(), Map.of())
        .norm()
        .isAbove(border.width());
  }

  /** Whether one coordinate of a piece encloses a function's derivative and its values. */
  private boolean holds(Piece piece, int coordinate, AffineValue function, Polytope domain) {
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
