package crease.boundaries.internal;

import crease.base.Workers;
import crease.figure.Overlay;
import crease.figure.Plane;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.options.Option;
import crease.options.Options;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The curves of {@code boundaries} over the picture of a sweep or a covering. */
@Component
public final class BoundariesOverlay implements Overlay {
  @Override
  public String name() {
    return BoundariesAnalysis.NAME;
  }

  @Override
  public String description() {
    return "Where a cycle is born or loses stability, and where the five steps fail";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Boundaries.CYCLE, Boundaries.FIVE_STEPS);
  }

  @Override
  public List<Plane.Curve> curves(
      MapFamily family, List<Assignment> grid, String across, Options options, Workers workers) {
    ParameterBox box = ParameterBox.of(grid).rounded();
    String up = box.ranged().stream().filter(name -> !name.equals(across)).findAny().orElseThrow();
    Slice slice = new Slice(box, across, up, Boundaries.USUAL_CELLS);
    return Boundaries.of(family, slice, options, workers).drawn();
  }
}
