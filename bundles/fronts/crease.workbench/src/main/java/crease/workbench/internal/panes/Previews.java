package crease.workbench.internal.panes;

import crease.workbench.Lane;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Makes rough pictures one after another. A new request waits for the one under way, and replaces
 * any that waits: cancelling instead would show nothing for as long as a drag lasts.
 */
final class Previews {
  private final Lane lane;
  private Optional<Supplier<Optional<Runnable>>> waiting = Optional.empty();
  private boolean busy;

  Previews(Lane lane) {
    this.lane = lane;
  }

  /** Asks for a picture, which is made off Swing's thread, and gives what puts it on the screen. */
  void request(Supplier<Optional<Runnable>> picture) {
    waiting = Optional.of(picture);
    if (!busy) {
      startWaiting();
    }
  }

  void cancel() {
    lane.cancel();
    waiting = Optional.empty();
    busy = false;
  }

  private void startWaiting() {
    busy = waiting.isPresent();
    waiting.ifPresent(
        picture ->
            lane.start(
                feedback -> {
                  Optional<Runnable> display = attempt(picture);
                  feedback.post(
                      () -> {
                        display.ifPresent(Runnable::run);
                        startWaiting();
                      });
                }));
    waiting = Optional.empty();
  }

  /** A failure is left for the whole picture to report. */
  private static Optional<Runnable> attempt(Supplier<Optional<Runnable>> picture) {
    try {
      return picture.get();
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }
}
