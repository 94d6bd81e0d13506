package crease.verifier.internal;

import crease.analysis.Text;
import crease.certificate.Certificate;
import crease.certificate.ConeGauge;
import crease.certificate.Gauge;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Sizes;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.proof.CommonCone;
import crease.proof.Hypothesis;
import crease.proof.NodeGrowth;
import crease.proof.Problem;
import crease.proof.ReturnRegion;
import crease.proof.Scale;
import crease.proof.Theorem;
import crease.proof.prose.Prose;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The wording of what has been proved, and of the grounds for it. */
final class Theorems {
  private Theorems() {}

  static Prose ofReturns(ProofCandidate candidate, ReturnRegion region, BigDecimal bound) {
    Prose least = Prose.of("%s", bound);
    Prose ofNorm = Theorem.positiveExponent(Prose.math("\\|Df^n(Z)\\|"), least);
    // The cone is among the steps of the report, so a paper gets what follows without it.
    Prose growth =
        candidate.growth() instanceof CommonCone
            ? Prose.either(
                Prose.of(
                    "%s for every v other than 0 %s",
                    Theorem.positiveExponent(Prose.math("\\|Df^n(Z) v\\|"), least), inCone(region)),
                () -> ofNorm)
            : ofNorm;
    return subject(candidate.problem())
        .then(
            Prose.of(
                "There is a polygon $\\Omega$ such that the orbit of almost every $Z$ in $\\Omega$ (each one that"
                    + " meets no switching line) is bounded, returns to $\\Omega$ for ever, and has %s.",
                growth))
        .then(Theorem.sensitivity(Prose.math("\\Omega")))
        .then(scaleRemark(candidate.problem()));
  }

  /** The cone is in the region's coordinates, and v is in those of f. Only a scaling keeps it. */
  private static String inCone(ReturnRegion region) {
    Matrix change = region.coordinates().linear();
    boolean scaling =
        change.b().signum() == 0 && change.c().signum() == 0 && change.a().equals(change.d());
    return scaling
        ? "in the cone below"
        : "that the matrix " + change + " takes into the cone below";
  }

  static List<String> groundsOfReturns(ProofCandidate candidate, BigDecimal bound) {
    String returns =
        "Pushed through the map, all of Omega returns to Omega by one of the "
            + candidate.graph().edges().size()
            + " words.";
    if (candidate.growth() instanceof NodeGrowth growth) {
      return List.of(returns, grows("word", growth.gauge()), follows(growth.gauge().rate(), bound));
    }
    CommonCone cone = (CommonCone) candidate.growth();
    int longest = candidate.graph().longestEdge();
    return List.of(
        returns,
        "Each word maps the cone between two rational vectors, near",
        "  " + shortly(cone.from()) + " and " + shortly(cone.to()) + ",",
        "strictly into itself, and stretches its vectors by at least c = " + cone.factor() + ".",
        "A word takes at most %s steps, so the exponent is at least ln(c)/%s >= %s."
            .formatted(longest, longest, bound.toPlainString()));
  }

  /**
   * The theorem for cells. X is a thin neighbourhood of the cells' images, and not the union of the
   * cells, since a cell may end at a border with no cell on the other side.
   */
  static Prose ofCells(Problem problem, Certificate certificate, BigDecimal bound) {
    return ofCells(problem, certificate.cells().size(), 1, false, bound);
  }

  static Prose ofPolytopes(Problem problem, PolytopeCertificate certificate, BigDecimal bound) {
    boolean moving = !certificate.chart().carried().isEmpty();
    return ofCells(
        problem, certificate.cells().size(), certificate.sizes().expanding(), moving, bound);
  }

  /** Cells that move with the parameters give each map an X of its own. */
  private static Prose ofCells(
      Problem problem, int cells, int expanding, boolean moving, BigDecimal bound) {
    boolean shared =
        !moving
            && !problem.box().isSingle()
            && problem.scale().isEmpty()
            && problem.collision().isEmpty();
    String shape =
        switch (problem.family().variables().size()) {
          case 1 -> "interval";
          case 2 -> "polygon";
          default -> "polytope";
        };
    String where =
        ", within %s%s,"
            .formatted(
                cells == 1 ? "one " + shape : cells + " " + shape + "s",
                shared ? " and the same for all these maps" : "");
    return subject(problem)
        .then(Prose.of("There is %s", Theorem.trap(where)))
        .then(Theorem.orbits(problem.family().variables(), bound))
        .then(Theorem.exponents(expanding))
        .then(scaleRemark(problem));
  }

  private static Prose subject(Problem problem) {
    return Hypothesis.of(problem.family(), problem.box())
        .then(Hypothesis.beside(problem.collision()));
  }

  private static boolean isOfTheLine(Problem problem) {
    return problem.family().variables().size() == 1;
  }

  private static Prose scaleRemark(Problem problem) {
    return problem.scale().map(Scale::remark).orElse(Prose.EMPTY);
  }

  static List<String> groundsOfCells(Problem problem, Certificate certificate, BigDecimal bound) {
    List<String> grounds = new ArrayList<>();
    if (isOfTheLine(problem)) {
      grounds.add("The line is taken as the first axis of a plane, and f as (u, v) -> (f(u), 0).");
    }
    Collections.addAll(
        grounds,
        "Each cell is a convex polygon, and the pieces cover a square about the cells' images.",
        "Each part of a cell's image lies strictly inside the next cell.",
        grows("edge", certificate.gauge()),
        follows(certificate.gauge().rate(), bound));
    return grounds;
  }

  static List<String> groundsOfPolytopes(PolytopeCertificate certificate, BigDecimal bound) {
    return List.of(
        certificate.smooth()
            ? "Intervals, rounded outwards, enclose the map's values and derivatives on each cell."
            : "The listed pieces enclose those of the map, and take up all of each cell's image.",
        "Each part of a cell's image lies strictly inside the next cell.",
        grows(certificate.sizes()),
        follows(certificate.rate(), bound));
  }

  private static String grows(Sizes sizes) {
    String grown =
        switch (sizes.order()) {
          case 1 -> "its lengths by at least c.";
          case 2 -> "its areas by at least c^2.";
          default -> "its volumes of dimension %1$s by at least c^%1$s.".formatted(sizes.order());
        };
    return "Each cell's form has %s, and each edge multiplies %s"
        .formatted(Text.count(sizes.directions(), "positive direction"), grown);
  }

  private static String grows(String edge, Gauge gauge) {
    return gauge instanceof ConeGauge
        ? "Each " + edge + " maps cone strictly into cone, and stretches by at least c a step."
        : "Each " + edge + " multiplies weighted area by at least c^2 a step.";
  }

  private static String follows(Rational rate, BigDecimal bound) {
    return "With c = %s, the exponent is at least ln(c) >= %s."
        .formatted(rate, bound.toPlainString());
  }

  private static String shortly(Vector v) {
    return Point.of(v.x(), v.y()).toShortString();
  }
}
