package crease.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The steps of docs/reference/hosts.md, so that the tests take those and no others. */
final class Manual {
  static final Path ROOT = Path.of(System.getProperty("crease.root")).normalize();
  static final Path REPOSITORY = ROOT.resolve("features/target/repository");

  private Manual() {}

  /** The first fenced block in this language under this heading. */
  static String block(String heading, String language) throws IOException {
    Matcher block =
        Pattern.compile("(?s)\n## " + heading + "\n.*?```" + language + "\n(.*?)```")
            .matcher(Files.readString(ROOT.resolve("docs/reference/hosts.md")));
    assertThat(block.find()).as("a block of %s under %s", language, heading).isTrue();
    return block.group(1);
  }

  /** Runs a script in a host's folder. */
  static void sh(Path home, String script) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-ec", script).directory(home.toFile()).redirectErrorStream(true);
    builder.environment().put("REPOSITORY", REPOSITORY.toString());
    builder.environment().put("STOCK", Path.of("target/stock").toAbsolutePath().toString());
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s%s", script, output).isZero();
  }
}
