package crease.workbench.internal.dock;

import static org.assertj.core.api.Assertions.assertThat;

import crease.workbench.internal.dock.Layout.DropSide;
import crease.workbench.internal.dock.Layout.Split;
import crease.workbench.internal.dock.Layout.Tabs;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final Layout START = new Split(true, 0.3, tabs("a"), tabs("b", "c"));

  @Test
  void aGroupThatLosesItsLastPaneGivesUpItsRoom() {
    assertThat(START.moving("a", DropSide.BEFORE, "c"))
        .isEqualTo(new Tabs(List.of("b", "a", "c"), "a"));
  }

  @Test
  void aPaneAtAnEdgeHalvesThatGroupAlone() {
    assertThat(START.moving("c", DropSide.BELOW, "a"))
        .isEqualTo(new Split(true, 0.3, new Split(false, 0.5, tabs("a"), tabs("c")), tabs("b")));
  }

  @Test
  void aNewPaneJoinsTheLastGroup() {
    assertThat(START.fronting("d"))
        .isEqualTo(new Split(true, 0.3, tabs("a"), new Tabs(List.of("b", "c", "d"), "d")));
  }

  @Test
  void aPathFindsItsSplit() {
    Layout nested = new Split(false, 0.5, tabs("d"), START);
    assertThat(nested.sharing("2", 0.8))
        .isEqualTo(
            new Split(false, 0.5, tabs("d"), new Split(true, 0.8, tabs("a"), tabs("b", "c"))));
  }

  @Test
  void noMoveLosesOrDoublesAPane() {
    Random random = new Random(1);
    List<String> names = List.of("a", "b", "c", "d", "e");
    List<DropSide> sides = List.of(DropSide.values());
    Layout layout = new Tabs(names, "a");
    for (int move = 0; move < 500; move++) {
      DropSide side = sides.get(random.nextInt(sides.size()));
      layout = layout.moving(names.get(random.nextInt(5)), side, names.get(random.nextInt(5)));
      assertThat(layout.panes()).containsExactlyInAnyOrderElementsOf(names);
    }
  }

  private static Tabs tabs(String... names) {
    return new Tabs(List.of(names), names[0]);
  }
}
