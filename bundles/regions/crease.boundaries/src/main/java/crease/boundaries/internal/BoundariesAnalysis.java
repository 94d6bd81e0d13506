package crease.boundaries.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.analysis.Text;
import crease.base.BadInputException;
import crease.exact.Point;
import crease.figure.Plane;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.options.Option;
import crease.orbits.Estimates;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Component;

/** The command {@code boundaries}. */
@Component
@Capability(namespace = Command.CAPABILITY, name = BoundariesAnalysis.NAME)
public final class BoundariesAnalysis implements Analysis {
  static final String NAME = "boundaries";

  private static final int MOST_LISTED = 30;

  private static final String WHERE_STEPS_APPLY =
      "The five steps apply only where the normal form has positive tauL, deltaL and deltaR.\n";

  private static final Option<Integer> CELLS =
      Option.whole(
              "cells", "curves are sought on a grid with this many cells along each side", 1, 2000)
          .preset(Boundaries.USUAL_CELLS);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Traces where a cycle is born or loses stability, or the five steps fail.";
  }

  @Override
  public List<String> remarks() {
    return List.of(
        "Write two parameters of a piecewise-linear map as NAME=LOW:HIGH; the first runs across. The curves are estimates.");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "boundaries tauR=-3:3 tauL=0:2 deltaL=0.2 deltaR=2 --cycle LLR --cycle LLRR --plot tongues.png",
        "boundaries tauR=-3:3 tauL=0:2 deltaL=0.2 deltaR=2 --five-steps --out steps.csv");
  }

  @Override
  public int rank() {
    return 101;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Boundaries.CYCLE, Boundaries.FIVE_STEPS, CELLS, OUT, PLOT);
  }

  @Override
  public Result run(Call call) {
    MapFamily family = call.map().family();
    List<Assignment> typed = call.map().assignments();
    ParameterBox box = ParameterBox.of(family, typed);
    List<String> ranged =
        typed.stream().filter(one -> !one.isSingle()).map(Assignment::name).toList();
    if (ranged.size() != 2) {
      throw new BadInputException(
          "boundaries are traced in a plane; write just two parameters as NAME=LOW:HIGH");
    }
    if (!call.options().has(Boundaries.CYCLE) && !call.get(Boundaries.FIVE_STEPS)) {
      throw new BadInputException("say what to trace: add --cycle WORD or --five-steps");
    }
    Slice slice = new Slice(box.rounded(), ranged.get(0), ranged.get(1), call.get(CELLS));
    Boundaries found = Boundaries.of(family, slice, call.options(), call.workers());
    Map<String, Object> fields = Estimates.fields(family, box);
    fields.put("axes", ranged);
    fields.put("curves", found.curves().stream().map(BoundariesAnalysis::fields).toList());
    return Result.of(fields, () -> Estimates.heading(NAME, family, box) + listing(found, call))
        .withTable(Boundaries.LAYOUT, () -> found)
        .withFigure(
            "plane",
            () ->
                Plane.ofCurves(
                    "Boundaries",
                    List.of(),
                    family.name(),
                    box,
                    ranged.get(0),
                    ranged.get(1),
                    found.drawn()));
  }

  private static Map<String, Object> fields(Boundary curve) {
    Map<String, Object> fields = new LinkedHashMap<>();
    Condition condition = curve.condition();
    fields.put("kind", condition.kind().label());
    if (!condition.word().isEmpty()) {
      fields.put("word", condition.word());
    }
    condition.point().ifPresent(point -> fields.put("point", point));
    fields.put(
        "vertices",
        curve.vertices().stream().map(z -> List.of(z.xToDouble(), z.yToDouble())).toList());
    return fields;
  }

  private static String listing(Boundaries found, Call call) {
    if (found.curves().isEmpty()) {
      return "none found; a curve that is smaller than one of the --cells can be missed\n"
          + (call.get(Boundaries.FIVE_STEPS) ? WHERE_STEPS_APPLY : "");
    }
    String axes = " (" + found.slice().across() + ", " + found.slice().up() + ")";
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("kind", "word", "point", "from" + axes, "to"));
    found.curves().stream().limit(MOST_LISTED).map(BoundariesAnalysis::row).forEach(rows::add);
    int more = found.curves().size() - MOST_LISTED;
    return Text.table("  ", rows)
        + (more > 0 ? "and " + more + " more; --out FILE.csv has them all\n" : "");
  }

  private static List<String> row(Boundary curve) {
    Condition condition = curve.condition();
    List<Point> vertices = curve.vertices();
    return List.of(
        condition.kind().label(),
        condition.word(),
        condition.pointText(),
        shown(vertices.get(0)),
        shown(vertices.get(vertices.size() - 1)));
  }

  private static String shown(Point vertex) {
    return "(" + vertex.x() + ", " + vertex.y() + ")";
  }
}
