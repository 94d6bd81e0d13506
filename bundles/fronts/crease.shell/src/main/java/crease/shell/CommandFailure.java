package crease.shell;

import crease.base.BadInputException;
import crease.base.Log;
import crease.base.MarkedMessage;
import crease.base.PlugIns;
import crease.base.UnavailableException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one exception that a command throws: a {@link MarkedMessage}, and an exit status. */
public final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_MESSAGE = 1000;
  private static final String INTERNAL = "internal error: ";
  private static final Pattern CLASS_OF_A_BUNDLE = Pattern.compile("L?crease/(\\w+)/[^/]+");

  private final ExitStatus status;

  public CommandFailure(ExitStatus status, String message, @Nullable Throwable cause) {
    super(tidy(MarkedMessage.of(message)), cause);
    this.status = status;
  }

  /** Sorts anything thrown into bad input, an interruption or a failure. */
  public static CommandFailure of(Throwable thrown) {
    if (thrown instanceof CommandFailure failure) {
      return failure;
    }
    if (thrown instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
      return of(wrapper.getCause());
    }
    if (isInterruption(thrown)) {
      return new CommandFailure(ExitStatus.INTERRUPTED, "interrupted", thrown);
    }
    if (thrown instanceof BadInputException) {
      return new CommandFailure(ExitStatus.BAD_INPUT, String.valueOf(thrown.getMessage()), thrown);
    }
    return new CommandFailure(ExitStatus.FAILED, explain(thrown), thrown);
  }

  /** As {@link #of}, and logs the stack trace of an internal error in the named work. */
  public static CommandFailure logged(String work, Throwable thrown) {
    CommandFailure failure = of(thrown);
    if (!failure.equals(thrown) && String.valueOf(failure.getMessage()).startsWith(INTERNAL)) {
      Log.failure(CommandFailure.class, INTERNAL + work, thrown);
    }
    return failure;
  }

  public ExitStatus status() {
    return status;
  }

  /** The line for standard error. Gogo shells print an exception through this method. */
  @Override
  @SuppressWarnings("OverrideThrowableToString")
  public String toString() {
    return "crease: " + getMessage();
  }

  private static boolean isInterruption(Throwable thrown) {
    return thrown instanceof CancellationException
        || thrown instanceof InterruptedException
        || thrown instanceof InterruptedIOException
        || thrown instanceof ClosedByInterruptException;
  }

  private static String explain(Throwable thrown) {
    Optional<String> shortage = MemoryShortage.behind(thrown);
    if (shortage.isPresent()) {
      return shortage.get();
    }
    if (thrown instanceof IOException) {
      return "reading or writing failed: " + thrown.getMessage();
    }
    if (thrown instanceof UnavailableException) {
      return String.valueOf(thrown.getMessage());
    }

    Optional<String> plugIn = PlugIns.behind(thrown);
    if (plugIn.isPresent()) {
      return String.valueOf(PlugIns.failure(plugIn.get(), thrown).getMessage());
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    Matcher missing = CLASS_OF_A_BUNDLE.matcher(String.valueOf(thrown.getMessage()));
    if (thrown instanceof NoClassDefFoundError && missing.matches() && trace.length > 0) {
      // An optional import is wired only when the bundle that has it is resolved again.
      return "the bundle crease.%s is missing; install it, then refresh %s"
          .formatted(
              missing.group(1), trace[0].getClassName().replaceFirst("^(crease\\.\\w+).*", "$1"));
    }
    return INTERNAL + thrown + (trace.length == 0 ? "" : " at " + trace[0]);
  }

  private static String tidy(MarkedMessage message) {
    return oneLine(message.line()) + message.place();
  }

  private static String oneLine(String message) {
    String head =
        message.length() > LONGEST_MESSAGE
            ? message.substring(0, LONGEST_MESSAGE) + "..."
            : message;
    return head.replaceAll("\\p{Cc}+", " ");
  }
}
