package crease.sweep.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import crease.analysis.Analysis;
import crease.base.Services;
import crease.sweep.Measure;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Registers a measure for each analysis that has numbers, for as long as that analysis is running.
 */
@Component(service = {})
public final class AnalysisMeasures {
  private final BundleContext context;
  private final Map<Analysis, ServiceRegistration<Measure>> registrations =
      new ConcurrentHashMap<>();

  @Activate
  public AnalysisMeasures(BundleContext context) {
    this.context = context;
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addAnalysis(Analysis analysis) {
    if (!analysis.numbers().isEmpty()) {
      Measure measure = new AnalysisMeasure(analysis, Services.seenBy(AnalysisMeasures.class));
      registrations.put(analysis, context.registerService(Measure.class, measure, null));
    }
  }

  void removeAnalysis(Analysis analysis) {
    Optional.ofNullable(registrations.remove(analysis)).ifPresent(ServiceRegistration::unregister);
  }
}
