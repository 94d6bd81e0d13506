package crease.diagrams.views.internal;

import crease.analysis.Analysis;
import crease.charts.AnalysisView;
import crease.charts.View;
import crease.diagrams.Basins;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The view {@code basins} of any map. */
@Component(service = View.class)
public final class BasinsOfMap extends AnalysisView<Basins> {

  @Activate
  public BasinsOfMap(
      @Reference(target = "(" + Analysis.NAME_PROPERTY + "basins)") Analysis analysis) {
    super(analysis, new BasinsView());
  }
}
