package crease.prompt.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.shell.CommandFailure;
import crease.shell.ExitStatus;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.gogo.runtime.Closure;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.gogo.runtime.Token;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.jspecify.annotations.Nullable;

/** Runs Gogo statements and prints their values, for the prompt and for scripts alike. */
final class Interpreter implements AutoCloseable {
  private final Sessions sessions;
  private final InputStream in;
  private final PrintStream out;
  private final OutputStream err;
  private final ValuePrinter printer = new ValuePrinter();
  private final List<CommandSession> retired = new ArrayList<>();
  private volatile CommandSession session;
  private volatile @Nullable ExitStatus exit;

  Interpreter(Sessions sessions, InputStream in, OutputStream out, OutputStream err) {
    this.sessions = sessions;
    this.in = new KeptOpen.Input(in);
    this.out =
        out instanceof PrintStream p ? p : new PrintStream(out, true, StandardCharsets.UTF_8);
    this.err = err;
    session = open();
    session.put("exit", (Function) (caller, arguments) -> requestExit(arguments));
  }

  CommandSession session() {
    return session;
  }

  /** The status that the command {@code exit} asked for, once it has run. */
  Optional<ExitStatus> exit() {
    return Optional.ofNullable(exit);
  }

  /**
   * Runs a line and prints its value, unless that was stored or redirected.
   *
   * @throws CommandFailure if the line fails or is interrupted
   */
  void run(CharSequence line) {
    try {
      boolean quiet = storesItsValue(new Parser(line).program());
      Object value = execute(session, line.toString());
      session.put(Shell.VAR_RESULT, value);
      if (!quiet) {
        printer.show(session, value, out);
      }
    } catch (Exception | NoClassDefFoundError e) {
      if (exit == null) {
        session.put(Shell.VAR_EXCEPTION, e);
        throw explain(e);
      }
    }
  }

  /**
   * Has Gogo run a text, once that is rewritten to keep its numbers, formulas and redirected
   * values.
   */
  static @Nullable Object execute(CommandSession session, String text) throws Exception {
    return session.execute(
        Redirections.keepValues(ListNumbers.keepExact(QuotedFormulas.keepWhole(text))));
  }

  /**
   * Makes sure that there is still a shell to run lines in.
   *
   * @throws CommandFailure if a line has stopped one of the bundles behind it
   */
  void checkRunning() {
    if (exit == null && !sessions.areRunning()) {
      throw new CommandFailure(
          ExitStatus.FAILED, "the shell ends, since a bundle that runs it has stopped", null);
    }
  }

  /** The failure of a command inside the last line's pipe, which Gogo prints and passes over. */
  Optional<CommandFailure> pipeFailure() {
    Object failures = session.put(Closure.PIPE_EXCEPTION, null);
    return Stream.ofNullable((Throwable) failures)
        .flatMap(all -> Stream.of(all.getSuppressed()))
        .filter(CommandFailure.class::isInstance)
        .map(CommandFailure::of)
        .findFirst();
  }

  /** Stops the foreground job. Any thread may call this. */
  void interrupt() {
    Job job = session.foregroundJob();
    if (job != null) {
      job.interrupt();
    }
  }

  /**
   * Moves to a new session with the same variables and folder. A session loses its streams for good
   * when a job is interrupted as it reads or writes.
   */
  void renew() {
    CommandSession old = session;
    CommandSession fresh = open();
    for (Object name : (Collection<?>) old.get(".variables")) {
      if (!name.equals(Shell.VAR_SESSION)) {
        fresh.put(name.toString(), old.get(name.toString()));
      }
    }
    fresh.currentDir(old.currentDir());
    retired.add(old);
    session = fresh;
  }

  /** Ends the session, and with it the jobs that still run. */
  @Override
  public void close() {
    retired.forEach(CommandSession::close);
    session.close();
  }

  private CommandSession open() {
    CommandSession fresh = sessions.open(in, new KeptOpen.Output(out), new KeptOpen.Output(err));
    printer.addTo(fresh);
    return fresh;
  }

  private Object requestExit(List<Object> arguments) {
    String code = arguments.isEmpty() ? "0" : String.valueOf(arguments.get(0));
    exit =
        Stream.of(ExitStatus.values())
            .filter(status -> Integer.toString(status.code()).equals(code))
            .findFirst()
            .orElseThrow(() -> new BadInputException("exit takes a status of 0, 1, 2, 3 or 130"));
    throw new CancellationException("exit");
  }

  private CommandFailure explain(Throwable e) {
    boolean wraps = e instanceof InvocationTargetException || e instanceof ExecutionException;
    if (wraps && e.getCause() != null) {
      return explain(e.getCause());
    }
    if (e instanceof NoClassDefFoundError) {
      // Parts of a result are made only when they are asked for.
      String message = "the bundle that made this value has been replaced; run its command again";
      return new CommandFailure(ExitStatus.BAD_INPUT, message, e);
    }
    if (e instanceof CommandNotFoundException unknown) {
      List<String> known = Completion.commandNames(session);
      String hint =
          Names.nearest(unknown.getCommand(), known)
              .map(near -> "did you mean " + near + "?")
              .orElse("'help' lists the commands");
      String message = "unknown command " + Names.quote(unknown.getCommand()) + ": " + hint;
      return namingStoppedBundles(new CommandFailure(ExitStatus.BAD_INPUT, message, e));
    }
    CommandFailure failure = CommandFailure.of(e);
    if (e instanceof CommandFailure
        || e instanceof Error
        || failure.status() != ExitStatus.FAILED) {
      return failure;
    }
    // Nearly every exception from Gogo or its commands is caused by what was typed.
    boolean plain = e instanceof SyntaxError || e instanceof IllegalArgumentException;
    String message = (plain ? "" : e.getClass().getSimpleName() + ": ") + e.getMessage();
    return new CommandFailure(ExitStatus.BAD_INPUT, message, e);
  }

  /** A command may be unknown because its bundle has stopped. The shell knows which have. */
  private CommandFailure namingStoppedBundles(CommandFailure failure) {
    try {
      return session.get("crease:__explain") instanceof Function explain
          ? (CommandFailure) explain.execute(session, new ArrayList<>(List.of(failure)))
          : failure;
    } catch (Exception e) {
      return failure;
    }
  }

  private static boolean storesItsValue(Parser.Program program) {
    List<Parser.Executable> parts = program.tokens();
    if (parts.isEmpty() || !(parts.get(parts.size() - 1) instanceof Parser.Statement last)) {
      return false;
    }
    return last.tokens().size() > 1 && Token.eq("=", last.tokens().get(1));
  }
}
