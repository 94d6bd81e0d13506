package crease.diagrams.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.diagrams.Basins;
import crease.figure.Axes;
import crease.model.MapFamily;
import crease.model.Start;
import crease.options.Option;
import crease.orbits.Estimates;
import crease.orbits.Window;
import crease.proof.Problem;
import java.util.List;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Component;

/** The command {@code basins}. */
@Component(property = Analysis.NAME_PROPERTY + BasinsAnalysis.NAME)
@Capability(namespace = Command.CAPABILITY, name = BasinsAnalysis.NAME)
public final class BasinsAnalysis implements Analysis {
  static final String NAME = "basins";

  private static final int MOST_STEPS = 10_000_000;

  private static final Option<Window> RECTANGLE =
      Estimates.window(
          "the rectangle in which orbits start, or X0:X1 on a line; around the attractors unless given");

  /** A rectangle, or for a map of one variable, an interval: its height is of no account there. */
  private static final Option<Window> WINDOW =
      Option.of(
          RECTANGLE.name(),
          RECTANGLE.label(),
          RECTANGLE.help(),
          text -> RECTANGLE.read(isInterval(text) ? text + ",0:1" : text));

  private static final Option<Axes> AXES =
      Axes.option("the two variables that vary; the first two unless given");
  private static final Option<Start> FROM =
      Estimates.from(
          "a point that fixes the variables other than --axes; one on an attractor unless given");
  private static final Option<Integer> CELLS =
      Option.whole(
              "cells",
              "how many starting points along each side of the window",
              1,
              Basins.MOST_CELLS)
          .preset(Basins.PRESET_CELLS);
  private static final Option<Integer> STEPS =
      Option.whole("steps", "how many steps an orbit may take to reach an attractor", 1, MOST_STEPS)
          .preset(Basins.PRESET_STEPS);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Estimates the attractors of a map, and their basins.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "basins tauL=0.7 deltaL=0.3 tauR=-1.8 deltaR=1.4 --plot basins.png",
        "basins --map lozi a=1.7 b=0.5 --window -3:3,-3:3 --cells 200 --out basins.csv");
  }

  @Override
  public int rank() {
    return 80;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(WINDOW, AXES, FROM, CELLS, STEPS, OUT, PLOT);
  }

  @Override
  public Result run(Call call) {
    Problem problem = call.problem();
    checkSides(call, problem.family());
    Basins.Starts starts =
        new Basins.Starts(call.find(AXES).orElse(Axes.ANY), call.find(FROM), call.find(WINDOW));
    Basins basins =
        Basins.from(problem.family(), problem.box(), starts, call.get(CELLS), call.get(STEPS));
    return BasinsReport.of(basins, call.get(STEPS) < MOST_STEPS)
        .withTable(Layouts.of(NAME, basins.family()), () -> basins)
        .withFigure(NAME, () -> basins);
  }

  private static void checkSides(Call call, MapFamily family) {
    for (String text : call.options().texts(WINDOW.name())) {
      if (family.variables().size() > 1) {
        RECTANGLE.read(text);
      }
    }
  }

  private static boolean isInterval(String text) {
    return text.matches("[^:,]+:[^:,]+");
  }
}
