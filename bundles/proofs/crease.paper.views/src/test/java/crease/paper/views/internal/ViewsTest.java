package crease.paper.views.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.charts.View;
import crease.charts.internal.export.Format;
import crease.charts.internal.export.Page;
import crease.figure.MapStudy;
import crease.maps.internal.NormalFormFamily;
import crease.model.MapFamily;
import crease.model.NormalForm;
import crease.model.ParameterBox;
import crease.options.Option;
import crease.portrait.internal.PortraitView;
import crease.proof.Attempt;
import crease.proof.ConeStrategy;
import crease.proof.Findings;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Prover;
import crease.proof.Strategy;
import crease.proof.TrappingStrategy;
import crease.proof.Verdict;
import java.awt.geom.Point2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ViewsTest {
  /** A prover that proves nothing: a view must draw the construction all the same. */
  private record UndecidedProver(
      List<TrappingStrategy> methods, List<ConeStrategy> cones, List<Option<?>> options)
      implements Prover {
    @Override
    public ProofResult prove(Problem problem, ProofOptions options) {
      Attempt attempt =
          new Attempt(
              "induced",
              Verdict.UNDECIDED,
              Optional.of("no $proof"),
              Optional.empty(),
              Findings.NONE);
      return new ProofResult(problem, List.of(attempt), Optional.empty());
    }

    @Override
    public List<Strategy> strategies(ProofOptions options) {
      return List.of();
    }

    @Override
    public List<String> fieldNames(ProofOptions options) {
      return ProofResult.COMMON_FIELDS;
    }
  }

  private static final Prover PROVER = new UndecidedProver(List.of(), List.of(), List.of());
  private static final Map<String, View<MapStudy>> VIEWS =
      Stream.of(portrait(), new AnglesView(PROVER), new PreimagesView(), new ExcursionsView())
          .collect(Collectors.toMap(View::name, view -> view));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          portrait  | 1.35 0.2 0 2     | F(Ω);f(S);f(T);F(S);F(T);U;V;attractor(estimate);τL=1.35
          portrait  | 1.35 0.2 -0.7 2  | F(Ω);cycleofperiod5(estimate);Undecided:no$proof
          portrait  | 1.35 0.2 -2 2    | T=V;p=1,thenearestmiss
          portrait  | 3 0.2 -3 2       | divergingorbit(estimate)
          portrait  | 1.7 -0.5 -1.7 -0.5 | attractor(estimate)
          angles    | 1 0.2 -1.2 2     | Gp,q(θ);Hp,q(θ);p=1;p=3;q=1;q=2;J;unstableangle
          angles    | 1.35 0.2 -0.7 2  | p=2;p=4;failsstep3;Thesemapsgivenoproofhere:
          angles    | 3 0.2 -3 2       | ofthepieces;AL;AR
          angles    | 1.7 -0.5 -1.7 0  | ofthepieces;AL;AR
          portrait  | 0.5 1 -1.1 1     | aboundedorbit(estimate)
          preimages | 1.7 -0.5 -1.7 -0.5 | D1;D2
          preimages | 1 0.2 -1.2 2 0   | D1
          preimages | 1.1 0.4 0.4 2    | D1;D2;D3;D4;D5;D6;p*=6
          excursions | 1 0.6 1.2 1.2   | ΨL;ΨR;Δ3;Δ4;Δ5
          excursions | 3 0.2 -3 2      | givesnoΩ
          preimages | 1 1 -1 2         | D1;D2;p*=2
          preimages | 1.35 0.2 0 2     | D6;p*=∞;edgeofΩ
          """)
  void showsWhatWasReached(String view, String parameters, String texts) throws IOException {
    assertThat(text(view, parameters)).contains(texts.split(";"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1e300 1e300 -1e300 1e300",
        "1e-300 1e-300 1e-300 1e-300 1e-300",
        "0.5 1e-9 -1e9 1 1e300"
      })
  void extremeParametersAreDrawn(String parameters) throws IOException {
    ProofOptions brief = ProofOptions.defaults().withBudget("max-p", 3).withBudget("max-q", 5);
    for (String view : VIEWS.keySet()) {
      assertThat(text(view, study(parameters, brief))).contains("bcnf");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"angles", "preimages", "excursions"})
  void aRangeOfMapsIsRefused(String view) {
    assertThatThrownBy(() -> text(view, "1:2 0.2 -1.2 2"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is a range");
  }

  @Test
  void pointsAreDrawnInTheMapsOwnPlane() {
    // With pMin = 1, T is (0, -1) in the normal form; mu = -2 swaps the sides and scales by -2.
    Construction swapped =
        Construction.of(study("-1.4 2 1.35 0.2 -2", ProofOptions.defaults())).orElseThrow();
    assertThat(new TrapSketch(swapped).points()).containsEntry("$T$", new Point2D.Double(0, 2));
  }

  @Test
  void excursionsAreThoseOfThePapersFifthFigure() {
    MapStudy study = study("1 0.6 1.2 1.2", ProofOptions.defaults());
    Excursions excursions =
        new Excursions(Construction.of(study).orElseThrow().search().omega().orElseThrow());

    // With pMin = 2 and pMax = 3, the orbits of T and S give 3 and 4 corners.
    assertThat(excursions.left()).hasSize(7).allMatch(NormalForm.LEFT::contains);
    assertThat(excursions.right()).allMatch(NormalForm.RIGHT::contains);
    assertThat(excursions.landingBySteps()).extracting(ExitTimeBand::p).containsExactly(3, 4, 5);
  }

  private static PortraitView portrait() {
    PortraitView portrait = new PortraitView(PROVER);
    portrait.addSketcher(new OmegaSketcher());
    return portrait;
  }

  /** The text of the figure, without spaces. */
  private static String text(String view, String parameters) throws IOException {
    return text(view, study(parameters, ProofOptions.defaults()));
  }

  private static String text(String view, MapStudy study) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Format.PDF.write(new Page(VIEWS.get(view).chart(study), 432, 432), bytes);
    try (PDDocument pdf = Loader.loadPDF(bytes.toByteArray())) {
      return new PDFTextStripper().getText(pdf).replaceAll("\\s", "");
    }
  }

  private static MapStudy study(String parameters, ProofOptions options) {
    List<String> names = List.of("tauL", "deltaL", "tauR", "deltaR", "mu");
    String[] values = parameters.split(" ", -1);
    List<String> words =
        IntStream.range(0, values.length).mapToObj(i -> names.get(i) + "=" + values[i]).toList();
    MapFamily family = new NormalFormFamily();
    return new MapStudy(Problem.of(family, ParameterBox.parse(family, words)), options);
  }
}
