package crease.itests.process;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/**
 * A process in a scratch folder, with {@code crease} on its path and the checkout in {@code
 * CREASE_ROOT}. Closing it ends the process.
 */
final class Launch implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("crease.root"));
  static final String POINT = " tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2";

  // The first launch writes a class archive into the distribution, which no test may be copying.
  static {
    try {
      run(ROOT.resolve("itests/target"), "crease --version");
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private final Path out = Files.createTempFile("crease", ".out");
  private final Path err = Files.createTempFile("crease", ".err");
  private final Process process;

  /** How a process ended. */
  record Outcome(int status, String out, String err) {
    /** Standard output, which must be one JSON object and nothing else. */
    JsonObject json() {
      return JsonParser.parseString(out).getAsJsonObject();
    }
  }

  /** Starts a line of {@code sh}, with nothing on standard input. */
  Launch(Path folder, String line) throws IOException {
    this(folder, line, false);
  }

  /** Starts a line of {@code sh}, with standard input left open for {@link #type} if so asked. */
  Launch(Path folder, String line, boolean typing) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", line)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Map<String, String> environment = builder.environment();
    environment.put("PATH", ROOT.resolve("runtime/bin") + ":" + environment.get("PATH"));
    environment.put("CREASE_ROOT", ROOT.toString());
    environment.put("CREASE_USER_DIR", folder.resolve(".crease").toString());
    environment.put("CREASE_NO_REBUILD", "1");
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment
        .keySet()
        .removeAll(
            Set.of(
                "JAVA_TOOL_OPTIONS",
                "JDK_JAVA_OPTIONS",
                "_JAVA_OPTIONS",
                "CREASE_JAVA_OPTS",
                "DISPLAY"));
    process = builder.start();
    if (!typing) {
      process.getOutputStream().close();
    }
  }

  void type(String line) throws IOException {
    process.outputWriter().append(line).append('\n').flush();
  }

  /** What has been written so far, with the status -1. */
  Outcome soFar() throws IOException {
    return new Outcome(-1, Files.readString(out), Files.readString(err));
  }

  static Outcome run(Path folder, String line) throws IOException, InterruptedException {
    try (Launch launch = new Launch(folder, line)) {
      return launch.finish();
    }
  }

  long pid() {
    return process.pid();
  }

  Outcome finish() throws IOException, InterruptedException {
    return new Outcome(process.waitFor(), Files.readString(out), Files.readString(err));
  }

  @Override
  public void close() throws IOException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    Files.delete(out);
    Files.delete(err);
  }
}
