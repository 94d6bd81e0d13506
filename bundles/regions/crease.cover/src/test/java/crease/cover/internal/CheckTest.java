package crease.cover.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import crease.base.BadInputException;
import crease.base.Workers;
import crease.cover.Audit;
import crease.cover.Covering;
import crease.cover.Coverings;
import crease.cover.Goal;
import crease.jobs.Folder;
import crease.jobs.Host;
import crease.jobs.Job;
import crease.jobs.JobKind;
import crease.jobs.Request;
import crease.jobs.Tile;
import crease.jobs.internal.LocalHost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each way to alter a folder is found, and named. */
class CheckTest {
  private static final Map<String, String> HONEST = new TreeMap<>();
  private static final String REQUEST = Folder.REQUEST;

  private final CoverFixture fixture = new CoverFixture();

  @TempDir Path folder;

  @BeforeAll
  static void cover(@TempDir Path made) throws IOException {
    new CoverFixture().cover(CoverFixture.goal(CoverFixture.LOZI, "a=0.5:2.5 b=0.1", "0.04"), made);
    HONEST.putAll(CoverFixture.contents(made));
  }

  /** The files of the tile that has most certificates. */
  private static String certificates() {
    return HONEST.entrySet().stream()
        .filter(file -> file.getKey().endsWith(".jsonl"))
        .max(Comparator.comparing(file -> file.getValue().lines().count()))
        .orElseThrow()
        .getKey();
  }

  private static String index() {
    return certificates().replace("certificates/", "index/").replace(".jsonl", ".txt");
  }

  private static Arguments edit(String file, String pattern, String replacement, String reason) {
    String text = Objects.requireNonNull(HONEST.get(file));
    return arguments(reason, Map.of(file, text.replaceFirst(pattern, replacement)));
  }

