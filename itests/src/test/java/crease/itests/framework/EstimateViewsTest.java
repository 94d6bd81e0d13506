package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;

import crease.charts.View;
import crease.figure.MapStudy;
import crease.figure.Table;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.options.Options;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of analyses as views of any map, with the options of those analyses. */
class EstimateViewsTest {
  @RegisterExtension final Felix felix = new Felix();
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "manifolds, a=1.7 b=0.5, Wu(L);Ws(R);attractor",
    "manifolds, a=1.7 b=0.5 --saddle LR, Wu(LR)",
    "manifolds, a=0.2 b=0.1, Nofixedpointisasaddle",
    "basins, a=3 b=0.5 --cells 20, diverges",
    "diagram, a=4 b=0.5, 3≤a≤5;allstartsdiverge",
    "orbit, a=3 b=0.5, divergesatstep;inpieceL"
  })
  void anyMapIsDrawnAndCalledAnEstimate(String view, String words, String texts)
      throws IOException {
    assertThat(text(view, words)).contains("(estimate)").contains(texts.split(";"));
  }

  @ParameterizedTest
  @CsvSource({
    "cobweb, logistic --from 0.2, Cobweb(estimate);nextx;step0",
    "portrait, skew-tent, Chaosisproved;cellsoftheproof;graphofthemap",
    "portrait, henon, Undecided;attractor(estimate)"
  })
  void aMapOfFormulasIsDrawnInItsOwnWay(String view, String words, String texts)
      throws IOException {
    assertThat(textOf(view, words)).contains(texts.split(";"));
  }

  /** Two tents of slope 1.9 stretch two directions, and z halves. */
  @Test
  void theCellsOfHyperchaosAreProjected() throws IOException {
    Path map = folder.resolve("tents.map");
    Files.writeString(map, "p' = 1 - 1.9*abs(p); q' = 1 - 1.9*abs(q); z' = z/2 + p");

    assertThat(textOf("cells", map + " --axes z,q"))
        .contains("inwhich2directionsgrow", "Hyperchaosisproved", "projectionfrom3dimensions");
  }

  @Test
  void thePortraitOfABoxShowsItsCellsAtOneScale() throws IOException {
    String box = "tauL=1.6 sigmaL=-0.3 deltaL=0.1 tauR=-1.7 sigmaR=-0.3 deltaR=0.1 mu=1:5";
    assertThat(textOf("portrait", "bcnf3 " + box))
        .contains("Chaosisproved", "cellsoftheproof", "projectionfrom3dimensions", "μ=3");
  }

  /** The fixed point of R has x = 1/(1 - tauR + sigmaR - deltaR), which is positive. */
  @Test
  void aCycleOfABoxIsSaidToBeThatOfItsCentre() throws IOException {
    String box = "tauL=0.5 sigmaL=0 deltaL=0.1 tauR=-0.5:-0.4 sigmaR=0 deltaR=0.1";
    assertThat(textOf("portrait", "bcnf3 " + box + " --axes y,z"))
        .contains("Atthecentreofthebox,stablefixedpoint(proved).Chaosbesideitisundecided.")
        .doesNotContain("cells", "(estimate)");
  }

  @Test
  void theAnglesGiveNoVerdictOnAMapThatCellsProve() throws IOException {
    assertThat(text("angles", "a=1.7 b=0.5"))
        .contains("Chaosisprovedbycells.Thesemapsgivenoproofhere")
        .doesNotContain("Undecided");
  }

  @Test
  void theViewOfCyclesTakesAPeriod() throws IOException {
    assertThat(text("cycles", "a=1.7 b=0.5 --max-period 3")).contains("Cyclesuptoperiod3");
  }

  @Test
  @SuppressWarnings("unchecked")
  void aViewOffersItsNumbersUnderItsOptions() throws Exception {
    View<MapStudy> orbit =
        felix.services(View.class).stream()
            .filter(view -> view.name().equals("orbit") && view.subjectType() == MapStudy.class)
            .findFirst()
            .orElseThrow();
    MapFamily lozi =
        felix.services(MapFamily.class).stream()
            .filter(family -> family.name().equals("lozi"))
            .findFirst()
            .orElseThrow();
    MapStudy study =
        new MapStudy(
            Problem.of(lozi, ParameterBox.parse(lozi, List.of("a=1.7", "b=0.5"))),
            ProofOptions.defaults());

    Table table = orbit.data(study, Options.NONE.with("steps", "2")).orElseThrow();

    assertThat(table.columns()).containsExactly("n", "x", "y", "piece");
    assertThat(table.rows()).hasSize(3).endsWith(List.of("2", "-0.7", "0.5", "L"));
  }

  /** The text of a figure, without spaces. */
  private String text(String view, String words) throws IOException {
    return textOf(view, "lozi " + words);
  }

  private String textOf(String view, String words) throws IOException {
    Path file = folder.resolve("figure.svg");
    felix.run("plot " + view + " --map " + words + " --out " + file);
    return Files.readString(file).replaceAll("<[^>]*>|\\s", "");
  }
}
