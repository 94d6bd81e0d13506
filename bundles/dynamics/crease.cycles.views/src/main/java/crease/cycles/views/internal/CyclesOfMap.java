package crease.cycles.views.internal;

import crease.analysis.Analysis;
import crease.charts.AnalysisView;
import crease.charts.View;
import crease.cycles.CycleList;
import crease.cycles.CycleSearch;
import crease.figure.Axes;
import crease.figure.MapStudy;
import crease.options.Option;
import crease.options.Options;
import crease.proof.Problem;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The view {@code cycles} of any map. Unless a period is given, it goes up to the longest period
 * that can be searched quickly.
 */
@Component(service = View.class)
public final class CyclesOfMap extends AnalysisView<CycleList> {
  static final String MAX_PERIOD = "max-period";
  private static final Option<Axes> AXES = Axes.option("the two variables to draw");
  private static final int WORDS = 5_000;
  private static final int PERIOD = 16;

  @Activate
  public CyclesOfMap(
      @Reference(target = "(" + Analysis.NAME_PROPERTY + "cycles)") Analysis analysis) {
    super(analysis, new CyclesView());
  }

  @Override
  public String description() {
    return "The cycles up to --max-period, or else the short ones, by stability";
  }

  @Override
  public List<Option<?>> options() {
    return super.options().stream()
        .filter(option -> List.of(MAX_PERIOD, AXES.name()).contains(option.name()))
        .<Option<?>>map(Option::optional)
        .toList();
  }

  @Override
  protected CycleList subject(MapStudy study, Options options) {
    if (!options.withPresets(options()).texts(MAX_PERIOD).isEmpty()) {
      return super.subject(study, options);
    }
    return quickly(study.problem(), PERIOD).along(options.find(AXES).orElse(Axes.ANY));
  }

  /** The cycles up to a period, or to the longest below that which can be searched quickly. */
  static CycleList quickly(Problem problem, int period) {
    return CycleSearch.of(problem.family(), problem.box()).quickly(WORDS, period);
  }
}
