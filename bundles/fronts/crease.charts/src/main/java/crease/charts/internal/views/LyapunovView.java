package crease.charts.internal.views;

import crease.charts.View;
import crease.exact.Point;
import crease.figure.MapStudy;
import crease.orbits.Convergence;
import crease.orbits.Lyapunov;
import crease.orbits.RoundedMap;
import crease.proof.Problem;
import java.awt.Dimension;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Component;

/** The {@link ConvergenceView} of a map, over the usual number of steps. */
@Component
public final class LyapunovView implements View<MapStudy> {
  private final ConvergenceView view = new ConvergenceView();

  @Override
  public String name() {
    return view.name();
  }

  @Override
  public String description() {
    return view.description();
  }

  @Override
  public Class<MapStudy> subjectType() {
    return MapStudy.class;
  }

  @Override
  public Dimension size() {
    return view.size();
  }

  @Override
  public JFreeChart chart(MapStudy study) {
    Problem problem = study.problem();
    RoundedMap map = RoundedMap.fitted(problem.family().at(problem.box()));
    Optional<Point> start = study.options().starts().stream().findFirst();
    return view.chart(
        Convergence.of(
            problem, Lyapunov.run(map, start, Lyapunov.USUAL_SKIPPED, Lyapunov.USUAL_STEPS)));
  }
}
