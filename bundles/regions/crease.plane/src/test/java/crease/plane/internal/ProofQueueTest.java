package crease.plane.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.plane.internal.ProofQueue.Attempt;
import crease.plane.internal.ProofQueue.Progress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The times are made up, and nothing waits for them. */
class ProofQueueTest {
  private static final long QUICK = Duration.ofMillis(3).toNanos();
  private static final long SLOW = Duration.ofSeconds(30).toNanos();
  private static final GridPoint SLOW_POINT = GridPoint.of(0, 0, 0);

  private final ProofQueue queue = new ProofQueue();

  @Test
  void aSlowPointHoldsUpNoOtherButItsGridIsNotFinishedWithoutIt() {
    List<GridPoint> finer =
        IntStream.range(0, 500).mapToObj(i -> GridPoint.of(1, 1 + 2 * (i % 25), i / 25)).toList();
    queue.addLevel(List.of(SLOW_POINT, GridPoint.of(0, 1, 0)), List.of(GridPoint.of(0, 2, 0)));
    queue.addLevel(finer, List.of());

    List<GridPoint> answered = new ArrayList<>();
    long elapsed = 0;
    while (!answered.containsAll(finer)) {
      elapsed += attempt(answered);
    }
    assertThat(elapsed).isLessThan(2L * finer.size() * QUICK);
    assertThat(queue.progress()).isEqualTo(new Progress(-1, 1, true));

    while (!queue.isEmpty()) {
      attempt(answered);
    }
    assertThat(answered).hasSize(503).doesNotHaveDuplicates();
    assertThat(queue.progress()).isEqualTo(new Progress(1, 1, false));
  }

  @Test
  void aCancelledAttemptComesAgain() {
    queue.addLevel(List.of(SLOW_POINT), List.of());
    queue.cancel(queue.next().orElseThrow());
    assertThat(queue.progress().open()).isTrue();
    assertThat(queue.next()).map(Attempt::point).contains(SLOW_POINT);
  }

  private long attempt(List<GridPoint> answered) {
    Attempt attempt = queue.next().orElseThrow();
    long cost = attempt.point().equals(SLOW_POINT) ? SLOW : QUICK;
    long taken = Math.min(cost, attempt.nanos());
    queue.end(attempt, taken, taken == cost);
    if (taken == cost) {
      answered.add(attempt.point());
    }
    return taken;
  }
}
