package crease.shell.internal;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.shell.CommandFailure;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/**
 * Parses and runs commands. Every failure passes through here, and leaves as a status and a line.
 */
final class Dispatcher {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(8);

  private final Set<Thread> running = new HashSet<>();

  /**
   * Runs one command on the calling thread.
   *
   * @throws CommandFailure and nothing else
   */
  Result run(String name, List<?> arguments, Context context) {
    enter();
    try {
      return parseAndRun(name, words(arguments), context);
    } catch (Exception | LinkageError | VirtualMachineError | AssertionError e) {
      // An interrupt surfaces in many shapes, such as a closed channel. The flag is cleared
      // because Gogo closes a stream for good if an interrupted thread writes to it.
      throw CommandFailure.logged(name, Thread.interrupted() ? new InterruptedException() : e);
    } finally {
      leave();
    }
  }

  /** Interrupts the commands that are running, and waits a while for them to clean up. */
  synchronized void stop() throws InterruptedException {
    running.forEach(Thread::interrupt);
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    while (!running.isEmpty() && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }

  private static Result parseAndRun(String name, String[] words, Context context)
      throws IOException {
    Action action = Commands.create(name);
    CommandLine syntax = Syntax.of(action, context);
    try {
      syntax.parseArgs(words);
    } catch (ParameterException e) {
      throw Syntax.explain(e);
    }
    if (syntax.isUsageHelpRequested()) {
      return Syntax.usage(syntax);
    }
    Interruption.check();
    Result result = action.run(context);
    return syntax.getParseResult().hasMatchedOption(Syntax.JSON) ? result.asJson() : result;
  }

  /** The arguments as typed. A double is refused: Gogo has already rounded what was typed. */
  private static String[] words(List<?> arguments) {
    List<String> words = new ArrayList<>();
    for (Object argument : arguments) {
      if (argument instanceof Double || argument instanceof Float) {
        throw new BadInputException(
            "Gogo has rounded the number " + argument + " to a double; put it in quotes");
      }
      if (argument == null) {
        throw new BadInputException("an argument is a variable that has no value");
      }
      if (argument instanceof List<?> list) {
        words.addAll(List.of(words(list)));
      } else {
        words.add(argument.toString());
      }
    }
    return words.toArray(new String[0]);
  }

  private synchronized void enter() {
    running.add(Thread.currentThread());
  }

  private synchronized void leave() {
    running.remove(Thread.currentThread());
    notifyAll();
  }
}
