package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;

import crease.itests.framework.BothCheckers.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The script tools/check.py gives folders the verdicts that check gives them. */
class PythonCoveringsTest {
  private static final Path OLD = Path.of("src/test/resources/first-release").toAbsolutePath();

  @RegisterExtension static final BothCheckers both = new BothCheckers();

  @TempDir Path folder;

  private void cover(String words, Object... more) {
    List<Object> all = new ArrayList<>(List.of("--out", folder));
    all.addAll(List.of(words.split(" ")));
    all.addAll(List.of(more));
    both.crease("cover", all.toArray());
  }

  /** The verdict while the first match of a pattern in a file is replaced. */
  private String verdictWith(String name, String pattern, String replacement) throws IOException {
    Path file = folder.resolve(name);
    String original = Files.readString(file);
    String changed = original.replaceFirst(pattern, replacement);
    assertThat(changed).as("%s in %s", pattern, name).isNotEqualTo(original);
    Files.writeString(file, changed);
    String verdict = both.verdict(folder);
    Files.writeString(file, original);
    return verdict;
  }

  @Test
  void everyTamperingWithARegionIsFound() throws IOException {
    cover("--map lozi a=1.4:2 b=0.05:0.5 --resolution 0.1", "--where", "2*a + b <= 3.9");
    assertThat(both.verdict(folder)).isEqualTo("chaos");
    String[][] tamperings = {
      {"covering.json", "\"boxes\": ", "\"boxes\": 1"},
      {"covering.json", "\"provedVolume\": \"", "\"provedVolume\": \"1"},
      {"covering.json", "\"levels\": ", "\"levels\": 1"},
      {"covering.json", "\"chaos\"", "\"stable\""},
      {"covering.json", "\\{", ""},
      {"request.json", "<= 3.9", "<= 4.2"},
      {"request.json", "<= 3.9", "<= 2"},
      {"request.json", "<= 3.9", "<= 3.9 or sqrt(1.9 - a) < 0"},
      {"request.json", "b=0.05", "b=0.04"},
      {"request.json", "\"lozi\"", "\"other\""},
      {"index/01-000000.txt", "b0 open\n", ""},
      {"index/01-000000.txt", "b1 open\n", "b1 open\nb1 open\n"},
      {"index/01-000000.txt", "b0 open", "b0 periodic"},
      {"index/01-000000.txt", "b0 open", "b0 proved 1.1"},
      {"index/02-000000.txt", "proved 1", "proved 2"},
      {"index/02-000000.txt", "proved \\S+", "$0 2"},
      {"index/02-000000.txt", "proved \\S+", "$0 period 3"},
      {"certificates/02-000000.jsonl", ".*\n", "$0$0"},
      {"certificates/02-000000.jsonl", ".*\n", ""},
      {"certificates/02-000000.jsonl", "\"1.4\"", "\"1.41\""},
      {"certificates/02-000000.jsonl", "\"lozi\"", "\"other\""},
      {"certificates/02-000000.jsonl", "\"next\":\\[\\d+", "\"next\":[null"},
      {"certificates/02-000000.jsonl", "\\{", ""},
    };
    for (String[] change : tamperings) {
      assertThat(verdictWith(change[0], change[1], change[2]))
          .as(String.join(" ", change))
          .isEqualTo("invalid");
    }
    assertThat(verdictWith("covering.json", "true", "false")).isEqualTo("chaos");
    Files.copy(folder.resolve("index/01-000000.txt"), folder.resolve("index/01-000001.txt"));
    assertThat(both.verdict(folder)).isEqualTo("invalid");
  }

