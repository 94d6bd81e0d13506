package crease.mapfile.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.MapFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonMapFilesTest {
  private static final String PIECE = "{'x': 'y', 'y': 'x'}";

  @Test
  void readsNumbersAsTheyAreWritten() {
    MapFile family =
        Texts.parse(
            "{'pieces': [{'x': 0.1, 'y': 'λ'}], 'parameters': {'λ': 0.10000000000000000001, 'b': ' −1/3 ', 'c': 1E2, 'd': null}}");
    assertThat(family.parameters())
        .map(
            parameter ->
                parameter.name() + "=" + parameter.preset().map(Rational::toString).orElse(""))
        .containsExactly("λ=0.10000000000000000001", "b=-1/3", "c=100", "d=");
    assertThat(family.at(Texts.box(family, "d=0 λ=2")).apply(Point.ORIGIN))
        .isEqualTo(Point.of(1, 20, 10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void readsAnyUnicodeAndKeepsTheText(String encoding, @TempDir Path folder) throws IOException {
    String text = "{\"name\": \"flip\",\r\n\"pieces\": [{\"x\": \"−x\", \"y\": \"y\"}]}";
    Path file =
        Files.write(
            folder.resolve("m.json"), ("\uFEFF" + text).getBytes(Charset.forName(encoding)));
    MapFile family = new JsonMapFiles().read(file);
    assertThat(family.text()).isEqualTo(text);
    assertThat(family.at(Texts.box(family, "")).apply(Point.of(1, 2))).isEqualTo(Point.of(-1, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "mine, mine",
    "lozi, file:lozi",
    "Lozi, file:Lozi",
    "l\u043ezi, file:l\u043ezi",
    "=1+1, file:=1+1"
  })
  void keepsItsNameApartFromInstalledOnes(String name, String shown) {
    JsonMapFiles files = new JsonMapFiles();
    String text = "{'name': '%s', 'pieces': [" + PIECE + "]}";
    files.addFamily(Texts.parse(text.formatted("lozi")));
    assertThat(files.parse("f", text.formatted(name).replace('\'', '"')).name()).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "`` # it is empty",
        "[] # a map file must be an object",
        "{} # there is no piece",
        "{'pieces': [PIECE] # the JSON ends too soon at line 1",
        "{'pieces': [PIECE,,]} # not valid JSON at line 1 column",
        "{'pieces': [,]} # not valid JSON",
        "{'name': ,} # not valid JSON",
        "{'pieces': [PIECE]}, # not valid JSON",
        "{'parameters': {'a': 1/**/7}} # not valid JSON",
        "{'pieces': [PIECE]} /*/ # the comment that starts on line 1 has no */",
        "// only a comment # it is empty",
        "{'pieces': [PIECE]} {} # not valid JSON",
        "{'peices': []} # unknown key 'peices': did you mean pieces?",
        "{'pieces': [{'were': []}]} # piece 1: unknown key 'were': did you mean where?",
        "{'name': 'a', 'name': 'b'} # 'name' is repeated in a map file",
        "{'parameters': {'a': 1, 'a': 2}} # 'a' is repeated in \"parameters\"",
        "{'pieces': [{'x': 1, 'x': 2}]} # 'x' is repeated in piece 1",
        "{'pieces': [{'name': 'L', 'x': 1}]} # piece 'L' has no \"y\"",
        "{'pieces': [PIECE, {'name': 1, 'x': 0, 'y': 0}]} # two pieces are named '1'",
        "{'pieces': [{'where': [[]]}]} # each row in \"where\" of piece 1 must be a string",
        "{'pieces': [{'where': 'x', 'x': 0, 'y': 0}]} # as in x <= 0",
        "{'pieces': [{'where': 'x = 0', 'x': 0, 'y': 0}]} # unexpected '='",
        "{'format': 'crease-map/2'} # reads only crease-map/1",
        "{'name': 'a\\nchaos'} # must be one line",
        "{'parameters': {'x': 1}} # is a coordinate",
        "{'parameters': {'a b': 1}} # cannot stand in a formula",
        "{'parameters': {'a': '1,7'}} # write 1.7",
        "{'parameters': {'a': 1e999999999}} # the exponent must lie between"
      })
  void namesTheFault(String text, String message) {
    assertThatThrownBy(() -> Texts.parse(text.replace("PIECE", PIECE)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("f.json: ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void takesCommentsAndTrailingCommasAndKeepsThemInItsText(String lineEnd) {
    String text =
        """
        // A "map, by hand.
        {"description": "see http://a/*b*/ \\"//,]\\\\", /* one
           more, ] */ "parameters": {"a": 2/**/,},
         "pieces": [{"x": "a*x", "y": "y/2", }, // the only one
         ],
        } // end"""
            .replace("\n", lineEnd);
    MapFile family = new JsonMapFiles().parse("f.json", text);
    assertThat(family.description()).isEqualTo("see http://a/*b*/ \"//,]\\");
    assertThat(family.at(Texts.box(family, "")).apply(Point.of(1, 2))).isEqualTo(Point.of(2, 1));
    assertThat(family.text()).isEqualTo(text);
  }

  @Test
  void aFaultAfterCommentsKeepsItsPlace() {
    // The reader names the column after the character that it could not take.
    assertThatThrownBy(() -> Texts.parse("{ // one\n/* two\nthree */ 'name': 'a' 'pieces': []}"))
        .hasMessageContaining("at line 3 column 23");
  }

  @Test
  void makesOneLineOfAnyDescription() {
    assertThat(Texts.parse("{'description': 'a\\nb', 'pieces': [" + PIECE + "]}").description())
        .isEqualTo("a b");
  }

  @Test
  void refusesWhatIsPastALimit(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("big.json"), " ".repeat(200_000));
    assertThatThrownBy(() -> new JsonMapFiles().read(file))
        .hasMessageContaining("100000 characters");
    assertThatThrownBy(() -> Texts.parse("{'pieces': " + "[".repeat(90_000)))
        .hasMessageContaining("must be an object");
    assertThatThrownBy(() -> Texts.parse("{'pieces': [" + (PIECE + ",").repeat(33)))
        .hasMessageContaining("limit of 32");
    assertThatThrownBy(() -> Texts.domains("x<=".repeat(17) + "x"))
        .hasMessageContaining("16 inequalities");
    String parameters =
        IntStream.range(0, 17).mapToObj(i -> "'p" + i + "': 0,").collect(Collectors.joining());
    assertThatThrownBy(() -> Texts.parse("{'parameters': {" + parameters))
        .hasMessageContaining("16 parameters");
  }
}
