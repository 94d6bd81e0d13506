package crease.diagrams.views.internal;

import crease.analysis.Analysis;
import crease.analysis.MapChoice;
import crease.charts.AnalysisView;
import crease.charts.View;
import crease.diagrams.OrbitDiagram;
import crease.diagrams.views.VariedParameter;
import crease.figure.Extent;
import crease.figure.MapStudy;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.options.Option;
import crease.options.Options;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The view {@code diagram} of any map, along one parameter. It is run afresh for a window. */
@Component(service = View.class)
public final class DiagramOfMap extends AnalysisView<OrbitDiagram> {

  private static final String STEPS = "steps";

  @Activate
  public DiagramOfMap(
      @Reference(target = "(" + Analysis.NAME_PROPERTY + "diagram)") Analysis analysis) {
    super(analysis, new OrbitDiagramView());
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(VariedParameter.OPTIONS.stream(), super.options().stream()).toList();
  }

  @Override
  protected OrbitDiagram subject(MapStudy study, Options options) {
    MapFamily family = study.problem().family();
    Optional<Extent> window = options.find(Extent.OPTION);
    ParameterBox along =
        VariedParameter.along(study.problem().box(), options, window.map(Extent::across));
    // A window may hold few of an orbit's points, so as many are kept as can be.
    boolean closeUp = window.flatMap(Extent::up).isPresent() && options.texts(STEPS).isEmpty();
    return subject(
        MapChoice.of(family, along),
        study,
        closeUp ? options.with(STEPS, Integer.toString(OrbitDiagram.mostKept(family))) : options);
  }
}
