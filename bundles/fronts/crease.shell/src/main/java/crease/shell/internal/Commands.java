package crease.shell.internal;

import crease.analysis.Command;
import crease.base.Catalog;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** The commands that are running now: the shell's own, and those that any bundle has registered. */
final class Commands {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(8);

  private final Catalog<Command> catalog = new Catalog<>("command");
  private final Map<Thread, Command> running = new HashMap<>();

  void add(Command command) {
    catalog.add(command);
  }

  /** Removes a command. Threads that are running it are interrupted, and given time to clean up. */
  void remove(Command command) {
    catalog.remove(command);
    stop(command::equals);
  }

  boolean has(Command command) {
    return catalog.all().contains(command);
  }

  /**
   * The command of a name.
   *
   * @throws crease.base.BadInputException if there is none, or several
   */
  Command get(String name) {
    return catalog.get(name);
  }

  Optional<Command> find(String name) {
    return catalog.find(name);
  }

  /** In the order of the help. */
  List<Command> all() {
    return catalog.all().stream().sorted(Comparator.comparingInt(Command::rank)).toList();
  }

  /** Notes that this thread runs a command, until it calls {@link #leave}. */
  synchronized void enter(Command command) {
    running.put(Thread.currentThread(), command);
  }

  synchronized void leave() {
    running.remove(Thread.currentThread());
    notifyAll();
  }

  /** Interrupts the runs of some commands on other threads, and waits a while for them to end. */
  synchronized void stop(Predicate<Command> which) {
    threads(which).forEach(Thread::interrupt);
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    try {
      while (!threads(which).isEmpty() && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private List<Thread> threads(Predicate<Command> which) {
    return running.entrySet().stream()
        .filter(run -> which.test(run.getValue()) && !run.getKey().equals(Thread.currentThread()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
