package crease.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UndoHistoryTest {
  private final UndoHistory<Integer> history = new UndoHistory<>(Integer::equals);

  @Test
  void aGestureIsOneChangeAndANewChangeEndsRedo() {
    history.add(0, 1, "drag");
    history.add(1, 2, "drag");
    history.add(2, 3, "key");
    assertThat(history.undo(3, Optional::of)).contains(2);
    assertThat(history.undo(2, Optional::of)).contains(0);
    assertThat(history.canUndo()).isFalse();
    assertThat(history.redo(0, Optional::of)).contains(2);

    history.add(2, 7, "key");
    assertThat(history.canRedo()).isFalse();
    assertThat(history.undo(7, Optional::of)).contains(2);
  }

  @Test
  void aGestureThatReturnsToItsStartIsNoChangeUnlessItGoesOn() {
    history.add(0, 1, "drag");
    history.add(1, 0, "drag");
    assertThat(history.canUndo()).isFalse();
    history.add(0, -1, "drag");
    assertThat(history.undo(-1, Optional::of)).contains(0);
  }

  @Test
  void aStateThatCannotBeRestoredIsPassedOver() {
    history.add(0, 1, "first");
    history.add(1, 2, "second");
    assertThat(history.undo(2, state -> Optional.of(state).filter(n -> n != 1))).contains(0);
    assertThat(history.redo(0, Optional::of)).contains(2);
  }

  @Test
  void onlyTheLastTwoHundredChangesAreKept() {
    for (int state = 0; state < 1000; state++) {
      history.add(state, state + 1, new Object());
    }
    assertThat(
            Stream.iterate(
                Optional.of(1000),
                Optional::isPresent,
                now -> history.undo(now.get(), Optional::of)))
        .hasSize(201)
        .endsWith(Optional.of(800));
  }
}
