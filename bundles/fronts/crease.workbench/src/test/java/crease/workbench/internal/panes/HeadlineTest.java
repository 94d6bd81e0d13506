package crease.workbench.internal.panes;

import static org.assertj.core.api.Assertions.assertThat;

import crease.analysis.Paragraph;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HeadlineTest {
  private static final Map<String, Object> WITH_A_CYCLE =
      Map.of("stableCycles", List.of(Map.of("period", 5)));

  @Test
  void aStableCycleLeavesChaosOpen() {
    assertThat(text("chaos", false, WITH_A_CYCLE, false))
        .containsExactly(
            "A stable cycle of period 5 is proved",
            "Chaos beside it is neither proved nor ruled out.");
    assertThat(text("chaos", true, WITH_A_CYCLE, false))
        .containsExactly("Chaos is proved, and so is a stable cycle of period 5");
    assertThat(text("chaos", false, Map.of(), false)).containsExactly("Undecided");
  }

  @Test
  void onlyItsOwnClaimProvesACycleOnAWholeBox() {
    assertThat(text("chaos", false, WITH_A_CYCLE, true))
        .startsWith("A stable cycle of period 5 is proved at the box's centre");
    assertThat(text("chaos", true, WITH_A_CYCLE, true)).containsExactly("Chaos is proved");
    assertThat(text("stable", true, Map.of("period", 1), true))
        .containsExactly("A stable fixed point is proved on the whole box");
  }

  private static List<String> text(
      String claim, boolean proved, Map<String, Object> fields, boolean box) {
    return new Headline(claim, proved, fields, box)
        .paragraphs().stream().map(Paragraph::text).toList();
  }
}
