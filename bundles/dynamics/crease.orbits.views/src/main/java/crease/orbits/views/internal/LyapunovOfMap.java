package crease.orbits.views.internal;

import crease.analysis.Analysis;
import crease.charts.AnalysisView;
import crease.charts.View;
import crease.orbits.SpectrumHistory;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The view {@code lyapunov} of any map. */
@Component(service = View.class)
public final class LyapunovOfMap extends AnalysisView<SpectrumHistory> {

  @Activate
  public LyapunovOfMap(
      @Reference(target = "(" + Analysis.NAME_PROPERTY + "lyapunov)") Analysis analysis) {
    super(analysis, new ConvergenceView());
  }
}
