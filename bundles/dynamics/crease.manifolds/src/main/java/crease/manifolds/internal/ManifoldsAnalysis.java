package crease.manifolds.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.cycles.Cycle;
import crease.manifolds.Manifolds;
import crease.manifolds.Saddles;
import crease.options.Option;
import crease.orbits.Estimates;
import crease.orbits.Window;
import crease.proof.Problem;
import java.util.List;
import java.util.OptionalInt;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Component;

/** The command {@code manifolds}. */
@Component(property = Analysis.NAME_PROPERTY + ManifoldsAnalysis.NAME)
@Capability(namespace = Command.CAPABILITY, name = ManifoldsAnalysis.NAME)
public final class ManifoldsAnalysis implements Analysis {
  static final String NAME = "manifolds";

  private static final Option<Window> WINDOW =
      Estimates.window(
          "the rectangle in which the curves are kept; around the saddles and an attractor unless given");
  private static final Option<Integer> STEPS =
      Option.whole(
          "steps",
          "how often to map the local manifolds; enough for a clear picture unless given",
          0,
          Manifolds.MOST_STEPS);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Estimates the stable and unstable manifolds of saddles.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "manifolds tauL=1.5 deltaL=0.2 tauR=-1.4 deltaR=2 --plot manifolds.png",
        "manifolds --map lozi a=1.7 b=0.5 --saddle LR --window -2:2,-1:1 --steps 10 --out lr.csv");
  }

  @Override
  public int rank() {
    return 90;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Saddles.OPTION, WINDOW, STEPS, OUT, PLOT);
  }

  @Override
  public Result run(Call call) {
    Problem problem = call.problem();
    List<String> words = call.options().all(Saddles.OPTION).stream().distinct().toList();
    List<Cycle> saddles = Saddles.of(problem.family(), problem.box(), words);
    OptionalInt steps = call.find(STEPS).map(OptionalInt::of).orElseGet(OptionalInt::empty);
    Manifolds manifolds =
        Manifolds.of(problem.family(), problem.box(), saddles, call.find(WINDOW), steps);
    return ManifoldsReport.of(manifolds, !call.options().has(OUT))
        .withTable("crease-manifolds-1", () -> manifolds)
        .withFigure(NAME, () -> manifolds);
  }
}
