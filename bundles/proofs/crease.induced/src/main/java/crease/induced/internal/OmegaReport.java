package crease.induced.internal;

import crease.exact.AffineMap;
import crease.exact.Point;
import crease.induced.Corner;
import crease.induced.Omega;
import crease.induced.OmegaSearch;
import crease.induced.OmegaSearch.Candidate;
import crease.induced.Preimages;
import crease.model.Reduction;
import crease.proof.Findings;
import crease.proof.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts steps 1 and 2 into words and fields. */
record OmegaReport(Reduction.Reduced reduced, OmegaSearch search, int maxQ) {
  static final List<String> FIELDS = List.of("stoppedAt", "pMin", "pMax", "qMin", "qMax");

  Findings findings() {
    Map<String, Number> fields = new LinkedHashMap<>();
    Optional<Omega> omega = search.omega();
    if (omega.isPresent()) {
      fields.put("pMin", omega.get().pMin());
      fields.put("pMax", omega.get().pMax());
      fields.put("qMin", omega.get().qMin());
      fields.put("qMax", omega.get().qMax());
    } else {
      fields.put("stoppedAt", search.s().isPresent() ? 2 : 1);
      search.s().ifPresent(s -> fields.put("pMax", s.p()));
    }
    return new Findings(fields, this::steps);
  }

  /** Why the search stopped, given that it did. */
  String reason() {
    return search
        .s()
        .map(
            s ->
                "stopped at step 2: no p below pMax = "
                    + s.p()
                    + " puts V below T and F(T) left of the line from T to f(T)")
        .orElse(
            "stopped at step 1: no p from 2 to "
                + search.preimages().lines().size()
                + " puts U above S and F(S) right of the line from S to f(S)");
  }

  private List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    if (!reduced.coordinates().equals(AffineMap.IDENTITY)) {
      steps.add(normalForm());
    }
    steps.add(stepOne());
    if (search.s().isPresent()) {
      steps.add(stepTwo());
    }
    return steps;
  }

  private Step normalForm() {
    return new Step(
        "Normal form: the coordinates of all that follows",
        true,
        List.of(
            "The change "
                + reduced.coordinates()
                + (reduced.left() == 0 ? "" : " swaps L and R and")
                + " gives",
            reduced.form().toString()));
  }

  private Step stepOne() {
    List<String> lines = new ArrayList<>();
    lines.add("The p-th preimage of x = 0 under f_L meets it at (0, c_p); " + pStar() + ".");
    search.forS().forEach(candidate -> lines.addAll(describe(candidate, "pMax", "S", "U")));
    return new Step(
        "Step 1: the least p whose corner S = (0, c_p) bounds a trap from outside",
        search.s().isPresent(),
        lines);
  }

  private Step stepTwo() {
    List<String> lines = new ArrayList<>();
    search.forT().forEach(candidate -> lines.addAll(describe(candidate, "pMin", "T", "V")));
    search.omega().ifPresent(omega -> lines.addAll(describe(omega)));
    return new Step(
        "Step 2: the greatest smaller p whose corner T = (0, c_p) bounds it from inside",
        search.omega().isPresent(),
        lines);
  }

  private String pStar() {
    Preimages preimages = search.preimages();
    if (preimages.pStar().isPresent()) {
      return "p* = " + preimages.pStar().getAsInt();
    }
    return preimages.pStarIsFinite() ? "p* > " + preimages.lines().size() : "p* is infinite";
  }

  private List<String> describe(Candidate candidate, String role, String name, String crossing) {
    String p = "p = " + candidate.p() + ": ";
    if (candidate.corner().isEmpty()) {
      return List.of(
          p + name + " does not return within " + maxQ + " steps on the right (--max-q)");
    }
    if (!candidate.accepted()) {
      return candidate.conditions().stream().filter(c -> !c.holds()).map(c -> p + c).toList();
    }
    Corner corner = candidate.corner().get();
    List<String> lines = new ArrayList<>();
    lines.add(role + " = " + corner.p() + ": " + name + " returns after q = " + corner.q());
    lines.add("  " + at(name, corner.point()) + ", " + at("f(" + name + ")", corner.image()));
    lines.add(
        "  " + at(crossing, corner.crossing()) + ", " + at("F(" + name + ")", corner.returned()));
    candidate.conditions().forEach(condition -> lines.add("  " + condition));
    return lines;
  }

  private static List<String> describe(Omega omega) {
    return List.of(
        "So F = f_R^q f_L^p maps Omega, the polygon S f(S) f(T) T, into itself,",
        "with p from "
            + omega.pMin()
            + " to "
            + omega.pMax()
            + " and q from "
            + omega.qMin()
            + " to "
            + omega.qMax()
            + ".");
  }

  private static String at(String name, Point point) {
    return name + " = " + point.toShortString();
  }
}
