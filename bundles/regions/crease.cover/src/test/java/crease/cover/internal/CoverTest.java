package crease.cover.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.cover.Audit;
import crease.cover.Covering;
import crease.cover.Coverings;
import crease.cover.Fate;
import crease.cover.Goal;
import crease.cover.Part;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.jobs.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tent map 1 - a|x| settles for a below 1, escapes above 2, and has the exponent ln a. */
class CoverTest {
  private final CoverFixture fixture = new CoverFixture();

  @TempDir Path folder;

  @Test
  void theTentMapsBoxesHaveTheirTrueFates() throws IOException {
    List<Part> parts = new ArrayList<>();
    Coverings.Listener listener =
        new Coverings.Listener() {
          @Override
          public void progress(Progress progress) {
            assertThat(progress.done()).isBetween(0L, progress.total());
          }

          @Override
          public void settled(Part part) {
            parts.add(part);
          }
        };
    Goal goal = CoverFixture.goal(CoverFixture.tent("a"), "a=0.1:3.1", "0.05");

    Covering covering =
        fixture.coverings.cover(goal, folder.toString(), CoverFixture.TWO, listener);

    Rational volume = Rational.ZERO;
    for (Part part : parts) {
      Interval a = part.box().range("a");
      switch (part.fate()) {
        case PERIODIC -> assertThat(a.high()).isLessThan(Rational.ONE);
        case DIVERGENT -> assertThat(a.low()).isGreaterThan(Rational.of(2));
        default -> {
          assertThat(part.rate().orElseThrow()).isStrictlyBetween(Rational.ONE, a.low());
          assertThat(a.high()).isLessThan(Rational.of(2));
          volume = volume.plus(a.width());
        }
      }
    }
    assertThat(parts).extracting(Part::fate).contains(Fate.PERIODIC, Fate.DIVERGENT);
    assertThat(covering.provedVolume()).isEqualTo(volume).isGreaterThan(Rational.of(8, 10));
    assertThat(covering.totalVolume()).isEqualTo(Rational.of(3));
  }

  @Test
  void aSliverOfChaosIsFoundBetweenSamples() throws IOException {
    Covering covering =
        fixture.cover(CoverFixture.goal(CoverFixture.tent("a"), "a=0:1e6", "0.1"), folder);

    assertThat(covering.provedVolume()).isBetween(Rational.of(7, 10), Rational.ONE);
  }

  @ParameterizedTest
  @CsvSource({"a=0.1:0.9, PERIODIC", "a=2.1:9, DIVERGENT"})
  void aPlainBoxIsNotHalved(String words, Fate fate) throws IOException {
    Covering covering = fixture.cover(CoverFixture.goal(CoverFixture.tent("a"), words, ""), folder);

    assertThat(covering.share(fate)).isEqualTo(Rational.ONE);
    assertThat(folder.resolve("index").toFile().list()).containsExactly("00-000000.txt");
  }

  @Test
  void aPoleCostsOnlyTheBoxesBesideIt() throws IOException {
    Covering covering =
        fixture.cover(CoverFixture.goal(CoverFixture.tent("1/a"), "a=-1:1", "0.02"), folder);

    assertThat(covering.provedVolume()).isBetween(Rational.of(4, 10), Rational.of(1, 2));
  }

  @Test
  void fourParametersAreProvedInWhole() throws IOException {
    String box = "tauL=1.3:1.4 deltaL=0.18:0.22 tauR=-1.5:-1.3 deltaR=1.9:2.1";

    Covering covering = fixture.cover(CoverFixture.goal(CoverFixture.BCNF, box, ""), folder);

    assertThat(covering.isWhole()).isTrue();
    assertThat(covering.provedVolume()).isEqualTo(Rational.parse("0.00016"));
    assertThat(fixture.check(folder)).isEqualTo(new Audit.Valid(covering, false, true));
  }

  @ParameterizedTest
  @CsvSource({
    "a=1.7 b=0.5, 0.1, no parameter has a range",
    "a=1:2 b=0, 0, must be above 0",
    "a=1:2 b=0, -1, must be above 0",
    "a=1:2 b=0:1, 1e-10, past the limit of 60 halvings"
  })
  void anAbsurdGoalIsRefusedBeforeAnyFileIsMade(String words, String resolution, String cause) {
    assertThatThrownBy(
            () -> fixture.cover(CoverFixture.goal(CoverFixture.LOZI, words, resolution), folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
    assertThat(folder).isEmptyDirectory();
  }
}
