package crease.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "Точки τ 𝛿\r\ntauL,deltaL\r\n1.35,−0.2\r\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithOrWithoutItsMark(String encoding) throws IOException {
    assertThat(read(TextFile.open(save(TEXT, encoding)))).isEqualTo(TEXT);
    assertThat(read(TextFile.open(save("\uFEFF" + TEXT, encoding)))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "a,b\0\n"})
  void takesShortFilesAndAStrayZeroForUtf8(String text) throws IOException {
    assertThat(read(TextFile.open(save(text, "UTF-8")))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u0089PNG\r\n", "%PDF-1.4\n"})
  void callsAPictureAPicture(String head) throws IOException {
    Path file = save(head, "ISO-8859-1");
    assertThatThrownBy(() -> TextFile.open(file))
        .isInstanceOf(BadInputException.class)
        .hasMessage("cannot read " + file + ": it is a picture, not text");
  }

  @Test
  void namesTheLineOfALegacyCodePage() throws IOException {
    Path file = save("a\r\n".repeat(9000) + "b\rcafé\n", "windows-1252");
    assertThatThrownBy(() -> read(TextFile.open(file)))
        .isInstanceOf(BadInputException.class)
        .hasMessage(file + ", line 9002: its encoding is not UTF-8; save the file as UTF-8");
  }

  @Test
  void usesANamedCodePageUnlessTheFileShowsItsOwn() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    assertThat(read(TextFile.open(save("Точки", "windows-1251"), cyrillic, ""))).isEqualTo("Точки");
    assertThat(read(TextFile.open(save("\uFEFFТочки", "UTF-8"), cyrillic, ""))).isEqualTo("Точки");
  }

  @Test
  void saysWhyAFileCannotBeOpened() {
    assertThatThrownBy(() -> TextFile.open(folder.resolve("absent")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> TextFile.open(folder)).hasMessageContaining("it is a folder");
    assertThatThrownBy(() -> TextFile.open(save("PK\3\4", "UTF-8")))
        .hasMessageContaining("workbook");
  }

  private Path save(String text, String encoding) throws IOException {
    return Files.writeString(folder.resolve("file"), text, Charset.forName(encoding));
  }

  private static String read(Reader reader) throws IOException {
    try (reader) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    }
  }
}