  static Stream<Arguments> alterations() {
    String lines = certificates();
    String first = "\\A.*\n";
    return Stream.of(
        edit(lines, ".*\n\\z", "", "no certificate for a="),
        edit(lines, ".*\n\\z", "$0$0", "lists no box for this certificate"),
        edit(lines, "(\\A.*\n)(.*\n)", "$2$1", "but the index calls for"),
        edit(lines, "(\\A.*\n)(.*\n)", "$1$1", "line 2: it is for"),
        edit(lines, first, "{}\n", "line 1: "),
        edit(lines, "\"b\":\\[.*?]", "\"b\":[\"0.2\",\"0.2\"]", "do not hold those of lozi"),
        edit(lines, "\"a\":\\[.*?]", "\"a\":[\"0\",\"9\"]", "do not hold those of lozi"),
        edit(lines, "\"lozi\"", "\"Lozi\"", "family: it names the family"),
        edit(lines, "\"0.1\",\"0\",\"0\"", "\"1.1\",\"0\",\"0\"", "condition 3"),
        edit(lines, "\"next\":\\[.*?]", "\"next\":[null,null]", "condition 3"),
        edit(index(), "proved \\S+", "proved 9", "rate is not the one in the index"),
        edit(index(), "b.* proved.*\n", "$0$0", "boxes overlap or are left out"),
        edit(index(), "b.* proved.*\n", "", "boxes overlap or are left out"),
        edit(index(), "\\z", "b1 proved 2\n", "boxes overlap or are left out"),
        edit(index(), "proved \\S+", "open", "but the index calls for"),
        edit(index(), "proved \\S+", "chaos", "is no box with a fate"),
        edit(index(), "proved \\S+", "proved 1e3000/1e-3000", "exponent must lie between"),
        edit(index(), "index/1", "index/3", "in the format crease-index/1"),
        edit("index/00-000000.txt", "open", "proved 2", "00-000000.jsonl is missing"),
        edit("index/00-000000.txt", "open", "periodic", "no box is left open after 1"),
        edit(Summary.FILE, "Volume\": \".*\"", "Volume\": \"2\"", "of volume 2, but"),
        edit(Summary.FILE, "boxes\": \\d+", "boxes\": 999", "states 999 boxes"),
        edit(Summary.FILE, "levels\": \\d+", "levels\": 2", "is no part of the covering"),
        edit(Summary.FILE, "levels\": \\d+", "levels\": 8", "index/07-000000.txt is missing"),
        edit(Summary.FILE, "(?s).*", "[]", "is not in the format"),
        edit(Summary.FILE, "\"boxes", "\"boxes\": 999, $0", "boxes: the key is repeated"),
        edit(Summary.FILE, "\\{", "{\"by\": {\"a\": 1, \"a\": 2},", "by.a: the key is repeated"),
        edit(Summary.FILE, "\\{", "{\"by\": \"\t\",", "raw control character"),
        edit(Summary.FILE, "\\{", "{ // note", "malformed"),
        edit(Summary.FILE, "\\{", "{\"by\": " + "[".repeat(100_000), "limit of 64 levels"),
        edit(Summary.FILE, "true", "\"no\"", "is not in the format"),
        edit(lines, "\\{", "{\"by\": [\"\t\"],", "line 1: the JSON is malformed"),
        edit(index(), "\n", "\0\n", "in the format crease-index/1"),
        edit(REQUEST, "0.5:2.5", "0.5:2.6", "but the index calls for"),
        edit(REQUEST, "b=0.1", "b=0.3", "but the index calls for"),
        edit(REQUEST, " b=0.1", "", "does not have the parameters of lozi"),
        edit(REQUEST, "0.5:2.5", "2.5:0.5", "damaged box"),
        edit(REQUEST, "\"lozi\"", "\"Lozi\"", "unknown map family"),
        arguments("is no part of", Map.of("certificates/more.jsonl", "")),
        arguments("is no part of", Map.of("certificates/07-000000.jsonl", "")),
        arguments("is no part of", Map.of("index/00-000001.txt", "")));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("alterations")
  void anAlteredFolderIsInvalid(String reason, Map<String, String> changes) throws IOException {
    CoverFixture.write(HONEST, folder);
    CoverFixture.write(changes, folder);

    assertInvalid(fixture.check(folder), reason);
  }

  private static void assertInvalid(Audit audit, String reason) {
    assertThat(audit)
        .isInstanceOfSatisfying(
            Audit.Invalid.class, invalid -> assertThat(invalid.reason()).contains(reason));
  }

  @Test
  void everyFileIsNeeded() throws IOException {
    CoverFixture.write(HONEST, folder);
    assertThat(fixture.check(folder)).isInstanceOf(Audit.Valid.class);

    for (Map.Entry<String, String> file : HONEST.entrySet()) {
      if (!Set.of(REQUEST, ".lock").contains(file.getKey())) {
        Files.delete(folder.resolve(file.getKey()));
        assertInvalid(fixture.check(folder), file.getKey() + " is missing");
        Files.createDirectory(folder.resolve(file.getKey()));
        assertInvalid(fixture.check(folder), file.getKey() + " is missing");
        Files.delete(folder.resolve(file.getKey()));
        CoverFixture.write(Map.ofEntries(file), folder);
      }
    }
  }

  @Test
  void theEarlierOfTwoFaultsInALevelIsNamed() throws IOException {
    fixture.cover(CoverFixture.goal(CoverFixture.LOZI, "a=1.2:2 b=0.1:0.5", "0.05"), folder);
    Files.writeString(folder.resolve("certificates/07-000000.jsonl"), "{}\n");
    Files.delete(folder.resolve("index/07-000001.txt"));

    assertInvalid(fixture.check(folder), "07-000000.jsonl, line 1");
  }

  /** Such levels would claim a resolution that no box has. */
  @Test
  void levelsBelowTheLastOpenBoxAreRefused() throws IOException {
    fixture.cover(CoverFixture.goal(CoverFixture.LOZI, "a=3:4 b=0", ""), folder);
    String summary = Files.readString(folder.resolve(Summary.FILE));
    CoverFixture.write(Map.of(Summary.FILE, summary.replace("levels\": 1", "levels\": 9")), folder);

    assertInvalid(fixture.check(folder), "states 9 levels, but no box is left open after 1");
  }

  @Test
  void aFolderWithoutARequestIsNoCovering() {
    assertThatThrownBy(() -> fixture.check(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is no covering");
  }

  @Test
  void aStoredMapFileIsFlaggedUnlessTheUserGivesOne() throws IOException {
    Covering covering =
        fixture.cover(CoverFixture.goal(CoverFixture.tent("a"), "a=1.5:1.6", ""), folder);

    assertThat(fixture.check(folder)).isEqualTo(new Audit.Valid(covering, true, true));
    assertThat(fixture.check(folder, Optional.of(CoverFixture.tent("a"))))
        .isEqualTo(new Audit.Valid(covering, false, true));
    assertInvalid(
        fixture.check(folder, Optional.of(CoverFixture.tent("a/2"))), "do not hold those of");
    assertInvalid(fixture.check(folder, Optional.of(CoverFixture.LOZI)), "not lozi");
  }

  @Test
  void aStoredMapFileCannotPassForAnInstalledFamily() throws IOException {
    fixture.cover(CoverFixture.goal(CoverFixture.tent("a"), "a=1.5:1.6", ""), folder);
    Map<String, String> renamed = CoverFixture.contents(folder);
    renamed.replaceAll((name, text) -> text.replace("tent", "lozi"));
    CoverFixture.write(renamed, folder);

    assertInvalid(fixture.check(folder), "does not have the parameters of lozi");
  }

  /** As a cluster would: the job is made anew from the request's text, for each tile. */
  @Test
  void tilesCanBeTakenElsewhere() throws IOException {
    Host local = new LocalHost();
    CoverFixture remote = new CoverFixture();
    Map<String, JobKind> kinds =
        Stream.of(
                new CoverKind(remote.setups, CoverFixture.CHECKER),
                new CheckKind(remote.setups, CoverFixture.CHECKER))
            .collect(Collectors.toMap(JobKind::name, kind -> kind));
    Host cluster =
        new Host() {
          @Override
          public Folder folder(String place) {
            return local.folder(place);
          }

          @Override
          public void run(
              Job job, Folder place, Iterator<Tile> tiles, Workers workers, Workers.Sink<Done> sink)
              throws IOException {
            Request sent = Request.fromJson(job.request().toJson());
            while (tiles.hasNext()) {
              Job there = Objects.requireNonNull(kinds.get(sent.kind())).open(sent);
              sink.accept(Done.of(there, tiles.next(), local.folder(place.toString())));
            }
          }
        };
    Coverings spread = new FolderCoverings(cluster, fixture.setups, CoverFixture.CHECKER);
    Goal goal = CoverFixture.goal(CoverFixture.LOZI, "a=0.5:2.5 b=0.1", "0.04");

    Covering covering = spread.cover(goal, folder.toString(), CoverFixture.TWO, progress -> {});

    assertThat(CoverFixture.contents(folder)).isEqualTo(HONEST);
    assertThat(
            spread.check(
                folder.toString(), Optional.empty(), true, CoverFixture.TWO, progress -> {}))
        .isEqualTo(new Audit.Valid(covering, false, true));
  }
}
