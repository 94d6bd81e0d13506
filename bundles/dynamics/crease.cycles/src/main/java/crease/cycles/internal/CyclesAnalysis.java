package crease.cycles.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.cycles.Census;
import crease.cycles.CycleList;
import crease.cycles.CycleSearch;
import crease.cycles.Within;
import crease.exact.Interval;
import crease.figure.Axes;
import crease.options.Option;
import crease.proof.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Component;

/** The command {@code cycles}. */
@Component(property = Analysis.NAME_PROPERTY + CyclesAnalysis.NAME)
@Capability(namespace = Command.CAPABILITY, name = CyclesAnalysis.NAME)
public final class CyclesAnalysis implements Analysis {
  static final String NAME = "cycles";

  private static final Option<Integer> MAX_PERIOD =
      Option.whole("max-period", "the longest period, up to 100", 1, Census.MOST_PERIOD)
          .with(Option.Trait.REQUIRED);
  private static final Option<List<Interval>> WITHIN =
      Within.option("lists only the cycles that keep within these ranges of the variables");
  private static final Option<Axes> AXES =
      Axes.option("the two variables to draw; the first two unless given");
  private static final Option<Boolean> EXACT =
      Option.flag(
          "exact",
          "adds each cycle's first point, trace and determinant as exact fractions or enclosures");

  /** Unlike {@link Analysis#OUT}, it may have any extension. */
  private static final Option<Path> TABLE =
      Option.file(OUT.name(), OUT.label(), "writes a row for each cycle");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Lists the cycles up to a period, with their points, multipliers and stability.";
  }

  @Override
  public List<String> remarks() {
    return List.of(
        "Every cycle of a piecewise-linear map is found from its word and decided in exact arithmetic.",
        "Those of a nonlinear map are sought in floating point and proved by an interval Newton step, so its list may not be complete.");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "cycles tauL=1.35 deltaL=0.2 tauR=-0.7 deltaR=2 --max-period 8",
        "cycles --map lozi a=1.7 b=0.5 --max-period 20 --out cycles.csv --plot cycles.png",
        "cycles --map henon --max-period 10");
  }

  @Override
  public int rank() {
    return 50;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MAX_PERIOD, WITHIN, EXACT, TABLE, PLOT, AXES);
  }

  @Override
  public Result run(Call call) throws IOException {
    Problem problem = call.problem();
    CycleSearch search =
        call.find(WITHIN)
            .map(box -> CycleSearch.within(box, problem.family(), problem.box()))
            .orElseGet(() -> CycleSearch.of(problem.family(), problem.box()));
    CycleList list = search.upTo(call.get(MAX_PERIOD), call.workers());
    CycleList drawn = list.along(call.find(AXES).orElse(Axes.ANY));
    CycleRows rows = new CycleRows(list, call.get(EXACT));
    CycleTable table = new CycleTable(rows);
    return Result.of(rows.fields(), () -> CycleReport.of(rows))
        .knowing(CycleRows.OPTIONAL)
        .withTable(table.format(), () -> table)
        .withFigure(NAME, () -> drawn);
  }
}
