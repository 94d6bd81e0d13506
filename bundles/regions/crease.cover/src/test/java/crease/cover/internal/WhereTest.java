package crease.cover.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.analysis.Result;
import crease.base.BadInputException;
import crease.claims.Checkers;
import crease.cover.Audit;
import crease.cover.Covering;
import crease.cover.Goal;
import crease.figure.Raster;
import crease.model.MapFamily;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tent map 1 - a|x| has a chaotic attractor just for a between 1 and 2. */
class WhereTest {
  private static final MapFamily TENT = CoverFixture.tent("a");
  private static final String BAND = "a^2 >= 2.25 and a <= 1.9";

  private final CoverFixture fixture = new CoverFixture();

  @TempDir Path folder;

  private static Goal goal(String condition, String resolution) {
    return CoverFixture.where(CoverFixture.goal(TENT, "a=0.1:3.1", resolution), condition);
  }

  private static Result report(Covering covering) {
    return CoverReport.of(covering, TENT, Checkers.among(CoverFixture.CHECKER)).ofRun();
  }

  @Test
  void aRegionWithinTheChaosIsWholeAndItsCheckAgrees() throws IOException {
    Covering covering = fixture.cover(goal(BAND, ""), folder);

    assertThat(report(covering).fields())
        .containsEntry("wholeRegion", true)
        .containsEntry("wholeBox", false)
        .containsEntry("unprovedVolume", BigDecimal.ZERO);
    assertThat(report(covering).toString().replace('\n', ' '))
        .contains("any map in the box tent a=0.1:3.1 for which " + BAND);
    assertThat(fixture.check(folder)).isEqualTo(new Audit.Valid(covering, true, true));
    Raster picture = fixture.coverings.picture(folder.toString()).rasters().get(0);
    // Of 1,024 cells, a = 1.5 is in cell 477.
    assertThat(picture.legend().shades().get(picture.shade(476, 0)).label()).startsWith("outside");
    assertThat(picture.legend().shades().get(picture.shade(477, 0)).label()).startsWith("proved");
  }

  /** Each of these leaves in a set of maps without chaos, which has this length. */
  @ParameterizedTest
  @CsvSource({
    "a >= 1.5 and a <= 2.2, 0.2",
    "sqrt(a - 1.5) < 0.5, 0.9",
    "1.5 < a < 1.9 or a >= 3.1, 0"
  })
  void aRegionWithOtherMapsIsNotWhole(String condition, BigDecimal length) throws IOException {
    Result report = report(fixture.cover(goal(condition, "0.1"), folder));

    assertThat(report.fields()).containsEntry("wholeRegion", false);
    assertThat((BigDecimal) report.fields().get("unprovedVolume")).isGreaterThan(length);
    assertThat(report.toString()).doesNotContain("Theorem");
  }

  @ParameterizedTest
  @CsvSource({
    "a > 3.1, no point of the box meets",
    "a - a > 0, may be empty",
    "a < 1/0, has a value"
  })
  void anEmptyRegionIsRefusedBeforeAnyFileIsMade(String condition, String cause) {
    assertThatThrownBy(() -> fixture.cover(goal(condition, ""), folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "a <= 1.9, a <= 2.9, a map there may meet the condition",
    "a <= 1.9, a <= 1.4, no point of the box meets",
    "a <= 1.9, c <= 1.9, damaged condition",
    "where, whither, a map there may meet the condition"
  })
  void anEditedConditionIsFoundOut(String old, String edited, String cause) throws IOException {
    fixture.cover(goal(BAND, ""), folder);
    Path request = folder.resolve("request.json");
    String text = Files.readString(request);
    int last = text.lastIndexOf(old);
    Files.writeString(
        request, text.substring(0, last) + edited + text.substring(last + old.length()));

    assertThat(fixture.check(folder))
        .isInstanceOfSatisfying(
            Audit.Invalid.class, audit -> assertThat(audit.reason()).contains(cause));
  }

  @Test
  void refiningEndsAsOneRunDoesButTakesNoOtherCondition(@TempDir Path other) throws IOException {
    fixture.cover(goal(BAND, "1"), folder);
    fixture.cover(goal(BAND, ""), folder);
    fixture.cover(goal(BAND, ""), other);

    assertThat(CoverFixture.contents(folder)).isEqualTo(CoverFixture.contents(other));
    assertThatThrownBy(() -> fixture.cover(goal("a < 2", ""), folder))
        .hasMessageContaining("another request");
  }
}
