package crease.diagrams.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.diagrams.OrbitDiagram;
import crease.figure.Axes;
import crease.model.Start;
import crease.options.Option;
import crease.orbits.Estimates;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Component;

/** The command {@code diagram}. */
@Component(property = Analysis.NAME_PROPERTY + DiagramAnalysis.NAME)
@Capability(namespace = Command.CAPABILITY, name = DiagramAnalysis.NAME)
public final class DiagramAnalysis implements Analysis {
  static final String NAME = "diagram";

  private static final Option<OrbitDiagram.Carry> CARRY =
      Option.of(
              "carry",
              "up|down",
              "starts each orbit where the last ended, as the parameter rises or falls",
              OrbitDiagram.Carry::named)
          .offering(Stream.of(OrbitDiagram.Carry.values()).map(OrbitDiagram.Carry::label).toList())
          .preset(OrbitDiagram.Carry.NONE.label());
  private static final Option<Start> FROM =
      Estimates.from("a start to try before the origin").with(Option.Trait.REPEATED);
  private static final Option<Axes> AXES =
      Axes.option("the parameter and the variable to draw, or that variable alone");
  private static final Option<Integer> DROP =
      Option.whole(
              "drop",
              "the least number of steps to drop at each value, unless a cycle is reached",
              0,
              10_000_000)
          .preset(OrbitDiagram.PRESET_DROPPED);
  private static final Option<Integer> STEPS =
      Option.whole("steps", "how many steps to keep at each value", 1, OrbitDiagram.MOST_POINTS)
          .preset(OrbitDiagram.PRESET_KEPT);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Estimates the attractor along one parameter: an orbit diagram.";
  }

  @Override
  public List<String> remarks() {
    return List.of(
        "Write that parameter as NAME=LOW:HIGH for 1001 values, or as NAME=LOW:HIGH:COUNT.");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "diagram tauL=1.35 deltaL=0.2 tauR=-3:1.5 deltaR=2 --plot diagram.png",
        "diagram --map lozi a=0.2:1.8:801 b=0.5 --carry down --out lozi.csv");
  }

  @Override
  public int rank() {
    return 70;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(CARRY, FROM, DROP, STEPS, AXES, OUT, PLOT);
  }

  @Override
  public Result run(Call call) {
    OrbitDiagram.Settings settings =
        new OrbitDiagram.Settings(
            call.get(CARRY), call.get(DROP), call.get(STEPS), call.options().all(FROM));
    OrbitDiagram diagram =
        OrbitDiagram.of(
            call.map().family(),
            call.map().assignments(),
            settings,
            call.find(AXES).orElse(Axes.ANY));
    return DiagramReport.of(diagram, !call.options().has(OUT))
        .withTable(Layouts.of(NAME, diagram.family()), () -> diagram)
        .withFigure(NAME, () -> diagram);
  }
}
