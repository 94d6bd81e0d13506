package crease.diagrams.views.internal;

import crease.analysis.Analysis;
import crease.analysis.MapChoice;
import crease.charts.AnalysisView;
import crease.charts.View;
import crease.diagrams.OrbitDiagram;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.MapStudy;
import crease.model.Assignment;
import crease.model.ParameterBox;
import crease.options.Options;
import java.math.RoundingMode;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The view {@code diagram} of any map: along its first range, or else about its first parameter.
 */
@Component(service = View.class)
public final class DiagramOfMap extends AnalysisView<OrbitDiagram> {

  @Activate
  public DiagramOfMap(
      @Reference(target = "(" + Analysis.NAME_PROPERTY + "diagram)") Analysis analysis) {
    super(analysis, new OrbitDiagramView());
  }

  @Override
  protected OrbitDiagram subject(MapStudy study, Options options) {
    return subject(
        MapChoice.of(study.problem().family(), alongOne(study.problem().box())), study, options);
  }

  /**
   * Keeps the box's first range and fixes the others at their centres. For a point, the first
   * parameter v gets the range v ± max(|v|, 1)/4.
   */
  private static ParameterBox alongOne(ParameterBox box) {
    Optional<String> varied =
        box.assignments().stream()
            .filter(one -> box.isSingle() || !one.isSingle())
            .map(Assignment::name)
            .findFirst();
    if (varied.isEmpty()) {
      return box;
    }
    Interval range = box.range(varied.get());
    if (box.formulas().containsKey(varied.get())) {
      range = Interval.of(Rational.of(range.middle().round(3, RoundingMode.HALF_EVEN)));
    }
    Rational reach =
        box.isSingle() ? range.low().abs().max(Rational.ONE).over(Rational.of(4)) : Rational.ZERO;
    return box.exactCentre()
        .with(varied.get(), new Interval(range.low().minus(reach), range.high().plus(reach)));
  }
}
