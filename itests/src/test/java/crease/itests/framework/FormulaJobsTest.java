package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.mapfile.FormulaFamily;
import crease.model.MapFamily;
import crease.shell.Result;
import crease.sweep.Shortcut;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Maps that are written as formulas, and irrational values, in the jobs. */
class FormulaJobsTest {
  private static final String LOZI = "x' = 1 - a*abs(x) + y; y' = b*x; a = sqrt( 3 )";

  @RegisterExtension final Felix felix = new Felix();
  @TempDir Path folder;

  /** Runs a line in which the word LOZI stands for its formulas, and a word @NAME for a file. */
  private Map<String, Object> run(String line) {
    List<String> words =
        Stream.of(line.split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .map(word -> word.equals("LOZI") ? LOZI : word)
            .toList();
    return ((Result) felix.call(words.get(0), words.subList(1, words.size()))).fields();
  }

  @Test
  void aSweepKeepsItsFormulasWhenItIsResumed() throws Exception {
    run("sweep --map LOZI b=0.1:0.2:2 --out @kept");
    run("sweep --resume @kept --out @rows.csv");
    assertThat(Files.readAllLines(folder.resolve("rows.csv")))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("a,b,verdict,"),
            row -> assertThat(row).startsWith("sqrt(3),0.1,chaos,"),
            row -> assertThat(row).startsWith("sqrt(3),0.2,chaos,"));
  }

  /** The value is 0, where the five steps do not apply; a rational near it may well be positive. */
  @Test
  void aShortcutIsNotAskedAboutAnIrrationalValue() {
    felix.register(
        Shortcut.class,
        (family, options, readings) -> Arrays.fill(readings.outcomes(), Shortcut.CHAOS));
    assertThat(run("sweep tauL=1.35 tauR=-1.4 deltaL=sin(pi) deltaR=2 --method induced"))
        .extractingByKey("counts", InstanceOfAssertFactories.MAP)
        .containsEntry("chaos", 0L);
  }

  @Test
  void anIrrationalValueIsNoSideOfACovering() {
    run("cover --map LOZI b=0.1:0.125 --resolution 0.02 --out @cover");
    assertThat(run("check @cover"))
        .containsEntry("valid", true)
        .containsEntry("wholeBox", true)
        .containsEntry("totalVolume", new BigDecimal("0.025"))
        .containsEntry("parameters", Map.of("a", "sqrt(3)", "b", "0.1:0.125"));
  }

  @Test
  void theTheoremOfACoveringQuotesItsFormulasAndIsWordedForTheLine() {
    run("cover --map skew-tent a=1.2:1.3 --out @cover");
    Object report = felix.call("check", List.of(folder.resolve("cover").toString()));
    assertThat(report.toString().replace('\n', ' ')).contains("given by x' = if(", "(f^n)'(x)");
  }

  @Test
  void aTableTakesFormulasAndKeepsAnErrorToItsRow() throws Exception {
    Files.writeString(folder.resolve("in.csv"), "b\n1/pi\n2pi\n");
    run("prove --map LOZI --points @in.csv --out @out.csv");
    assertThat(Files.readAllLines(folder.resolve("out.csv")))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("b,verdict,reason,"),
            row -> assertThat(row).startsWith("1/pi,chaos,"),
            row -> assertThat(row).startsWith("2pi,error,").contains("write 2*pi"));
  }

  /** The determinant is b everywhere, so the exponents add up to ln b. */
  @Test
  void aPlugInGivesANonlinearFamilyOfThreeVariables() {
    felix.register(
        MapFamily.class,
        new FormulaFamily(
            "henon", "Takes the gallery's name", "x' = a - y^2 - b*z; y' = x; z' = y; a = 1.76"));
    List<?> exponents = (List<?>) run("lyapunov --map henon b=0.1 --steps 1e4").get("exponents");
    assertThat(exponents).hasSize(3);
    assertThat(exponents.stream().mapToDouble(one -> ((Number) one).doubleValue()).sum())
        .isCloseTo(Math.log(0.1), within(1e-3));
  }
}
