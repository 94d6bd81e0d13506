package crease.cycles.views.internal;

import crease.analysis.Analysis;
import crease.charts.Drawing;
import crease.charts.Palette;
import crease.charts.PhaseLayer;
import crease.cycles.CycleList;
import crease.cycles.Stability;
import crease.figure.MapStudy;
import crease.options.Option;
import crease.options.Options;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import java.awt.Color;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The short cycles, over a portrait. */
@Component
public final class CyclesLayer implements PhaseLayer {
  /** More cycles would hide the attractor that they lie in. */
  private static final int USUAL_PERIOD = 6;

  private static final Option<Integer> MAX_PERIOD =
      Option.whole(CyclesOfMap.MAX_PERIOD, "the longest period in the layer of cycles", 1, 100);

  private final CyclesOfMap cycles;

  @Activate
  public CyclesLayer(
      @Reference(target = "(" + Analysis.NAME_PROPERTY + "cycles)") Analysis analysis) {
    cycles = new CyclesOfMap(analysis);
  }

  @Override
  public String name() {
    return "cycles";
  }

  @Override
  public String description() {
    return "The short cycles, by stability";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MAX_PERIOD);
  }

  @Override
  public Optional<String> draw(Drawing drawing, Space space, Options options) {
    Problem problem = Problem.of(space.family(), space.point());
    CycleList list =
        options.has(MAX_PERIOD)
            ? cycles.subject(
                new MapStudy(problem, ProofOptions.defaults()), options.only(options()))
            : CyclesOfMap.quickly(problem, USUAL_PERIOD);
    CyclesView.drawCycles(
        drawing,
        new CyclePlane(space.family(), space.point(), space.variables()),
        list,
        CyclesLayer::colour);
    return Optional.of(
        "Cycles are shown up to period %s%s."
            .formatted(
                list.maxPeriod(), CyclesView.isComplete(list) ? "" : ", and some may be missing"));
  }

  /** Not the colours that the portrait gives to attractors, lest a saddle be taken for one. */
  private static Color colour(Stability stability) {
    return switch (stability) {
      case STABLE -> Palette.DARK_GREY;
      case SADDLE -> Palette.LIGHT_GREY;
      case REPELLING -> Palette.YELLOW;
      case NONHYPERBOLIC -> Palette.GREY;
      case UNDECIDED -> Palette.ORANGE;
    };
  }
}
