package crease.itests.framework;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import crease.shell.Result;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** {@code --latex}: what the fragments say, and that a real LaTeX sets them. */
class LatexTest {
  private static final String LOZI = "prove --map lozi a=1.7 b=0.5";

  @RegisterExtension final Felix felix = new Felix();
  @TempDir Path folder;

  @Test
  void aProofGivesItsMapItsBoundAndItsCertificate() throws Exception {
    Result result = run(LOZI + " --certificate @c.json --latex @t.tex");
    String digest = sha256(List.of(folder.resolve("c.json")));
    assertThat(result.fields()).containsEntry("sha256", digest).containsEntry("theorems", 1);
    assertThat(read("t.tex"))
        .startsWith("% crease-latex/1")
        .contains("x' = 1 - a\\,|x| + y", "$a = 1.7$ and $b = 0.5$", digest)
        .contains("\\ge " + result.fields().get("exponentBound"), "\\begin{tabular");
  }

  @Test
  void aCoveringIsCitedByTheFilesThatItNames() throws Exception {
    run("cover --map lozi a=1.6:1.7 b=0.1:0.2 --where a+b<=1.85 --out @box --latex @cover.tex");
    run("check @box --latex @check.tex");
    Path box = folder.resolve("box");
    List<Path> files =
        new ArrayList<>(List.of(box.resolve("request.json"), box.resolve("covering.json")));
    for (String subfolder : List.of("index", "certificates")) {
      try (Stream<Path> listed = Files.list(box.resolve(subfolder))) {
        listed.sorted().forEach(files::add);
      }
    }
    assertThat(List.of(read("cover.tex"), read("check.tex")))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("$1.6 \\le a \\le 1.7$", "for which $a + b \\le 1.85$", sha256(files))
                    .contains("cat request.json covering.json index/* certificates/*"));
  }

  @Test
  void withoutATheoremTheFileStaysAsItWas() throws IOException {
    Files.writeString(folder.resolve("t.tex"), "mine");
    Result result = run("prove --map lozi a=0.5 b=0.1 --latex @t.tex");
    assertThat(result.toString()).endsWith("No theorem was written; t.tex is as it was.");
    assertThat(read("t.tex")).isEqualTo("mine");
  }

  /** Areas grow by 1.12 in a step, and yet every orbit tends to the origin. */
  @Test
  void anExponentAloneIsNotPassedOffAsChaos() throws IOException {
    try (InputStream stored = getClass().getResourceAsStream("/first-release/collapse.json")) {
      Files.copy(stored, folder.resolve("c.json"));
    }
    assertThat(run("check @c.json --latex @t.tex").fields()).containsEntry("proves", "exponent");
    assertThat(read("t.tex")).contains("no proof of chaos").doesNotContain("has sensitive");
  }

  @Test
  void aKeyThatNoCheckReadsIsNotPrinted() throws IOException {
    run(LOZI + " --certificate @c.json");
    Files.writeString(
        folder.resolve("c.json"), read("c.json").replaceFirst("\\{", "{\"remark\": \"mixing\", "));
    run("check @c.json --latex @t.tex");
    assertThat(read("t.tex")).contains("\\begin{tabular").doesNotContain("mixing");
  }

  @Test
  void aParameterKeepsItsLetter() throws IOException {
    run("entropy --map x'=1-h*abs(x) h=1.7 --gap 0.5 --latex @t.tex");
    assertThat(read("t.tex")).contains("$h = 1.7$", "Let $H$ be the topological entropy");
  }

  /** Both maps are called typed, and only the second has a fixed point for mu < 0. */
  @Test
  void aChainSaysWhichOfSeveralMapsItIsAbout() throws IOException {
    run("prove --map x'=mu+if(x<0,1.5*x,-0.5*x) mu=1 --claim stable --certificate @a.json");
    run("unfold --map x'=mu+if(x<0,0.5*x,-3*x) mu=-1:1 --certificate @b.json");
    Files.write(folder.resolve("a.json"), Files.readAllLines(folder.resolve("b.json")), APPEND);
    assertThat(run("check @a.json").toString().replace('\n', ' '))
        .containsPattern("-3\\*x\\)\\.[^;=]* Then f has a stable fixed point for every mu < 0");
  }

  @Test
  void aPaperIsNotReplaced() throws IOException {
    Files.writeString(folder.resolve("paper.tex"), "\\documentclass{article}");
    assertThatThrownBy(() -> run(LOZI + " --latex @paper.tex"))
        .hasMessageContaining("\\input that");
  }

  @Test
  void whatWouldLoseAFileIsRefused() {
    assertThatThrownBy(() -> run(LOZI + " --latex @t.pdf")).hasMessageContaining("end in .tex");
    assertThatThrownBy(() -> run(LOZI + " --certificate @t.tex --latex @t.tex"))
        .hasMessageContaining("the same file");
    assertThatThrownBy(() -> run("check @t.tex --latex @t.tex"))
        .hasMessageContaining("the same file");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void everyKindOfTheoremCompilesAndAUsersTextStaysText() throws Exception {
    Files.writeString(
        folder.resolve("odd.json"),
        """
        {"name": "\\\\stop{$&#^_%~ ü 中", "parameters": {"a_b_c": "1.7", "ж": "0.3"},
         "pieces": [{"name": "\\\\stop}", "where": ["x <= 0"], "x": "1 + a_b_c*x + y", "y": "ж*x"},
                    {"name": "[%", "where": ["x >= 0"], "x": "1 - a_b_c*x + y", "y": "ж*x"}]}
        """);
    List<String> lines =
        List.of(
            LOZI + " --certificate @c.json",
            "prove tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2",
            "prove --map @odd.json --certificate @\\stop{$&#^_%~.json",
            "check @\\stop{$&#^_%~.json",
            "prove --map θ'=mod(m*θ+sin(w)/4,1) m=sqrt(7) w=pi/3",
            "prove --map x'=1-1.8*abs(x)+0" + "/2".repeat(200),
            "prove --map x'=1-1.8*abs(x);y'=1-1.7*abs(y);z'=z/2+x/9 --certificate @three.json",
            "prove --claim stable tauL=1.35 deltaL=0.2 tauR=-0.5:-0.4 deltaR=0.5 --certificate @s.json",
            "entropy --map belykh --gap 0.5 --certificate @e.json",
            "unfold tauL=0.5 deltaL=0.2 tauR=-1.8 deltaR=0.2 mu=-1:1 --certificate @u.jsonl",
            "check @u.jsonl",
            "cover --map lozi a=1:2 b=0:0.2 --resolution 0.2 --claim chaos,stable --out @atlas");
    StringBuilder inputs = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      run(lines.get(i) + " --latex @t" + i + ".tex");
      inputs.append("\\input{t").append(i).append("}\n");
    }
    // \stop would end the run before the last line.
    assertThat(compile("\\documentclass{article}", inputs + "\\typeout{THE END}"))
        .contains("THE END")
        .doesNotContain("Overfull", "Missing character");
    String ownTheorems = "\\documentclass{amsart}\\newtheorem{theorem}{Satz}[section]";
    assertThat(compile(ownTheorems, inputs + "\\typeout{THE END}")).contains("THE END");
  }

  /** The page is of 25 by 16 cm, as on A4 with margins of an inch. */
  @Test
  void theShortLoziProofFitsOnHalfAPage() throws Exception {
    run(LOZI + " --certificate @c.json --short --latex @t.tex");
    String measured =
        "\\setbox0\\vbox{\\hsize16cm\\linewidth16cm\\input{t}}"
            + "\\ifdim\\dimexpr\\ht0+\\dp0<12.5cm\\typeout{IT FITS}\\fi";
    assertThat(read("t.tex")).contains("\\begin{tabular");
    assertThat(compile("\\documentclass{article}", measured)).contains("IT FITS");
  }

  /** The log of a document. */
  private String compile(String preamble, String body) throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("paper.tex"),
        preamble + "\n\\begin{document}\n" + body + "\n\\end{document}\n");
    Process latex;
    try {
      latex =
          new ProcessBuilder(
                  "pdflatex",
                  "-halt-on-error",
                  "-interaction=batchmode",
                  "-no-shell-escape",
                  "paper")
              .directory(folder.toFile())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      System.err.println("Skipped: LatexTest needs pdflatex on the path.");
      return abort("pdflatex is not installed");
    }
    int status = latex.waitFor();
    String log = Files.readString(folder.resolve("paper.log"), ISO_8859_1);
    assertThat(status).as(log).isZero();
    return log;
  }

  /** Runs a command, in which @ stands for the folder. */
  private Result run(String line) {
    return felix.run(line.replace("@", folder + "/"));
  }

  /** With spaces for line breaks. */
  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name)).replace('\n', ' ');
  }

  private static String sha256(List<Path> files) throws Exception {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    for (Path file : files) {
      digest.update(Files.readAllBytes(file));
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
