package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.claims.CertificateChecker;
import crease.claims.Decision;
import crease.options.Option;
import crease.shell.ExitStatus;
import crease.shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A claim that no part of Crease knows is proved, checked and covered, and is never taken for
 * chaos.
 */
class ClaimsTest {
  private static final String PROVE = "prove --claim lipschitz --map lozi b=0.5 ";
  private static final String COVER =
      "cover --claim lipschitz --map lozi a=0:2 b=0.5 --resolution 0.25 --out ";

  @RegisterExtension final Felix felix = new Felix();
  private final LipschitzClaim claim = new LipschitzClaim();
  @TempDir Path folder;

  @BeforeEach
  void register() {
    claim.registerIn(felix);
  }

  @Test
  void itsCertificateIsWrittenAndChecked() {
    Path file = folder.resolve("c.json");
    Result proof = felix.run(PROVE + "a=1.5 --bound 2.5 --certificate " + file);
    assertThat(proof.fields())
        .containsEntry("verdict", "lipschitz")
        .containsEntry("bound", "2.5")
        .containsKey("parameters");
    assertThat(proof.toString()).contains("It stretches by at most 2.5.");
    assertThat(felix.run("check " + file).fields())
        .containsEntry("valid", true)
        .containsEntry("proves", "lipschitz");
  }

  @Test
  void whatTheCheckerRefusesIsUndecided() {
    Result result = felix.run(PROVE + "a=1.5");
    assertThat(result.exitStatus()).isEqualTo(ExitStatus.NEGATIVE);
    assertThat(result.fields()).containsEntry("verdict", "undecided");
    assertThat(result.fields().get("reason")).asString().contains("a row is too long");
  }

  @ParameterizedTest
  @CsvSource({
    "a=1.5, a=0.5, other maps",
    "lipschitz/1, chaos-certificate/1, not of the format",
    "bound, bond, cannot be read"
  })
  void aSearchCannotPassOffAnotherCertificate(String from, String to, String reason) {
    claim.fault = text -> text.replace(from, to);
    assertThat(felix.run(PROVE + "a=1.5").fields())
        .containsEntry("verdict", "undecided")
        .extractingByKey("reason")
        .asString()
        .contains(reason);
  }

  @ParameterizedTest
  @CsvSource({"false, lipschitz", "true, chaos", "true, undecided"})
  void aVerdictThatBeliesItsDecisionIsThePlugInsMistake(boolean proved, String verdict) {
    claim.decision =
        Optional.of(
            new Decision(
                proved,
                crease.analysis.Result.of(Map.of("verdict", verdict), () -> ""),
                Optional.empty()));
    assertThatThrownBy(() -> felix.run(PROVE + "a=1"))
        .hasMessageContainingAll("the plug-in crease.itests failed", "its verdict is " + verdict);
  }

  @Test
  void aClaimThatDecidesByItselfCannotHideItsName() {
    Map<String, Object> fields = Map.of("verdict", "lipschitz", "trustedPlugIns", List.of());
    claim.decision =
        Optional.of(
            new Decision(true, crease.analysis.Result.of(fields, () -> ""), Optional.empty()));
    assertThat(felix.run(PROVE + "a=1").fields())
        .containsEntry("trustedPlugIns", List.of("crease.itests"))
        .containsEntry("map", "lozi");
  }

  @Test
  void aCertificateMustNameTheFamilyThatIsGiven() throws IOException {
    Path file = folder.resolve("c.json");
    felix.run(PROVE + "a=0.5 --certificate " + file);
    Files.writeString(file, Files.readString(file).replace("lozi", "bcnf"));
    assertThat(felix.run("check --map lozi " + file).fields()).containsEntry("valid", false);
  }

  @Test
  void aClaimsOptionCannotDisplaceOneOfTheCommand() {
    claim.options = List.of(Option.flag("out", "clashes"), Option.flag("certificate", "clashes"));
    Path file = folder.resolve("c.json");
    assertThat(felix.run("prove --map lozi a=1.7 b=0.5 --certificate " + file).fields())
        .containsEntry("certificates", 1L);
    assertThat(felix.run("cover --map lozi a=1.7:1.71 b=0.3 --out " + folder.resolve("c")).fields())
        .containsEntry("wholeBox", true);
  }

  @Test
  void aNullFromAPlugInIsNoInternalError() {
    claim.options = null;
    assertThatThrownBy(() -> felix.run(PROVE + "a=1"))
        .hasMessageStartingWith("the plug-in crease.itests failed");
  }

