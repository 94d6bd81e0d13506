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
import java.util.stream.Stream;

/**
 * Decides the five conditions of a {@link PolytopeCertificate}, as docs/reference/polytopes.md
 * states them.
 */
public final class PolytopeChecker {
  private final PolytopeCertificate certificate;
  private final Domains domains;
  private final Work work;

  /** The inequalities of the cube, but for those of carried parameters. */
  private final List<Row> cube = new ArrayList<>();

  private PolytopeChecker(PolytopeCertificate certificate, Work work) {
    this.certificate = certificate;
    this.domains = new Domains(certificate);
    this.work = work;
    for (int a = 0; a < certificate.dimension(); a++) {
      Row coordinate = Row.unit(certificate.chart().coordinates() + 1, a);
      cube.add(coordinate.plus(Rational.ONE));
      cube.add(coordinate.negate().plus(Rational.ONE));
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
        .or(() -> checker.everyCell(checker::cover))
        .or(checker::growth)
        .<Judgement>map(Judgement.Invalid::new)
        .orElseGet(() -> new Repayment(checker.domains, work).judge());
  }

  /** Condition 1: the first cell has a point at each corner, and so for each map. */
  private Optional<Flaw> start() {
    List<Row> faces =
        Stream.concat(cube.stream(), certificate.inequalities(0, work).stream()).toList();
    List<List<Rational>> corners = certificate.chart().corners();
    for (int k = 0; k < corners.size(); k++) {
      Row point =
          new Row(
              Stream.concat(certificate.starts().get(k).entries().stream(), corners.get(k).stream())
                  .toList());
      for (Row face : faces) {
        work.measure(List.of(face, point));
        if (face.at(point).signum() < 0) {
          return flaw(1, 0, "the start is not in the cell");
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Condition 2: each point has an image, that is strictly inside the cube, and all of it is led to
   * listed pieces. Condition 3 follows for the same cell, while its landings are at hand.
   */
  private Optional<Flaw> cover(int cell) {
    if (!hasNoNegativeError(cell)) {
      return flaw(2, cell, "the error of its piece is negative in a part of it");
    }
    Image image = Image.of(certificate, cell, work);
    if (!image.isStrictlyInside(cube)) {
      return flaw(2, cell, "its image is not strictly inside the bounds");
    }
    Optional<List<Landing>> landings = Landing.of(image, domains, work);
    return landings.isPresent()
        ? trap(cell, landings.get())
        : flaw(2, cell, "the sides of the pieces do not lead each part of its image to one piece");
  }

  private boolean hasNoNegativeError(int cell) {
    int n = certificate.chart().coordinates();
    List<Row> errors = certificate.pieces().get(certificate.cells().get(cell).piece()).error();
    return errors.stream().allMatch(Row.zero(n + 1)::equals)
        || errors.stream()
            .allMatch(Polytope.of(n, certificate.inequalities(cell, work), work)::satisfies);
  }

  /** Condition 3: each part of the image is strictly inside the faces of the next cell. */
  private Optional<Flaw> trap(int cell, List<Landing> landings) {
    for (Landing landing : landings) {
      String part = "the part of its image in piece " + landing.piece();
      Optional<Edge> edge = landing.edge(domains, cell, work);
      if (edge.isEmpty()) {
        return flaw(3, cell, part + " has no next cell");
      }
      Cell next = certificate.cells().get(edge.get().cell());
      if (!landing.part().isStrictlyInside(next.faces())) {
        return flaw(3, cell, part + " is not strictly inside cell " + edge.get().cell());
      }
    }
    return Optional.empty();
  }

  /** Condition 4: sizes grow. */
  private Optional<Flaw> growth() {
    Gains gains = new Gains(certificate, work);
    return certificate.rate().isAbove(Rational.ONE)
        ? everyCell(cell -> gains.fault(cell).flatMap(cause -> flaw(4, cell, cause)))
        : Optional.of(new Flaw(4, OptionalInt.empty(), "the rate is not above 1"));
  }

  private Optional<Flaw> everyCell(IntFunction<Optional<Flaw>> test) {
    for (int cell = 0; cell < certificate.cells().size(); cell++) {
      Optional<Flaw> flaw = test.apply(cell);
      if (flaw.isPresent()) {
        return flaw;
      }
    }
    return Optional.empty();
  }

  private static Optional<Flaw> flaw(int condition, int cell, String cause) {
    return Optional.of(new Flaw(condition, OptionalInt.of(cell), cause));
  }
}
