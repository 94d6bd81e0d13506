package crease.charts.internal.views;

import static org.assertj.core.api.Assertions.assertThat;

import crease.charts.View;
import crease.charts.internal.export.Format;
import crease.charts.internal.export.Page;
import crease.figure.MapStudy;
import crease.figure.Table;
import crease.maps.internal.LoziFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateViewsTest {
  private static final Map<String, View<MapStudy>> VIEWS =
      Stream.<View<MapStudy>>of(
              new ManifoldsView.OfStudy(),
              new BasinsView.OfStudy(),
              new OrbitDiagramView.OfStudy(),
              new TrajectoryView.OfStudy())
          .collect(Collectors.toMap(View::name, view -> view));

  @ParameterizedTest
  @CsvSource({
    "manifolds, a=1.7 b=0.5, Wu(L);Ws(R);attractor",
    "manifolds, a=0.2 b=0.1, Nofixedpointisasaddle",
    "basins, a=3 b=0.5, diverges",
    "diagram, a=4 b=0.5, 3≤a≤5;allstartsdiverge",
    "orbit, a=3 b=0.5, divergesatstep;inpieceL"
  })
  void anyMapIsDrawnAndCalledAnEstimate(String view, String parameters, String words)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Format.PDF.write(new Page(VIEWS.get(view).chart(study(parameters)), 432, 432), bytes);

    try (PDDocument pdf = Loader.loadPDF(bytes.toByteArray())) {
      assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s", ""))
          .contains("(estimate)")
          .contains(words.split(";"));
    }
  }

  @Test
  void aViewOffersItsNumbers() {
    Table table = VIEWS.get("orbit").data(study("a=1.7 b=0.5")).orElseThrow();

    assertThat(table.columns()).containsExactly("n", "x", "y", "piece");
    assertThat(table.rows()).contains(List.of("2", "-0.7", "0.5", "L"));
  }

  private static MapStudy study(String parameters) {
    MapFamily lozi = new LoziFamily();
    return new MapStudy(
        Problem.of(lozi, ParameterBox.parse(lozi, List.of(parameters.split(" ")))),
        ProofOptions.defaults());
  }
}
