package crease.portrait.internal;

import crease.certificate.polytope.PolytopeCertificate;
import crease.charts.Captions;
import crease.charts.View;
import crease.figure.Axes;
import crease.figure.PolytopeEvidence;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Component;

/** The cells of a saved certificate of polytopes, in its first two variables. */
@Component(property = "crease.subject=PolytopeEvidence")
public final class PolytopeEvidenceView implements View<PolytopeEvidence> {

  @Override
  public String name() {
    return CertificateChart.NAME;
  }

  @Override
  public String description() {
    return "The cells of a saved certificate of polytopes, in its first two variables";
  }

  @Override
  public Class<PolytopeEvidence> subjectType() {
    return PolytopeEvidence.class;
  }

  @Override
  public JFreeChart chart(PolytopeEvidence evidence) {
    PolytopeCertificate certificate = evidence.certificate();
    PolytopeCertificate.Subject subject = certificate.subject();
    int n = certificate.dimension();
    List<String> variables =
        CertificateChart.variables(subject.formulas())
            .filter(names -> names.size() == n)
            .orElse(
                n == 2
                    ? MapFamily.PLANAR_VARIABLES
                    : IntStream.rangeClosed(1, n).mapToObj(a -> "x" + a).toList());
    return CertificateChart.of(
        new PolytopeCells(certificate, variables, Axes.ANY.plane(variables)).sketch(true),
        variables,
        certificate.chart().collision(),
        Captions.map(subject.family(), new ParameterBox(subject.parameters())),
        evidence.note());
  }
}
