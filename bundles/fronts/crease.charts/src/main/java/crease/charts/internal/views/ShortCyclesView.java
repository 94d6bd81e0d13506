package crease.charts.internal.views;

import crease.charts.View;
import crease.cycles.Census;
import crease.cycles.CycleStudy;
import crease.figure.MapStudy;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Component;

/** The view {@code cycles} for {@code plot}, which names no period. */
@Component
public final class ShortCyclesView implements View<MapStudy> {
  private static final int WORDS = 5_000;
  private static final int PERIOD = 16;

  @Override
  public String name() {
    return "cycles";
  }

  @Override
  public String description() {
    return "Every short cycle, by stability; 'cycles --plot' chooses the period";
  }

  @Override
  public Class<MapStudy> subjectType() {
    return MapStudy.class;
  }

  @Override
  public JFreeChart chart(MapStudy study) {
    Census census = Census.within(WORDS, PERIOD, Construction.map(study));
    return new CyclesView().chart(new CycleStudy(study.problem(), census));
  }
}