  @Test
  void theFormulasInAFolderAreShownAndCompared() throws IOException {
    String map = "x' = 1 - a*abs(x) + y; y' = b*x";
    cover("a=1.6:1.7 b=sqrt(0.1)", "--map", map, "--where", "(a - 1.65)^2 <= b/1000");
    assertThat(both.verdict(folder)).isEqualTo("chaos");
    assertThat(both.script(folder).text()).contains("the whole region", "y' = b*x", "b=sqrt(0.1)");
    assertThat(both.verdict(folder, "--map", map.replace("b*x", "b*y"))).isEqualTo("invalid");
    assertThat(verdictWith("request.json", "b\\*x", "b*y")).isEqualTo("invalid");
    assertThat(verdictWith("request.json", "sqrt\\(0.1", "sqrt(0.11")).isEqualTo("invalid");
  }

  /** The box a >= 1.6 is outside only just: the greater of the two is 0 at its corner. */
  @Test
  void aRegionIsDecidedExactly() throws IOException {
    String where = "max(a - 1.6, b - 0.2) < 0 and sin(a) > 0.99";
    cover("--map lozi a=1.4:1.8 b=0.1:0.4 --resolution 0.05", "--where", where);
    assertThat(both.verdict(folder)).isEqualTo("chaos");
    assertThat(verdictWith("request.json", "< 0", "<= 0")).isEqualTo("invalid");
  }

  @Test
  void aDifferenceIsNotShownAsARange() throws IOException {
    cover("--map lozi a=1.7:1.71 b=-0.5");
    assertThat(verdictWith("request.json", "b=-0.5", "b=0.1-0.6")).isEqualTo("invalid");
    assertThat(verdictWith("request.json", "b=-0.5", "b=0.1−0.6")).isEqualTo("invalid");
    Path request = folder.resolve("request.json");
    Files.writeString(request, Files.readString(request).replace("b=-0.5", "b=0.1-0.6*1"));
    assertThat(both.verdict(folder)).isEqualTo("chaos");
    assertThat(both.script(folder).text()).contains("lozi a=1.7:1.71 b=-0.5\n");
  }

  @Test
  @Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
  void anAwkwardRegionDoesNotHoldItUp() throws IOException {
    cover("--map lozi a=1.7:1.71 b=-0.5", "--where", "a > 0");
    Path request = folder.resolve("request.json");
    String original = Files.readString(request);
    String nested = "if(0 < ".repeat(16) + "a" + " < 9, a, a)".repeat(16);
    Files.writeString(request, original.replace("a > 0", nested + " > 0"));
    assertThat(both.script(folder).status()).isZero();
    // No decimal solves this.
    Files.writeString(request, original.replace("a > 0", "3*a <= 5.11 and 3*a >= 5.11"));
    assertThat(both.script(folder).text()).contains("beyond this checker");
  }

  @Test
  void theDigestIsTheOneThatATheoremQuotes(@TempDir Path paper) throws IOException {
    Path covering = OLD.resolve("lozi-covering");
    Object digest =
        both.crease("check", covering, "--latex", paper.resolve("t.tex")).fields().get("sha256");
    assertThat(both.script(covering).text()).contains("SHA-256: " + digest);
  }

  @Test
  void polytopesCoverToo() throws IOException {
    cover("--map bcnf3 tauL=1.55:1.65 tauR=-1.7 sigmaL=-0.3 deltaL=0.1 sigmaR=-0.3 deltaR=0.1");
    assertThat(both.verdict(folder)).isEqualTo("chaos");
  }

  @Test
  void inAnOldFolderABoxWithoutCondition5CountsAsOpen() throws IOException {
    assertThat(both.verdict(OLD.resolve("lozi-covering"))).isEqualTo("chaos");
    assertThat(both.verdict(OLD.resolve("covering"))).isEqualTo("exponent");
  }

  @Test
  void anAtlasIsBeyondIt() throws IOException {
    cover("--map lozi a=1.6:1.7 b=0.2 --resolution 0.1 --claim chaos,stable");
    for (Path path : List.of(folder, folder.resolve("stable"))) {
      Answer answer = both.script(path);
      assertThat(answer.status()).isEqualTo(2);
      assertThat(answer.text()).contains("stable", "beyond this checker", "crease check");
    }
  }
}
