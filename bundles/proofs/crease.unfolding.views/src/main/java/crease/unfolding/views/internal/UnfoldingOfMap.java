package crease.unfolding.views.internal;

import crease.analysis.Analysis;
import crease.charts.AnalysisView;
import crease.charts.View;
import crease.unfolding.UnfoldingDiagram;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The view {@code unfold} of a map that has one range. */
@Component(service = View.class)
public final class UnfoldingOfMap extends AnalysisView<UnfoldingDiagram> {
  @Activate
  public UnfoldingOfMap(
      @Reference(target = "(" + Analysis.NAME_PROPERTY + "unfold)") Analysis analysis) {
    super(analysis, new UnfoldingView());
  }
}
