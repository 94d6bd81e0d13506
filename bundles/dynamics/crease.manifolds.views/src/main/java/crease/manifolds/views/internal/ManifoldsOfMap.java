package crease.manifolds.views.internal;

import crease.analysis.Analysis;
import crease.charts.AnalysisView;
import crease.charts.View;
import crease.manifolds.Manifolds;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The view {@code manifolds} of any map. */
@Component(service = View.class)
public final class ManifoldsOfMap extends AnalysisView<Manifolds> {

  @Activate
  public ManifoldsOfMap(
      @Reference(target = "(" + Analysis.NAME_PROPERTY + "manifolds)") Analysis analysis) {
    super(analysis, new ManifoldsView());
  }
}
