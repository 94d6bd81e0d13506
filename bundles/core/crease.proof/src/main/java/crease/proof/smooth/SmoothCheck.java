package crease.proof.smooth;

import crease.base.BadInputException;
import crease.base.Names;
import crease.certificate.FormatException;
import crease.certificate.polytope.Border;
import crease.certificate.polytope.Piece;
import crease.certificate.polytope.Polytope;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Work;
import crease.exact.Rational;
import crease.exact.interval.Inverse;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.FamilyCheck;
import crease.proof.pieces.SmoothTree;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Decides whether a smooth {@link PolytopeCertificate} encloses a family's maps. The sides of each
 * piece are followed down the family's {@link SmoothTree}, past the seams, and must end at a leaf.
 * Each border and each piece is compared with the formulas on its frame.
 */
public final class SmoothCheck {
  private final PolytopeCertificate certificate;
  private final SmoothMaps maps;
  private final Work work;
  private final int n;

  /** The borders that have passed, each with the sides that came before it. */
  private final Set<List<Object>> passed = new HashSet<>();

  /** Whether a leaf has left out the piece of a border itself. */
  private boolean skips;

  private boolean regular = true;

  private SmoothCheck(PolytopeCertificate certificate, SmoothMaps maps, Work work) {
    this.certificate = certificate;
    this.maps = maps;
    this.work = work;
    this.n = certificate.dimension();
  }

  /**
   * Why a smooth certificate is not shown to enclose a family's maps in a box; empty if it does.
   *
   * @throws FormatException if the work runs out
   */
  public static Optional<String> mismatch(
      PolytopeCertificate certificate, MapFamily family, ParameterBox box, Work work) {
    SmoothMaps maps;
    try {
      maps = SmoothMaps.of(family, box, certificate.chart(), work);
      ThinPieces.refuse(family, box, certificate.chart().collision());
    } catch (BadInputException e) {
      return Optional.of(FamilyCheck.firstLine(e));
    }
    SmoothCheck check = new SmoothCheck(certificate, maps, work);
    return check.everyPiece().or(check::everyCell).or(check::skippedPieces);
  }

  private Optional<String> everyPiece() {
    for (int index = 0; index < certificate.pieces().size(); index++) {
      Optional<String> fault;
      try {
        fault = fault(certificate.pieces().get(index));
      } catch (ArithmeticException e) {
        fault = Optional.of("lies where " + e.getMessage());
      }
      if (fault.isPresent()) {
        return Optional.of("piece " + index + " " + fault.get());
      }
    }
    return Optional.empty();
  }

  private Optional<String> everyCell() {
    return IntStream.range(0, certificate.cells().size())
        .filter(
            cell ->
                !isWithin(
                    certificate.inequalities(cell),
                    certificate.pieces().get(certificate.cells().get(cell).piece()).frame()))
        .mapToObj(cell -> "cell " + cell + " is not within the frame of its piece")
        .findFirst();
  }

  /** A piece that lies within a border may be left out only if almost no orbit comes to it. */
  private Optional<String> skippedPieces() {
    return skips && !regular
        ? Optional.of("a border has a value of its own, and a singular piece may lead there")
        : Optional.empty();
  }

  private Optional<String> fault(Piece piece) {
    SmoothTree.Node node = maps.tree().root();
    List<Row> domain = piece.domain(certificate.borders(), work);
    for (int taken = 0; taken < domain.size(); taken++) {
      Piece.Side side = piece.sides().get(taken);
      Border border = certificate.borders().get(side.border());
      work.spend(taken + n, 1);
      if (!border.seam()) {
        if (!(node instanceof SmoothTree.Fork fork)) {
          return Optional.of("has more sides than the formulas make tests");
        }
        if (passed.add(List.of(side.border(), piece.sides().subList(0, taken)))
            && !(isWithin(domain.subList(0, taken), border.frame()) && holds(border, fork))) {
          return Optional.of("has the border " + side.border() + ", which does not hold the map's");
        }
        node = fork.side(side.above());
      }
    }
    if (node instanceof SmoothTree.Gap gap) {
      return Optional.of("lies where " + gap.cause());
    }
    return node instanceof SmoothTree.Leaf leaf
        ? fault(piece, leaf)
        : Optional.of("has fewer sides than the formulas make tests");
  }

  private boolean isWithin(List<Row> inequalities, List<Row> frame) {
    Polytope polytope = Polytope.of(certificate.chart().coordinates(), inequalities, work);
    return frame.stream()
        .allMatch(
            row ->
                polytope.satisfies(row.plus(Rational.ONE))
                    && polytope.satisfies(row.negate().plus(Rational.ONE)));
  }

  private boolean holds(Border border, SmoothTree.Fork fork) {
    List<TaylorModel> points = maps.within(border.frame());
    return isAtMost(
        Residuals.ofValue(maps.on(points).tested(fork), border.plane(), points), border.width());
  }

  private Optional<String> fault(Piece piece, SmoothTree.Leaf leaf) {
    List<String> symbols = Residuals.symbols(maps);
    Optional<String> unknown =
        piece.spread().keySet().stream().filter(name -> !symbols.contains(name)).findFirst();
    if (unknown.isPresent()) {
      return Optional.of(
          "has the spread " + Names.quote(unknown.get()) + ", which follows nothing");
    }
    List<TaylorModel> points = maps.within(piece.frame());
    Patch patch = maps.on(points);
    List<Jet> next = patch.next(leaf);
    skips |= !leaf.skipped().isEmpty();
    regular &= Inverse.exists(Jet.jacobian(next, n));
    if (!leaf.skipped().stream().allMatch(patch::isRarelyZero)) {
      return Optional.of("meets a border that has a value of its own, and may be thick");
    }
    return IntStream.range(0, n).allMatch(a -> holds(piece, a, next.get(a), points, symbols))
        ? Optional.empty()
        : Optional.of("does not hold the map's at these parameters");
  }

  /** Whether one coordinate of a piece encloses a function's values, and its derivative. */
  private boolean holds(
      Piece piece, int a, Jet function, List<TaylorModel> points, List<String> symbols) {
    Map<Integer, Row> spread = new LinkedHashMap<>();
    piece.spread().forEach((name, matrix) -> spread.put(symbols.indexOf(name), matrix.get(a)));
    Row row = piece.map().get(a);
    Row error = piece.error().get(a);
    Rational leastError = error.get(error.size() - 1).minus(error.linearPart().norm());
    return isAtMost(Residuals.ofValue(function.value(), row, points), leastError)
        && IntStream.range(0, n)
            .allMatch(
                b ->
                    isAtMost(
                        Residuals.ofSlope(function, b, row, spread), piece.radius().get(a).get(b)));
  }

  private static boolean isAtMost(double found, Rational allowed) {
    return !Range.exactly(found).isAbove(allowed);
  }
}
