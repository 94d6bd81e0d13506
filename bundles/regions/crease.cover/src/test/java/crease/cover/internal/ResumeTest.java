package crease.cover.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.base.UnavailableException;
import crease.base.Workers;
import crease.cover.Audit;
import crease.cover.Covering;
import crease.cover.Coverings;
import crease.cover.Fate;
import crease.cover.Goal;
import crease.exact.Rational;
import crease.jobs.Folder;
import crease.jobs.Host;
import crease.jobs.Job;
import crease.jobs.Progress;
import crease.jobs.Tile;
import crease.jobs.internal.LocalHost;
import crease.proof.ProofOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a run is broken, the next one leaves the bytes of an unbroken run. */
class ResumeTest {
  private static final Goal GOAL = mixed("0.06");
  private static final Map<String, String> UNBROKEN = new TreeMap<>();

  private final CoverFixture fixture = new CoverFixture();

  @TempDir Path folder;

  /** Periodic, chaotic and divergent by turns, with searches that give up early. */
  private static Goal mixed(String resolution) {
    Goal goal = CoverFixture.goal(CoverFixture.LOZI, "a=0.5:2.3 b=0.1:0.4", resolution);
    ProofOptions brief = goal.options().withBudget("max-regions", 1);
    return new Goal(goal.family(), goal.box(), brief, goal.resolution());
  }

  @BeforeAll
  static void runOnOneThread(@TempDir Path direct) throws IOException {
    new CoverFixture().coverings.cover(GOAL, direct.toString(), new Workers(1), progress -> {});
    UNBROKEN.putAll(CoverFixture.contents(direct));
  }

  private void assertResumes() throws IOException {
    new CoverFixture().cover(GOAL, folder);
    assertThat(CoverFixture.contents(folder)).isEqualTo(UNBROKEN);
  }

  @Test
  void aFinerResolutionRefinesAndACoarserOneKeeps() throws IOException {
    Goal coarse = mixed("0.25");
    Rational before = fixture.cover(coarse, folder).provedVolume();

    assertResumes();
    assertThat(fixture.cover(coarse, folder).provedVolume()).isGreaterThan(before);
    assertThat(CoverFixture.contents(folder)).isEqualTo(UNBROKEN);
  }

  @Test
  void tilesThatTheCoveringNoLongerHasAreRemovedAndOtherFilesAreNot() throws IOException {
    CoverFixture.write(UNBROKEN, folder);
    CoverFixture.write(
        Map.of("index/01-000007.txt", "", "certificates/40-000000.jsonl", ""), folder);
    assertResumes();

    Path notes = Files.writeString(folder.resolve("index/notes.txt"), "mine");
    fixture.cover(GOAL, folder);
    assertThat(notes).hasContent("mine");
  }

  @Test
  void finishedTilesAreNotComputedAgain() throws IOException {
    CoverFixture.write(UNBROKEN, folder);
    List<Progress> reports = new ArrayList<>();

    fixture.coverings.cover(GOAL, folder.toString(), CoverFixture.TWO, reports::add);

    assertThat(reports).isNotEmpty().allMatch(report -> report.done() == report.recalled());
  }

  @ParameterizedTest
  @ValueSource(strings = {"covering.json", "certificates/", "index/04", "index/07-000001"})
  void afterAFailedWrite(String name) throws IOException {
    Coverings failing = new FolderCoverings(fullAt(name), fixture.setups, CoverFixture.CHECKER);

    assertThatThrownBy(
            () -> failing.cover(GOAL, folder.toString(), CoverFixture.TWO, progress -> {}))
        .isInstanceOf(IOException.class)
        .hasMessage("no space");
    assertResumes();
  }

  /** A host on which tiles and summaries fail to write a file whose name starts so. */
  private static Host fullAt(String name) {
    Host local = new LocalHost();
    return new Host() {
      @Override
      public Folder folder(String place) {
        Folder real = local.folder(place);
        return (Folder)
            Proxy.newProxyInstance(
                Folder.class.getClassLoader(),
                new Class<?>[] {Folder.class},
                (self, method, arguments) -> {
                  if (method.getName().startsWith("write")
                      && ((String) arguments[0]).startsWith(name)) {
                    throw new IOException("no space");
                  }
                  return method.invoke(real, arguments);
                });
      }

      @Override
      public void run(
          Job job, Folder place, Iterator<Tile> tiles, Workers workers, Workers.Sink<Done> sink)
          throws IOException {
        local.run(job, place, tiles, workers, sink);
      }
    };
  }

