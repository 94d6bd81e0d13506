package crease.cycles.views.internal;

import crease.analysis.Analysis;
import crease.charts.AnalysisView;
import crease.charts.View;
import crease.cycles.Census;
import crease.cycles.CycleStudy;
import crease.figure.MapStudy;
import crease.options.Option;
import crease.options.Options;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The view {@code cycles} of any map. Unless a period is given, it goes up to the longest period
 * that can be searched quickly.
 */
@Component(service = View.class)
public final class CyclesOfMap extends AnalysisView<CycleStudy> {
  private static final String MAX_PERIOD = "max-period";
  private static final int WORDS = 5_000;
  private static final int PERIOD = 16;

  @Activate
  public CyclesOfMap(
      @Reference(target = "(" + Analysis.NAME_PROPERTY + "cycles)") Analysis analysis) {
    super(analysis, new CyclesView());
  }

  @Override
  public String description() {
    return "Every cycle up to --max-period, or else every short one, by stability";
  }

  @Override
  public List<Option<?>> options() {
    return super.options().stream()
        .filter(option -> option.name().equals(MAX_PERIOD))
        .<Option<?>>map(Option::optional)
        .toList();
  }

  @Override
  protected CycleStudy subject(MapStudy study, Options options) {
    return options.withPresets(options()).texts(MAX_PERIOD).isEmpty()
        ? new CycleStudy(study.problem(), Census.within(WORDS, PERIOD, study.map()))
        : super.subject(study, options);
  }
}
