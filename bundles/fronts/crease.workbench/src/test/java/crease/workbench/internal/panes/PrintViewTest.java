package crease.workbench.internal.panes;

import static org.assertj.core.api.Assertions.assertThat;

import crease.analysis.Paragraph;
import crease.workbench.internal.panes.PrintView.PrintedLine;
import java.util.List;
import org.junit.jupiter.api.Test;

class PrintViewTest {
  @Test
  void longTextWrapsWithoutLosingALetterAndThePageHoldsIt() {
    String words = "a long theorem ".repeat(40);
    String digits = "7".repeat(500);
    PrintView.PrintedReport text =
        new PrintView.PrintedReport(
            List.of(
                Paragraph.Role.TEXT.of(words),
                Paragraph.Role.NOTE.of(""),
                Paragraph.Role.DETAIL.of(digits)));

    List<PrintedLine> lines = PrintView.lines(text);
    assertThat(String.join("", lines.stream().map(PrintedLine::words).toList()))
        .isEqualTo(words + digits);
    assertThat(lines).allMatch(line -> line.words().length() < 200);
    int height = new PrintView().size(text).height;
    assertThat(lines)
        .map(PrintedLine::baseline)
        .isSorted()
        .doesNotHaveDuplicates()
        .allMatch(y -> y < height);
  }
}
