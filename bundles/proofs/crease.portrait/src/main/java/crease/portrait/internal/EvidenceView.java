package crease.portrait.internal;

import crease.certificate.Certificate;
import crease.charts.Captions;
import crease.charts.View;
import crease.figure.Evidence;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Component;

/** The cells and cones of a saved certificate. */
@Component(property = "crease.subject=Evidence")
public final class EvidenceView implements View<Evidence> {

  @Override
  public String name() {
    return CertificateChart.NAME;
  }

  @Override
  public String description() {
    return "The cells and cones of a saved certificate";
  }

  @Override
  public Class<Evidence> subjectType() {
    return Evidence.class;
  }

  @Override
  public JFreeChart chart(Evidence evidence) {
    Certificate certificate = evidence.certificate();
    List<String> variables =
        CertificateChart.variables(certificate.formulas())
            .filter(names -> names.size() <= 2)
            .orElse(MapFamily.PLANAR_VARIABLES);
    return CertificateChart.of(
        PolygonCells.of(certificate, variables.size()),
        variables,
        Optional.empty(),
        Captions.map(certificate.family(), new ParameterBox(certificate.parameters())),
        evidence.note());
  }
}
