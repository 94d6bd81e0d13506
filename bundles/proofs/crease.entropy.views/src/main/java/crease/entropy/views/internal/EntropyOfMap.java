package crease.entropy.views.internal;

import crease.analysis.Analysis;
import crease.charts.AnalysisView;
import crease.charts.View;
import crease.entropy.EntropyPicture;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The view {@code entropy} of any map or box. */
@Component(service = View.class)
public final class EntropyOfMap extends AnalysisView<EntropyPicture> {
  @Activate
  public EntropyOfMap(
      @Reference(target = "(" + Analysis.NAME_PROPERTY + "entropy)") Analysis analysis) {
    super(analysis, new EntropyView());
  }
}
