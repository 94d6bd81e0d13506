package crease.itests.plugin;

import crease.charts.HouseStyle;
import crease.charts.View;
import crease.exact.Rational;
import crease.figure.MapStudy;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** The whole of a third party's bundle: a view, which fails where tauR is 0. */
public final class ThirdPartyView implements BundleActivator, View<MapStudy> {
  @Override
  public void start(BundleContext context) {
    context.registerService(View.class, this, null);
  }

  @Override
  public void stop(BundleContext context) {}

  @Override
  public String name() {
    return "stranger";
  }

  @Override
  public String description() {
    return "An empty frame";
  }

  @Override
  public Class<MapStudy> subjectType() {
    return MapStudy.class;
  }

  @Override
  public JFreeChart chart(MapStudy study) {
    Rational tauR = study.problem().box().value("tauR");
    if (tauR.signum() == 0) {
      throw new IllegalStateException("a stranger's fault");
    }
    Range unit = new Range(0, 1);
    XYPlot plot = HouseStyle.plot(HouseStyle.axis("x", unit), HouseStyle.axis("y", unit));
    return HouseStyle.chart(plot, "Drawn at " + tauR, List.of());
  }
}
