package crease.base;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Maps a stream of inputs on several threads, and hands over the results in the inputs' order. */
public final class Workers {
  /** The most threads that a user may ask for. */
  public static final int MOST_THREADS = 1024;

  /**
   * How many inputs per thread may be taken ahead of the sink, so that one slow input does not idle
   * the other threads.
   */
  static final int LOOKAHEAD = 32;

  private final int threads;

  /** Takes results one at a time, on the thread that called {@link #map}. */
  @FunctionalInterface
  public interface Sink<R> {
    void accept(R result) throws IOException;
  }

  /**
   * Workers that use up to this many threads. None runs outside a call of {@link #map}.
   *
   * @throws BadInputException unless the number is from 1 to {@link #MOST_THREADS}
   */
  public Workers(int threads) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new BadInputException(
          "the number of threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    this.threads = threads;
  }

  /** One thread for each processor. */
  public static Workers onAllCores() {
    return new Workers(Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
  }

  /**
   * Gives the sink {@code work(input)} for every input. Only {@code work} runs on other threads,
   * and the number of inputs and results held does not depend on how many there are.
   *
   * <p>If {@code work} throws, the sink gets the results before that input and the exception is
   * thrown here. However the call ends, its threads are interrupted and have ended before it does,
   * so long work should poll {@link Interruption}.
   *
   * @throws CancellationException if the calling thread is interrupted; its flag is left set
   */
  public <T, R> void map(Iterator<T> inputs, Function<? super T, R> work, Sink<? super R> sink)
      throws IOException {
    List<Thread> started = new CopyOnWriteArrayList<>();
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "crease-worker-" + started.size());
              started.add(thread);
              return thread;
            });
    try {
      Deque<Future<R>> pending = new ArrayDeque<>();
      while (inputs.hasNext()) {
        Interruption.check();
        T input = inputs.next();
        pending.add(pool.submit(() -> work.apply(input)));
        if (pending.size() == threads * LOOKAHEAD) {
          sink.accept(await(pending.remove()));
        }
      }
      while (!pending.isEmpty()) {
        sink.accept(await(pending.remove()));
      }
    } finally {
      pool.shutdownNow();
      started.forEach(Workers::join);
    }
  }

  /** As {@link #map}, for a sink that does no input or output. */
  public <T, R> void forEach(
      Iterator<T> inputs, Function<? super T, R> work, Consumer<? super R> sink) {
    try {
      map(inputs, work, sink::accept);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** As {@link #map}, with the results in a list. */
  public <T, R> List<R> list(List<T> inputs, Function<? super T, R> work) {
    List<R> results = new ArrayList<>();
    forEach(inputs.iterator(), work, results::add);
    return results;
  }

  /**
   * The result of some work, or nothing if it takes longer than a limit and is interrupted. Either
   * way the work has ended. It has a thread of its own, so that an interrupt of the caller is never
   * taken for the limit.
   *
   * @throws CancellationException if the calling thread is interrupted; its flag is left set
   */
  public static <R> Optional<R> within(Duration limit, Supplier<R> work) {
    FutureTask<R> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "crease-worker-timed");
    thread.start();
    try {
      TimeUnit.NANOSECONDS.timedJoin(thread, limit.toNanos());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    boolean late = task.cancel(true);
    join(thread);
    Interruption.check();
    return late ? Optional.empty() : Optional.of(await(task));
  }

  private static <R> R await(Future<R> result) {
    Interruption.check();
    try {
      return result.get();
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
    }
  }

  private static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
