package crease.paper.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.exact.Point;
import crease.induced.Condition;
import crease.induced.Corner;
import crease.induced.InducedMap;
import crease.induced.Omega;
import crease.induced.OmegaSearch;
import crease.induced.Preimages;
import crease.options.Option;
import crease.proof.ProofOptions;
import crease.proof.TrappingStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command {@code omega}: the trapping region, for the p that are found or chosen. */
@Component(
    reference =
        @Reference(name = "method", service = TrappingStrategy.class, target = PaperOptions.METHOD))
@Capability(namespace = Command.CAPABILITY, name = ShowOmega.NAME)
public final class ShowOmega implements Analysis {
  static final String NAME = "omega";

  private static final Option<List<Integer>> P =
      PaperOptions.range(
          "p", "takes these as pMin and pMax, in place of those that steps 1 and 2 find");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Shows S, T, U, V, Omega, its four trapping conditions and F(Omega).";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "omega tauL=1.35 deltaL=0.2 tauR=0 deltaR=2",
        "omega tauL=1.35 deltaL=0.2 tauR=-2 deltaR=2 --p 1:7");
  }

  @Override
  public int rank() {
    return 210;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(P, OmegaSearch.P_LIMIT, OmegaSearch.Q_LIMIT);
  }

  @Override
  public Result run(Call call) {
    InducedMap induced = PaperOptions.inducedMap(call);
    Worksheet sheet =
        Worksheet.about(induced)
            .knowing("stoppedAt pMin pMax qMin qMax conditions omega image")
            .knowing("S imageOfS returnOfS qS U T imageOfT returnOfT qT V");
    ProofOptions limits = PaperOptions.limits(call);
    if (call.options().has(P)) {
      return describe(sheet, choose(induced, call.get(P), limits.get(OmegaSearch.Q_LIMIT)));
    }
    OmegaSearch search = OmegaSearch.run(induced, limits);
    return search
        .omega()
        .map(omega -> describe(sheet, omega))
        .orElseGet(() -> stopped(sheet, search));
  }

  /** The result when steps 1 and 2 find no Omega. */
  static Result stopped(Worksheet sheet, OmegaSearch search) {
    int step = search.s().isPresent() ? 2 : 1;
    sheet
        .field("trapping", false)
        .field("stoppedAt", step)
        .line("Step " + step + " stops: no p serves for " + (step == 1 ? "S." : "T."));
    for (OmegaSearch.Candidate candidate : step == 1 ? search.forS() : search.forT()) {
      String start = "  p = " + candidate.p() + ": ";
      if (candidate.corner().isEmpty()) {
        sheet.line(start + "the corner does not return within --max-q steps");
      }
      candidate.conditions().stream().filter(c -> !c.holds()).forEach(c -> sheet.line(start + c));
    }
    return sheet.result();
  }

  private static Omega choose(InducedMap induced, List<Integer> ps, int maxQ) {
    int pMax = ps.get(ps.size() - 1);
    Preimages preimages = Preimages.of(induced, pMax);
    if (preimages.lines().size() < pMax) {
      throw new BadInputException("--p must end at or before p* = " + preimages.lines().size());
    }
    return new Omega(
        induced,
        corner(induced, preimages, pMax, maxQ),
        corner(induced, preimages, ps.get(0), maxQ));
  }

  private static Corner corner(InducedMap induced, Preimages preimages, int p, int maxQ) {
    String orRaise = PaperOptions.mayRise(OmegaSearch.Q_LIMIT, maxQ) ? ", or raise --max-q" : "";
    return Corner.of(induced, preimages, p, maxQ)
        .orElseThrow(
            () ->
                new BadInputException(
                    "the corner on line "
                        + p
                        + " does not return within "
                        + maxQ
                        + " steps; choose another --p"
                        + orRaise));
  }

  private static Result describe(Worksheet sheet, Omega omega) {
    boolean trapping = omega.conditions().stream().allMatch(Condition::holds);
    sheet
        .field("trapping", trapping)
        .field("pMin", omega.pMin())
        .put("pMax", omega.pMax(), "p", omega.pMin() + " to " + omega.pMax())
        .field("qMin", omega.qMin())
        .put("qMax", omega.qMax(), "q", omega.qMin() + " to " + omega.qMax());
    putCorner(sheet, "S", "U", omega.s());
    putCorner(sheet, "T", "V", omega.t());
    List<Map<String, Object>> conditions = new ArrayList<>();
    sheet.line("");
    for (Condition c : omega.conditions()) {
      conditions.add(
          Worksheet.entry("claim", c.claim(), "holds", c.holds(), "margin", c.margin().toString()));
      sheet.line(c.toString());
    }
    sheet.field("conditions", conditions).line("");
    putPolygon(sheet, "omega", "Omega", omega.polygon().vertices());
    if (!trapping) {
      return sheet
          .line("A condition fails, so Omega is not shown to be a trapping region.")
          .result();
    }
    putPolygon(sheet, "image", "F(Omega)", omega.image());
    return sheet.line("F maps Omega into itself.").result();
  }

  private static void putCorner(Worksheet sheet, String name, String crossing, Corner corner) {
    sheet
        .line("")
        .put(name, name, corner.point())
        .put("imageOf" + name, "f(" + name + ")", corner.image())
        .put("returnOf" + name, "F(" + name + ")", corner.returned())
        .put("q" + name, corner.q(), "q_" + name, Integer.toString(corner.q()))
        .put(crossing, crossing, corner.crossing());
  }

  private static void putPolygon(Worksheet sheet, String name, String label, List<Point> vertices) {
    sheet
        .field(name, vertices.stream().map(Worksheet::exact).toList())
        .line("Vertices of " + label + ":")
        .table(vertices.stream().map(vertex -> List.of(vertex.toShortString())).toList());
  }
}
