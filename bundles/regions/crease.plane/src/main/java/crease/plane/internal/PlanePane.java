package crease.plane.internal;

import crease.charts.View;
import crease.cover.Coverings;
import crease.figure.Plane;
import crease.sweep.Measure;
import crease.sweep.Sweeps;
import crease.workbench.Content;
import crease.workbench.Pane;
import crease.workbench.Site;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The plane of parameters around the selection. */
@Component
public final class PlanePane implements Pane {
  private final Sweeps sweeps;
  private final Coverings coverings;
  private final View<Plane> view;

  private final Set<Timer> inSight = ConcurrentHashMap.newKeySet();

  @Activate
  public PlanePane(
      @Reference Sweeps sweeps,
      @Reference Coverings coverings,
      @Reference(target = "(crease.subject=Plane)") View<Plane> view) {
    this.sweeps = sweeps;
    this.coverings = coverings;
    this.view = view;
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      unbind = "measuresChanged")
  void measuresChanged(Measure measure) {
    inSight.forEach(timer -> SwingUtilities.invokeLater(timer::restart));
  }

  @Override
  public String name() {
    return "plane";
  }

  @Override
  public String title() {
    return "Parameter plane";
  }

  @Override
  public String description() {
    return "A measure over two parameters, in which to select, zoom and cover";
  }

  @Override
  public Content create(Site site) {
    return new PlaneContent(site, sweeps, coverings, view, inSight);
  }
}
