package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.NormalForm;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.shell.CommandFailure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;

/** Families, strategies and views come and go while the framework runs. */
class ProvidersTest {
  private static final String POINT = " tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2";
  private static final String PROVE = "prove --method induced" + POINT;

  @RegisterExtension final Felix felix = new Felix();

  @Test
  void everyBundleOfCreaseIsActive() {
    assertThat(felix.bundles())
        .filteredOn(bundle -> bundle.getSymbolicName().startsWith("crease."))
        .hasSizeGreaterThan(10)
        .allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
  }

  @ParameterizedTest
  @CsvSource({
    "crease.maps, maps, bcnf",
    "crease.induced, methods, induced",
    "crease.polytopes, methods, forms",
    "crease.charts, views, portrait"
  })
  void aListingFollowsItsProvider(String bundle, String command, String entry) throws Exception {
    String row = "(?m)^\\s*" + entry + "\\b";
    assertThat(felix.gogo(command).toString()).containsPattern(row);
    felix.stop(bundle);
    assertThat(answer(command)).doesNotContainPattern(row);
    felix.restore();
    assertThat(felix.gogo(command).toString()).containsPattern(row);
  }

  @ParameterizedTest
  @CsvSource({
    "crease.maps, crease.maps",
    "crease.induced, induced",
    "crease.cones, cone",
    "crease.verifier, crease.verifier"
  })
  void aProofNamesWhatIsMissingAndWorksAgainAfterARestart(String bundle, String missing)
      throws Exception {
    Map<String, Object> before = felix.fields(PROVE);
    felix.stop(bundle);
    assertThat(answer(PROVE)).contains(missing).doesNotContain("internal error");
    assertThatThrownBy(() -> felix.gogo(PROVE)).isInstanceOf(CommandFailure.class);
    felix.restore();
    assertThat(felix.fields(PROVE)).containsEntry("verdict", "chaos").isEqualTo(before);
  }

  @Test
  void aPlotNeedsTheChartsAndAProofDoesNot(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("angles.svg");
    String plot = "plot angles --out '" + file + "'" + POINT;
    felix.stop("crease.charts");
    assertThatThrownBy(() -> felix.gogo(plot)).hasMessageContaining("crease.charts");
    assertThat(folder).isEmptyDirectory();
    assertThat(felix.fields(PROVE)).containsEntry("verdict", "chaos");
    felix.restore();
    felix.gogo(plot);
    assertThat(file).content().contains("<svg");
  }

  @Test
  void aNewFamilyServesProofsAndTablesUntilItLeaves(@TempDir Path folder) throws Exception {
    Path points = Files.writeString(folder.resolve("in.csv"), "t\n-1.4\n-0.7\n");
    Path out = folder.resolve("out.csv");
    felix.register(MapFamily.class, new PapersLine());
    assertThat(felix.fields("prove --method induced --map line t=0"))
        .containsEntry("pMin", 2)
        .containsEntry("pMax", 6);
    felix.gogo("prove --method induced --map line --points '" + points + "' --out '" + out + "'");
    assertThat(out).content().contains("\n-1.4,chaos,", "\n-0.7,undecided,");
    felix.restore();
    assertThatThrownBy(() -> felix.gogo("prove --map line t=0")).hasMessageContaining("'line'");
  }

  /** What a command says, whether or not it fails. */
  private String answer(String line) throws Exception {
    try {
      return felix.gogo(line).toString();
    } catch (CommandFailure failure) {
      return failure.getMessage();
    }
  }

  /** The line through the paper's three examples. */
  private static final class PapersLine implements MapFamily {
    @Override
    public String name() {
      return "line";
    }

    @Override
    public String description() {
      return "The normal form with only tauR free";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.required("t", "tauR"));
    }

    @Override
    public PiecewiseMap at(ParameterBox point) {
      return new NormalForm(
              Rational.of(27, 20),
              Rational.of(1, 5),
              point.value("t"),
              Rational.of(2),
              Rational.ONE)
          .map();
    }
  }
}
