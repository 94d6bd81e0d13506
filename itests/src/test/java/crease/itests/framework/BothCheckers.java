package crease.itests.framework;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import crease.shell.Result;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Puts one question to {@code check} and to the distribution's {@code tools/check.py}, and requires
 * one answer. A single Python process serves a whole class. Without Python, each test is skipped.
 */
final class BothCheckers implements BeforeEachCallback, AfterAllCallback {
  static final Path SCRIPT = Path.of(System.getProperty("crease.distribution"), "tools/check.py");

  /** Runs the script's main for each line, which is a list of arguments in JSON. */
  private static final String DRIVER =
      """
      import contextlib, io, json, sys
      sys.path.insert(0, sys.argv[1])
      import check
      for line in sys.stdin.buffer:
          text = io.StringIO()
          with contextlib.redirect_stdout(text), contextlib.redirect_stderr(text):
              status = check.main(json.loads(line))
          print(json.dumps([status, text.getvalue()]), flush=True)
      """;

  private static final List<String> FIELDS =
      List.of(
          "proves",
          "certificates",
          "rate",
          "expanding",
          "familyChecked",
          "familyCarried",
          "familyFromFolder",
          "finished",
          "boxes",
          "provedVolume",
          "provedShare",
          "wholeBox",
          "wholeRegion");

  /** What the script printed on either stream. */
  record Answer(int status, String text) {}

  private final Felix felix = new Felix();
  private Process python;

  @Override
  public void beforeEach(ExtensionContext test) {
    try {
      if (python == null) {
        python =
            new ProcessBuilder("python3", "-I", "-B", "-c", DRIVER, SCRIPT.getParent().toString())
                .redirectError(Redirect.INHERIT)
                .start();
      }
    } catch (IOException e) {
      System.err.println("Skipped, as there is no python3: " + test.getDisplayName());
    }
    assumeTrue(python != null, "there is no python3 on the path");
  }

  @Override
  public void afterAll(ExtensionContext tests) {
    if (python != null) {
      python.destroy();
    }
  }

  Result crease(String command, Object... words) {
    return (Result) felix.call(command, List.of(words).stream().map(Object::toString).toList());
  }

  Answer script(Object... words) throws IOException {
    Writer questions = python.outputWriter(UTF_8);
    questions.write(new Gson().toJson(List.of(words).stream().map(Object::toString).toArray()));
    questions.write('\n');
    questions.flush();
    BufferedReader answers = python.inputReader(UTF_8);
    String line = answers.readLine();
    assertThat(line).as("Python's answer").isNotNull();
    List<JsonElement> answer = JsonParser.parseString(line).getAsJsonArray().asList();
    return new Answer(answer.get(0).getAsInt(), answer.get(1).getAsString());
  }

  /** What both say: "chaos", "exponent", "invalid", "condition N" or "bad input". */
  String verdict(Object... words) throws IOException {
    List<Object> withJson = new ArrayList<>(List.of(words));
    withJson.add("--json");
    Answer answer = script(withJson.toArray());
    Result result;
    try {
      result = crease("check", words);
    } catch (RuntimeException refusal) {
      assertThat(answer.status()).as("%s, but %s", refusal, answer).isEqualTo(2);
      assertThat(answer.text()).hasLineCount(1).doesNotContain("beyond this checker");
      return "bad input";
    }
    assertThat(answer.status())
        .as("%s, but %s", result.json(), answer)
        .isEqualTo(result.exitStatus().code());
    JsonObject own = JsonParser.parseString(answer.text()).getAsJsonObject();
    JsonObject expected = JsonParser.parseString(result.json()).getAsJsonObject();
    assertThat(own.get("valid")).isEqualTo(expected.get("valid"));
    if (answer.status() == 0) {
      assertThat(fields(own)).isEqualTo(fields(expected));
      return own.get("proves").getAsString();
    }
    // Of several faults, each may name another.
    return own.has("condition") ? "condition " + own.get("condition") : "invalid";
  }

  private static Map<String, JsonElement> fields(JsonObject result) {
    Map<String, JsonElement> fields = new TreeMap<>(result.asMap());
    fields.keySet().retainAll(FIELDS);
    return fields;
  }
}
