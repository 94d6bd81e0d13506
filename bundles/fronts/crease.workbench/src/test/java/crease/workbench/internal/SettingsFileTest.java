package crease.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Point;
import crease.exact.Rational;
import crease.model.Assignment;
import crease.proof.ProofOptions;
import crease.workbench.Theme;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsFileTest {
  private final List<String> notes = new ArrayList<>();
  @TempDir Path folder;

  @Test
  void everySettingReturnsExactly() throws IOException {
    ProofOptions options =
        ProofOptions.defaults()
            .withMethod("cells")
            .withCone("area")
            .withBudget("max-p", 9)
            .withStart(Point.of(Rational.of(1, 3), Rational.ONE));
    List<Assignment> values =
        List.of(
            Assignment.parse("a=1/3"), Assignment.parse("b=0:1e-30"), Assignment.parse("t=pi/3"));
    WindowSettings settings =
        new WindowSettings(
            Theme.DARK,
            Optional.of(new Rectangle(1, 2, 800, 600)),
            WindowSettings.defaults().layout().fronting("new"),
            List.of("new"),
            Optional.of(
                new SavedSelection(
                    "mine",
                    Optional.of(Path.of("é \".json")),
                    Optional.of("x' = a*x\n"),
                    values,
                    options)),
            Map.of("new", Map.of("axis", "a")));
    SettingsFile file = new SettingsFile(folder.resolve("new folder").resolve("settings.json"));

    file.write(settings);

    assertThat(file.read(notes::add)).isEqualTo(settings);
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "(?s).+, ''",
    "(?s)layout.+, ''",
    "workbench/1, workbench/2",
    "light, purple",
    "0\\.\\d+, 53",
    "cycles(?=\"\\s+]\\S\\s+\"front), proof"
  })
  void aDamagedFileIsSetAside(String sound, String damage) throws IOException {
    String text = SettingsJson.write(WindowSettings.defaults()).replaceFirst(sound, damage);
    Path path = Files.writeString(folder.resolve("settings.json"), text);

    assertThat(new SettingsFile(path).read(notes::add)).isEqualTo(WindowSettings.defaults());

    assertThat(path).doesNotExist();
    assertThat(folder.resolve("settings.json.damaged")).hasContent(text);
    assertThat(notes).singleElement().asString().contains("settings.json.damaged");
  }
}