  private void coverAndAtLevelSix(Runnable event) throws IOException {
    fixture.coverings.cover(
        GOAL,
        folder.toString(),
        CoverFixture.TWO,
        progress -> {
          if (progress.stage().startsWith("level 6 ") && progress.done() == 0) {
            event.run();
          }
        });
  }

  @Test
  void afterAStrategyStops() throws IOException {
    assertThatThrownBy(() -> coverAndAtLevelSix(fixture.prover::stopArea))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("the strategy area has stopped");
    assertResumes();
  }

  @Test
  void afterTheFamilyStops() throws IOException {
    assertThatThrownBy(
            () -> coverAndAtLevelSix(() -> fixture.setups.removeFamily(CoverFixture.LOZI)))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("lozi has stopped");
    assertResumes();
  }

  @Test
  void afterAnInterruptTheCompleteLevelsAreValid() throws IOException {
    assertThatThrownBy(() -> coverAndAtLevelSix(Thread.currentThread()::interrupt))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();

    assertThat(fixture.check(folder))
        .isInstanceOfSatisfying(Audit.Valid.class, valid -> assertThat(valid.finished()).isFalse());
    assertResumes();
  }

  @ParameterizedTest
  @ValueSource(strings = {"certificates/", "index/", "covering.json"})
  void damagedFilesAreMended(String start) throws IOException {
    Map<String, String> damaged = new TreeMap<>(UNBROKEN);
    damaged.replaceAll(
        (name, text) -> name.startsWith(start) ? text.substring(0, text.length() / 2) : text);
    CoverFixture.write(damaged, folder);

    assertResumes();
  }

  @Test
  void anotherRequestIsRefused() throws IOException {
    CoverFixture.write(UNBROKEN, folder);
    ProofOptions other = GOAL.options().withBudget("max-cells", 7);

    for (Goal goal :
        List.of(
            CoverFixture.goal(CoverFixture.LOZI, "a=1.2:1.9 b=0", ""),
            new Goal(CoverFixture.LOZI, GOAL.box(), other, GOAL.resolution()))) {
      assertThatThrownBy(() -> fixture.cover(goal, folder))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("another request");
    }
    assertThat(CoverFixture.contents(folder)).isEqualTo(UNBROKEN);
  }

  /** Every orbit of this box escapes. */
  private static Goal escaping() {
    return CoverFixture.goal(CoverFixture.LOZI, "a=3:4.8 b=0.1:0.4", "0.06");
  }

  @Test
  void theTilesOfAnotherCoveringProveNothing() throws IOException {
    fixture.cover(escaping(), folder);
    Map<String, String> foreign = new TreeMap<>(UNBROKEN);
    foreign.keySet().removeAll(List.of(Folder.REQUEST, Summary.FILE));
    CoverFixture.write(foreign, folder);

    assertThat(fixture.cover(escaping(), folder).share(Fate.DIVERGENT)).isEqualTo(Rational.ONE);
  }

  @Test
  void theEstimatesOfAnotherCoveringAreNotKept() throws IOException {
    fixture.cover(escaping(), folder);
    CoverFixture.write(
        Map.of(Folder.REQUEST, Objects.requireNonNull(UNBROKEN.get(Folder.REQUEST))), folder);

    assertResumes();
  }

  /**
   * The index may lie about the whole box, about an unproved part, or about the rate of a true
   * proof.
   */
  @ParameterizedTest
  @CsvSource({"00-000000, OPEN", "04-000000, OPEN", "07-000001, PROVED"})
  void aFalseIndexIsMendedThoughItsChecksumIsRight(String tile, Fate fate) throws IOException {
    CoverFixture.write(UNBROKEN, folder);
    Folder place = new LocalHost().folder(folder.toString());
    List<IndexEntry> entries = new ArrayList<>(Index.read(place, tile).entries());
    int first = entries.stream().map(IndexEntry::fate).toList().indexOf(fate);
    entries.set(first, IndexEntry.proved(entries.get(first).node(), Rational.of(3), 1));
    byte[] certificates =
        UNBROKEN.getOrDefault(CoverFiles.certificates(tile), "").getBytes(StandardCharsets.UTF_8);
    Index.of(CoverFiles.request(place), entries, new ByteArrayInputStream(certificates))
        .write(place, tile);

    assertResumes();
  }

  @Test
  void certificatesInATileThatHasNoneAreCleared() throws IOException {
    CoverFixture.write(UNBROKEN, folder);
    CoverFixture.write(Map.of(CoverFiles.certificates("00-000000"), "{}\n"), folder);

    Covering covering = fixture.cover(GOAL, folder);

    assertThat(fixture.check(folder)).isEqualTo(new Audit.Valid(covering, false, true));
  }
}