  @Test
  void anOptionOfAnotherClaimIsRefused() {
    assertThatThrownBy(() -> felix.run(PROVE + "a=1 --method cells"))
        .hasMessageContaining("the claim lipschitz has no option --method");
    assertThatThrownBy(() -> felix.run("prove --map lozi a=1.7 b=0.5 --bound 3"))
        .hasMessageContaining("the claim chaos has no option --bound");
    assertThat(felix.run("prove --map lozi a=1.7 b=0.5 --max-cells 900").fields())
        .containsEntry("verdict", "chaos");
  }

  @Test
  void aTableCountsItsVerdicts() throws IOException {
    Path points = Files.writeString(folder.resolve("in.csv"), "a\n0.5\n1\n1.5\n");
    Result result = felix.run(PROVE + "--points " + points + " --out " + folder.resolve("out.csv"));
    assertThat(result.fields().get("counts"))
        .hasToString("{lipschitz=2, undecided=1, not-applicable=0, error=0}");
    assertThat(folder.resolve("out.csv")).content().contains("trustedPlugIns", "crease.itests");
  }

  /** The bound 2 holds just for a up to 1. */
  @Test
  void aCoveringOfItIsCheckedAndDrawnUnderItsOwnName() throws IOException {
    Path place = folder.resolve("covering");
    Result cover = felix.run(COVER + place + " --plot " + folder.resolve("c.svg"));
    Result check = felix.run("check " + place);

    assertThat(cover.fields())
        .containsEntry("provedShare", "0.5")
        .containsEntry("claim", "lipschitz")
        .doesNotContainKeys("exponentBound", "rate");
    assertThat(check.fields())
        .containsEntry("proves", "lipschitz")
        .containsEntry("provedShare", "0.5");
    assertThat(check.toString().replace('\n', ' '))
        .contains("It stretches by at most 2.")
        .doesNotContain("Lyapunov", "chao");
    assertThat(folder.resolve("c.svg")).content().contains("lipschitz").doesNotContain("chao");
  }

  @ParameterizedTest
  @ValueSource(strings = {"request.json", "request.json covering.json"})
  void aCoveringCannotBeRelabelledAsChaos(String files) throws IOException {
    Path place = folder.resolve("covering");
    felix.run(COVER + place);
    for (String name : files.split(" ", -1)) {
      Files.writeString(
          place.resolve(name),
          Files.readString(place.resolve(name)).replace("\"lipschitz\"", "\"chaos\""));
    }
    assertThat(felix.run("check " + place).fields()).containsEntry("valid", false);
  }

  @Test
  void withoutItsCheckerACertificateIsNeitherValidNorInvalid() throws Exception {
    Path file = folder.resolve("c.json");
    felix.run(PROVE + "a=0.5 --certificate " + file);
    felix.run(COVER + folder.resolve("covering"));
    felix.restore();
    assertThatThrownBy(() -> felix.run("check " + file))
        .hasMessageContaining("unknown certificate format 'lipschitz/1'");
    assertThatThrownBy(() -> felix.run("check " + folder.resolve("covering")))
        .hasMessageContaining("unknown certificate format");
  }

  @Test
  void twoCheckersOfOneFormatAreRefused() {
    felix.register(CertificateChecker.class, new LipschitzClaim());
    assertThatThrownBy(() -> felix.run(PROVE + "a=0.5"))
        .hasMessageContaining("more than one checker");
  }

  @Test
  void aFileOfTwoClaimsIsRefused() throws IOException {
    Path one = folder.resolve("one.json");
    Path other = folder.resolve("other.json");
    felix.run(PROVE + "a=0.5 --certificate " + one);
    felix.run("prove --map lozi a=1.7 b=0.5 --certificate " + other);
    Files.writeString(one, Files.readString(other) + Files.readString(one));
    assertThatThrownBy(() -> felix.run("check " + one))
        .hasMessageContaining("line 2, the format is lipschitz/1");
  }

  /** The tests' bundle is no part of the product, although its name is like ours. */
  @Test
  void everyResultNamesAPluggedInCheckerAndNoneOfOurs() throws IOException {
    Path file = folder.resolve("c.json");
    Path points = Files.writeString(folder.resolve("in.csv"), "a\n0.5\n");
    for (String line :
        List.of(
            PROVE + "a=0.5 --certificate " + file,
            "check " + file,
            PROVE + "--points " + points + " --out " + folder.resolve("out.csv"),
            COVER + folder.resolve("covering"),
            "check " + folder.resolve("covering"))) {
      Result result = felix.run(line);
      assertThat(result.fields())
          .as(line)
          .containsEntry("trustedPlugIns", List.of("crease.itests"));
      assertThat(result.toString().replace('\n', ' '))
          .as(line)
          .contains("the plug-in crease.itests");
    }
    assertThat(felix.run("prove --map lozi a=1.7 b=0.5 --certificate " + file).fields())
        .doesNotContainKey("trustedPlugIns");
    assertThat(felix.run("check " + file).fields()).doesNotContainKey("trustedPlugIns");
  }
}
