package crease.portrait.internal;

import crease.base.BadInputException;
import crease.certificate.Certificate;
import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.figure.MapStudy;
import crease.options.Option;
import crease.options.Options;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Prover;
import java.util.List;
import org.jfree.chart.JFreeChart;

/** A view that illustrates one condition of a certificate of polygons in the plane. */
abstract class ConditionView implements View<MapStudy> {
  private static final Option<Boolean> SHORT =
      Option.flag(ProofOptions.SHORT.name(), "draws the shortest certificate, with fewer cells");

  private final Prover prover;

  ConditionView(Prover prover) {
    this.prover = prover;
  }

  /** The picture of a certificate that proves chaos for a problem. */
  abstract JFreeChart chart(Problem problem, Certificate certificate, Options options);

  @Override
  public final Class<MapStudy> subjectType() {
    return MapStudy.class;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SHORT);
  }

  @Override
  public final JFreeChart chart(MapStudy study) {
    return chart(study, Options.NONE);
  }

  @Override
  public final JFreeChart chart(MapStudy study, Options options) {
    Problem problem = study.problem();
    List<String> variables = problem.family().variables();
    if (variables.size() != 2 || problem.kind() != Problem.Kind.PLANAR) {
      throw refusal("takes only piecewise-linear maps of two variables");
    }
    MapStudy asked =
        options.get(SHORT)
            ? new MapStudy(problem, study.options().withShortestCertificate(true))
            : study;
    ProofResult result = asked.certifiedProof(prover);
    if (result.proof().isEmpty()) {
      return HouseStyle.chart(
          PhasePlane.between(-1, 1, -1, 1).plot(new Drawing(), variables),
          "No certificate was found",
          List.of(Captions.map(problem), "Cells give no proof here: " + Captions.reason(result)));
    }
    Certificate certificate =
        result
            .proof()
            .get()
            .certificate()
            .orElseThrow(() -> refusal("draws polygons, and this proof has polytopes"));
    return chart(problem, certificate, options);
  }

  /** The fault of a map or a proof that this view cannot show. */
  final BadInputException refusal(String why) {
    return new BadInputException("the view %s %s; try 'cells'".formatted(name(), why));
  }
}
