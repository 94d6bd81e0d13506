package crease.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class WorkersTest {
  private final Workers workers = new Workers(3);
  private final List<Integer> results = new ArrayList<>();
  private final CountDownLatch never = new CountDownLatch(1);

  @AfterEach
  void leavesNoThreadBehind() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("crease-worker"));
  }

  @Test
  void workPastItsLimitIsInterruptedAndGivesNothing() {
    assertThat(Workers.within(Duration.ofDays(1), () -> 7)).contains(7);
    Supplier<Integer> endless =
        () -> {
          while (!Thread.currentThread().isInterrupted()) {
            Thread.onSpinWait();
          }
          return 7;
        };
    assertThat(Workers.within(Duration.ofMillis(1), endless)).isEmpty();
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
  }

  @Test
  void keepsTheOrderWhenTheFirstInputEndsLast() throws IOException {
    CountDownLatch others = new CountDownLatch(4);
    workers.map(
        upTo(5),
        n -> {
          if (n == 0) {
            await(others);
          }
          others.countDown();
          return n * n;
        },
        results::add);
    assertThat(results).containsExactly(0, 1, 4, 9, 16);
  }

  @Test
  void readsABoundedWayAheadOfTheSink() throws IOException {
    AtomicInteger read = new AtomicInteger();
    workers.map(
        Stream.generate(read::getAndIncrement).limit(5000).iterator(),
        n -> n,
        n -> results.add(read.get() - n));
    assertThat(results).hasSize(5000).allMatch(ahead -> ahead <= 3 * Workers.LOOKAHEAD);
  }

  @Test
  void throwsAFailureInItsPlaceAndStopsLaterWork() {
    RuntimeException failure = new BadInputException("two");
    Function<Integer, Integer> work =
        n -> {
          if (n == 2) {
            throw failure;
          }
          if (n > 2) {
            await(never);
          }
          return n;
        };
    assertThatThrownBy(() -> workers.map(upTo(1000), work, results::add)).isSameAs(failure);
    assertThat(results).containsExactly(0, 1);
  }

  @Test
  void stopsWhenTheSinkFails() {
    Workers.Sink<Integer> full =
        n -> {
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> workers.map(upTo(Integer.MAX_VALUE), n -> n, full))
        .hasMessage("disk full");
  }

  @Test
  void stopsWhenInterruptedAndLeavesTheFlagSet() {
    Thread caller = Thread.currentThread();
    Function<Integer, Integer> work =
        n -> {
          caller.interrupt();
          await(never);
          return n;
        };
    assertThatThrownBy(() -> workers.map(upTo(1000), work, results::add))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(results).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1025})
  void refusesAnAbsurdNumberOfThreads(int threads) {
    assertThatThrownBy(() -> new Workers(threads)).isInstanceOf(BadInputException.class);
  }

  private static Iterator<Integer> upTo(int count) {
    return IntStream.range(0, count).iterator();
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new CancellationException("interrupted");
    }
  }
}
