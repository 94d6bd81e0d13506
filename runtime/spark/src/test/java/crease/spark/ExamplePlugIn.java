package crease.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** Builds the example plug-in as a user does. */
final class ExamplePlugIn {
  private ExamplePlugIn() {}

  static void deployIn(Path user, Path scratch) throws IOException, InterruptedException {
    Path home = CreaseProcess.RUNTIME.resolve("target/crease");
    FileUtils.copyDirectory(home.resolve("examples/plugin").toFile(), scratch.toFile());
    ProcessBuilder maven =
        new ProcessBuilder(
            System.getProperty("crease.mvn"),
            "-B",
            "-q",
            "-o",
            "-Dmaven.repo.local=" + System.getProperty("crease.repository"),
            "-Dcrease.home=" + home,
            "package");
    maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    Process build = maven.directory(scratch.toFile()).redirectErrorStream(true).start();
    String log = new String(build.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(build.waitFor()).as(log).isZero();
    Path deploy = Files.createDirectories(user.resolve("deploy"));
    Files.copy(scratch.resolve("target/duffing.jar"), deploy.resolve("duffing.jar"));
  }
}
