package crease.certificate.polytope;

import crease.certificate.Flaw;
import crease.certificate.Judgement;
import crease.certificate.polytope.PolytopeCertificate.Cell;
import crease.certificate.polytope.PolytopeCertificate.Edge;
import crease.exact.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * Decides the five conditions of a {@link PolytopeCertificate}, as docs/polytopes.md states them.
 */
public final class PolytopeChecker {
  private final PolytopeCertificate certificate;
  private final Work work;

  /** The inequalities of the cube. */
  private final List<Row> cube = new ArrayList<>();

  /** For each cell, where its image lands. Condition 2 fills it. */
  private final List<List<Landing>> landings = new ArrayList<>();

  private PolytopeChecker(PolytopeCertificate certificate, Work work) {
    this.certificate = certificate;
    this.work = work;
    int n = certificate.dimension();
    for (int a = 0; a < n; a++) {
      cube.add(Row.unit(n + 1, a).plus(Rational.ONE));
      cube.add(Row.unit(n + 1, a).negate().plus(Rational.ONE));
    }
  }

  /** What a certificate proves of its own pieces, however long that takes. */
  public static Judgement judge(PolytopeCertificate certificate) {
    return judge(certificate, Work.unlimited());
  }

  /**
   * What a certificate proves of its own pieces.
   *
   * @throws crease.certificate.FormatException if the work runs out
   */
  public static Judgement judge(PolytopeCertificate certificate, Work work) {
    PolytopeChecker checker = new PolytopeChecker(certificate, work);
    return checker
        .start()
        .or(() -> checker.everyCell(2, checker::cover))
        .or(() -> checker.everyCell(3, checker::trap))
        .or(checker::growth)
        .<Judgement>map(Judgement.Invalid::new)
        .orElseGet(() -> new Repayment(certificate, checker.landings).judge());
  }

  /** Condition 1: the first cell has a point, and that point has an image. */
  private Optional<Flaw> start() {
    List<Row> all = new ArrayList<>(cube);
    all.addAll(certificate.inequalities(0));
    all.addAll(certificate.pieces().get(certificate.cells().get(0).piece()).error());
    return all.stream().allMatch(row -> row.at(certificate.start()).signum() >= 0)
        ? Optional.empty()
        : Optional.of(new Flaw(1, OptionalInt.of(0), "the start is not in the cell"));
  }

  /** Condition 2: the image is strictly inside the cube, and all of it is led to listed pieces. */
  private Optional<String> cover(int cell) {
    Image image = Image.of(certificate, cell, work);
    if (!image.isStrictlyInside(cube)) {
      return Optional.of("its image is not strictly inside the bounds");
    }
    Optional<List<Landing>> found = Landing.of(image, certificate, work);
    found.ifPresent(landings::add);
    return found.isPresent()
        ? Optional.empty()
        : Optional.of("the sides of the pieces do not lead each part of its image to one piece");
  }

  /** Condition 3: each part of the image is strictly inside the faces of the next cell. */
  private Optional<String> trap(int cell) {
    for (Landing landing : landings.get(cell)) {
      String part = "the part of its image in piece " + landing.piece();
      Optional<Edge> edge = edge(certificate, cell, landing.piece());
      if (edge.isEmpty()) {
        return Optional.of(part + " has no next cell");
      }
      Cell next = certificate.cells().get(edge.get().cell());
      if (!landing.part().isStrictlyInside(next.faces())) {
        return Optional.of(part + " is not strictly inside cell " + edge.get().cell());
      }
    }
    return Optional.empty();
  }

  /** Condition 4: sizes grow. */
  private Optional<Flaw> growth() {
    return certificate.rate().isAbove(Rational.ONE)
        ? everyCell(4, new Gains(certificate, work)::fault)
        : Optional.of(new Flaw(4, OptionalInt.empty(), "the rate is not above 1"));
  }

  /** The first of a cell's edges that leads to a cell of a piece. */
  static Optional<Edge> edge(PolytopeCertificate certificate, int cell, int piece) {
    return certificate.cells().get(cell).next().stream()
        .filter(edge -> certificate.cells().get(edge.cell()).piece() == piece)
        .findFirst();
  }

  private Optional<Flaw> everyCell(int condition, IntFunction<Optional<String>> fault) {
    for (int cell = 0; cell < certificate.cells().size(); cell++) {
      Optional<String> cause = fault.apply(cell);
      if (cause.isPresent()) {
        return Optional.of(new Flaw(condition, OptionalInt.of(cell), cause.get()));
      }
    }
    return Optional.empty();
  }
}
