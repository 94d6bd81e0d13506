package crease.manifolds.internal;

import crease.analysis.Analysis;
import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.manifolds.Corners;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.options.Option;
import java.io.IOException;
import java.util.List;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Component;

/** The command {@code corners}. */
@Component
@Capability(namespace = Command.CAPABILITY, name = CornersAnalysis.NAME)
public final class CornersAnalysis implements Analysis {
  static final String NAME = "corners";

  static final Option<String> SADDLE =
      Option.text(
          "saddle", "WORD", "the saddle's word; the fixed point of the first piece unless given");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Estimates where the manifolds of a saddle touch.";
  }

  @Override
  public List<String> remarks() {
    return List.of(
        "Write the parameter to solve for as NAME=LOW:HIGH. For a curve of these homoclinic corners, write one other as NAME=LOW:HIGH:COUNT.");
  }

  @Override
  public List<String> examples() {
    return List.of(
        "corners tauL=1:2 deltaL=0.2 tauR=-1.4 deltaR=2",
        "corners tauR=-3:2:101 tauL=1:2 deltaL=0.2 deltaR=2 --out corners.csv --plot corners.png");
  }

  @Override
  public int rank() {
    return 100;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SADDLE, OUT, PLOT);
  }

  @Override
  public Result run(Call call) throws IOException {
    MapFamily family = call.map().family();
    List<Assignment> parameters = call.map().assignments();
    List<String> varied =
        parameters.stream().filter(one -> !one.isSingle()).map(Assignment::name).toList();
    boolean stepped = parameters.stream().anyMatch(one -> one.count().isPresent());
    if (call.options().has(PLOT) && varied.size() == 1) {
      throw new BadInputException(
          "--plot draws a curve; write a second parameter as "
              + (stepped ? "NAME=LOW:HIGH, to solve for" : "NAME=LOW:HIGH:COUNT"));
    }
    Corners corners = Corners.of(family, parameters, call.find(SADDLE), call.workers());
    boolean listed = !call.options().has(OUT) && !call.options().has(PLOT);
    Result result =
        CornersReport.of(family, corners, listed).withTable("crease-plane-1", () -> corners);
    return varied.size() < 2
        ? result
        : result.withFigure(
            "plane", () -> CornersReport.plane(family, corners, varied.get(0), varied.get(1)));
  }
}
