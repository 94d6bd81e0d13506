package crease.unfolding.views.internal;

import crease.analysis.Analysis;
import crease.analysis.MapChoice;
import crease.base.BadInputException;
import crease.charts.AnalysisView;
import crease.charts.View;
import crease.diagrams.views.VariedParameter;
import crease.figure.MapStudy;
import crease.model.ParameterBox;
import crease.options.Option;
import crease.options.Options;
import crease.unfolding.UnfoldingDiagram;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The view {@code unfold} of a map that has one range, or is given one by the options. */
@Component(service = View.class)
public final class UnfoldingOfMap extends AnalysisView<UnfoldingDiagram> {
  @Activate
  public UnfoldingOfMap(
      @Reference(target = "(" + Analysis.NAME_PROPERTY + "unfold)") Analysis analysis) {
    super(analysis, new UnfoldingView());
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(VariedParameter.OPTIONS.stream(), super.options().stream()).toList();
  }

  @Override
  protected UnfoldingDiagram subject(MapStudy study, Options options) {
    if (options.only(VariedParameter.OPTIONS).equals(Options.NONE)) {
      if (study.problem().box().ranged().size() != 1) {
        throw new BadInputException(
            "unfold varies one parameter; set --parameter and --range to where a collision may be");
      }
      return super.subject(study, options);
    }
    ParameterBox along = VariedParameter.along(study.problem().box(), options, Optional.empty());
    return subject(MapChoice.of(study.problem().family(), along), study, options);
  }
}
