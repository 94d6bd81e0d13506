package crease.plane.internal;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Runs work that is interrupted when its time is up. */
final class TimeLimit {
  private TimeLimit() {}

  /**
   * The work's result, or nothing if it is late. Either way the work has ended. It has a thread of
   * its own, so that an interrupt of the caller is never taken for the limit.
   *
   * @throws CancellationException if the calling thread is interrupted; its flag is left set
   */
  static <T> Optional<T> within(long nanos, Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    Runnable run =
        () -> {
          task.run();
          ended.complete(true);
        };
    new Thread(run, "crease-attempt").start();
    try {
      return Optional.of(task.get(nanos, TimeUnit.NANOSECONDS));
    } catch (TimeoutException late) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e.getCause());
    } finally {
      task.cancel(true);
      ended.join();
    }
  }
}
