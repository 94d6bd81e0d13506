package crease.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextTest {
  @Test
  void columnsLineUpWithoutTrailingSpace() {
    assertThat(Text.table(" ", List.of(List.of("a", "b"), List.of("long", ""))))
        .isEqualTo(" a     b\n long\n");
  }

  @Test
  void aParagraphKeepsEveryWordWhole() {
    String number = "9".repeat(200);
    String words = "word ".repeat(40) + number + " end";
    List<String> lines = Text.paragraph("", words).lines().toList();
    assertThat(String.join(" ", lines)).isEqualTo(words);
    assertThat(lines).allMatch(line -> line.length() <= 88 || line.equals(number));
  }
}
