package crease.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A check on the executors refuses a damaged covering in the words of a local check. */
class DamageTest {
  private static final String CERTIFICATES = "certificates/07-000000.jsonl";
  private static final String INDEX = "index/07-000000.txt";
  private static final String LATER_INDEX = "index/07-000001.txt";
  private static final String FIRST_LINE = "\\A.*\n";

  private interface Edit {
    void apply(Path covering) throws IOException;
  }

  private record Damage(String name, String reason, Edit edit) {}

  private static final List<Damage> DAMAGES =
      List.of(
          new Damage("forged", "less than the rate", DamageTest::forge),
          new Damage("short", "no certificate for", edit(CERTIFICATES, ".*\n\\z", "")),
          new Damage("doubled", "line 2: ", edit(CERTIFICATES, FIRST_LINE, "$0$0")),
          new Damage("cut", ".jsonl, line", edit(CERTIFICATES, ".{40}\n\\z", "")),
          new Damage("renamed", "names the family", edit(CERTIFICATES, "bcnf", "lozi")),
          new Damage(
              "gone", "is missing", covering -> Files.delete(covering.resolve(CERTIFICATES))),
          new Damage("hollow", "is missing", DamageTest::putAFolderInAFilesPlace),
          new Damage("gap", "left out", edit(LATER_INDEX, "\nb.*", "")),
          new Damage("twice", "less than the rate", DamageTest::forgeAndLoseALaterIndex),
          new Damage("moved", "the index calls for", edit("request.json", "1:1.6", "1:1.61")),
          new Damage("boastful", "states 999", edit("covering.json", "es\": \\d+", "es\": 999")),
          new Damage(
              "stray",
              "is no part of",
              covering -> Files.createFile(covering.resolve("certificates/07-000099.jsonl"))));

  @TempDir static Path root;
  private static Path work;

  @BeforeAll
  static void damageCopiesOfACovering() throws Exception {
    work = Files.createDirectory(root.resolve("work"));
    CreaseProcess.locally(
            work, "cover tauL=1:1.6 tauR=-2:-1 deltaL=0.2 deltaR=2 --resolution 0.08 --out whole")
        .finish(0);
    for (Damage damage : DAMAGES) {
      Path copy = work.resolve(damage.name());
      FileUtils.copyDirectory(work.resolve("whole").toFile(), copy.toFile());
      damage.edit().apply(copy);
    }
  }

  private static Edit edit(String name, String pattern, String replacement) {
    return covering -> {
      Path file = covering.resolve(name);
      Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
    };
  }

  /** The index agrees with the raised rate, so only the exact check on an executor can tell. */
  private static void forge(Path covering) throws IOException {
    edit(CERTIFICATES, "\"rate\":\"", "\"rate\":\"9").apply(covering);
    edit(INDEX, " proved ", " proved 9").apply(covering);
  }

  private static void forgeAndLoseALaterIndex(Path covering) throws IOException {
    forge(covering);
    Files.delete(covering.resolve(LATER_INDEX));
  }

  private static void putAFolderInAFilesPlace(Path covering) throws IOException {
    Files.delete(covering.resolve(CERTIFICATES));
    Files.createDirectory(covering.resolve(CERTIFICATES));
  }

  /** The line that checks every folder, and prints a line for each. */
  private static String checkAll(String prefix) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Damage damage : DAMAGES) {
      lines.add("r = check " + prefix + damage.name());
      lines.add("echo ($r valid) ($r certificates) ($r reason)");
    }
    return "shell ../"
        + Files.write(Files.createTempFile(root, "all", ".gosh"), lines).getFileName();
  }

  @Test
  void eachFaultIsNamedAfterTheSameNumberOfCertificates() throws Exception {
    List<String> verdicts =
        CreaseProcess.onSpark(work, checkAll(CreaseProcess.MOUNT)).finish(0).lines().toList();
    assertThat(verdicts)
        .zipSatisfy(
            DAMAGES,
            (verdict, damage) -> assertThat(verdict).startsWith("false").contains(damage.reason()))
        .isEqualTo(CreaseProcess.locally(work, checkAll("")).finish(0).lines().toList());
  }

  @Test
  void aForgedCertificateEndsACheckWithStatus1() throws Exception {
    assertThat(CreaseProcess.onSpark(work, "check forged").finish(1))
        .startsWith("invalid")
        .isEqualTo(CreaseProcess.locally(work, "check forged").finish(1));
  }
}
