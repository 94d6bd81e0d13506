package crease.diagrams.views.internal;

import crease.analysis.Analysis;
import crease.charts.AnalysisView;
import crease.charts.View;
import crease.diagrams.Trajectory;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The view {@code orbit} of any map. */
@Component(service = View.class)
public final class OrbitOfMap extends AnalysisView<Trajectory> {

  @Activate
  public OrbitOfMap(
      @Reference(target = "(" + Analysis.NAME_PROPERTY + "orbit)") Analysis analysis) {
    super(analysis, new TrajectoryView());
  }
}
