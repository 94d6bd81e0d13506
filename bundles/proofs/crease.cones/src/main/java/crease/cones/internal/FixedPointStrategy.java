package crease.cones.internal;

import crease.cones.ConeSearch;
import crease.proof.CommonCone;
import crease.proof.ConeOutcome;
import crease.proof.ConeStrategy;
import crease.proof.Findings;
import crease.proof.MatrixGraph;
import crease.proof.ProofOptions;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Proposes the cone of steps 3 to 5, one for the whole graph. */
@Component
public final class FixedPointStrategy implements ConeStrategy {
  @Override
  public String name() {
    return "fixed-points";
  }

  @Override
  public String description() {
    return "One cone, spanned by the stable fixed points of the angle maps (steps 3 to 5)";
  }

  @Override
  public int rank() {
    return 100;
  }

  @Override
  public List<String> fieldNames() {
    return FixedPointReport.FIELDS;
  }

  @Override
  public ConeOutcome propose(MatrixGraph graph, ProofOptions options) {
    if (graph.edges().stream().allMatch(edge -> edge.matrices().isEmpty())) {
      return new ConeOutcome.Stopped("the region has no word to span a cone", Findings.NONE);
    }
    ConeSearch search = ConeSearch.run(graph);
    Optional<CommonCone> cone = search.widened();
    FixedPointReport report = new FixedPointReport(search, cone);
    return cone.isPresent()
        ? new ConeOutcome.Proposed(cone.get(), report.findings())
        : new ConeOutcome.Hopeless(report.reason(), report.findings());
  }
}
