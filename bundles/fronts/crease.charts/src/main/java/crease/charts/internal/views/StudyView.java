package crease.charts.internal.views;

import crease.charts.View;
import crease.exact.Point;
import crease.figure.MapStudy;
import crease.figure.Subject;
import crease.figure.Table;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.JFreeChart;

/** Offers the view of an analysis for any map, by making the analysis with preset options. */
abstract class StudyView<S extends Subject & Table> implements View<MapStudy> {
  private final View<S> view;

  StudyView(View<S> view) {
    this.view = view;
  }

  abstract S analyse(MapFamily family, ParameterBox box, List<Point> starts);

  @Override
  public final String name() {
    return view.name();
  }

  @Override
  public final String description() {
    return view.description();
  }

  @Override
  public final Class<MapStudy> subjectType() {
    return MapStudy.class;
  }

  @Override
  public final JFreeChart chart(MapStudy study) {
    return view.chart(analyse(study));
  }

  @Override
  public final Optional<Table> data(MapStudy study) {
    return Optional.of(analyse(study));
  }

  @Override
  public final Dimension size() {
    return view.size();
  }

  private S analyse(MapStudy study) {
    return analyse(study.problem().family(), study.problem().box(), study.options().starts());
  }
}
