package crease.diagrams.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.diagrams.Trajectory;
import crease.figure.Axes;
import crease.model.Start;
import crease.options.Option;
import crease.orbits.Estimates;
import crease.proof.Problem;
import java.util.List;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Component;

/** The command {@code orbit}. */
@Component(property = Analysis.NAME_PROPERTY + OrbitAnalysis.NAME)
@Capability(namespace = Command.CAPABILITY, name = OrbitAnalysis.NAME)
public final class OrbitAnalysis implements Analysis {
  static final String NAME = "orbit";

  private static final Option<Start> FROM =
      Estimates.from("the start; unless given, the origin or a generic point");
  private static final Option<Axes> AXES =
      Axes.option("two variables to draw against each other, or one against time");
  private static final Option<Integer> DROP =
      Option.whole("drop", "how many steps to drop first", 0, Trajectory.MOST_DROPPED).preset(0);
  private static final Option<Integer> STEPS =
      Option.whole("steps", "how many steps to keep", 1, Trajectory.MOST_STEPS)
          .preset(Trajectory.PRESET_STEPS);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Follows one orbit in floating point, into CSV or a picture.";
  }

  @Override
  public List<String> remarks() {
    return List.of("It is an estimate; 'iterate' is exact.");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "orbit tauL=1.35 deltaL=0.2 tauR=-0.7 deltaR=2 --steps 60 --plot orbit.png",
        "orbit --map lozi a=1.7 b=0.5 --drop 1000 --steps 100000 --out lozi.csv");
  }

  @Override
  public int rank() {
    return 60;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FROM, DROP, STEPS, AXES, OUT, PLOT);
  }

  @Override
  public Result run(Call call) {
    Problem problem = call.problem();
    Axes axes = call.find(AXES).orElse(Axes.ANY);
    Trajectory.check(axes, problem.family());
    Trajectory orbit =
        Trajectory.of(
            problem.family(), problem.box(), call.find(FROM), call.get(DROP), call.get(STEPS));
    return OrbitReport.of(orbit, !call.options().has(OUT))
        .withTable(Layouts.of(NAME, orbit.family()), () -> orbit)
        .withFigure(NAME, () -> orbit.withAxes(axes));
  }
}
