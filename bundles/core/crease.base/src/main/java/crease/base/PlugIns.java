package crease.base;

import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.annotation.versioning.ConsumerType;

/** Tells the code of plug-ins from Crease's own, so that results and failures can name it. */
public final class PlugIns {
  /**
   * The start of the location of a bundle from the user's deploy folder. Its jar's name follows.
   */
  public static final String DEPLOYED = "deploy:";

  private static final Pattern CLASS_NAME = Pattern.compile("L?((?:[\\w$]+/)+)[\\w$]+;?");

  private PlugIns() {}

  /** The jar or bundle that brought a service, unless that is one of Crease's own. */
  public static Optional<String> of(Object service) {
    try {
      return PlugInBundles.of(service.getClass());
    } catch (NoClassDefFoundError noFramework) {
      return Optional.empty();
    }
  }

  /** The innermost plug-in that was running where something was thrown, if any was. */
  public static Optional<String> behind(Throwable thrown) {
    try {
      return PlugInBundles.in(thrown.getStackTrace());
    } catch (NoClassDefFoundError | IllegalStateException noFramework) {
      return Optional.empty();
    }
  }

  /** What went wrong in a plug-in, for its author, with the mend where one is known. */
  public static String cause(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      Matcher name = CLASS_NAME.matcher(String.valueOf(cause.getMessage()));
      if (cause instanceof NoClassDefFoundError && name.matches()) {
        String folder = name.group(1);
        return "it cannot load the class %s; add %s to its Import-Package, or to its jar"
            .formatted(cause.getMessage(), folder.substring(0, folder.length() - 1))
            .replace('/', '.');
      }
    }
    Throwable root = thrown;
    while (root.getCause() != null && isWrapper(root)) {
      root = root.getCause();
    }
    StackTraceElement[] trace = root.getStackTrace();
    return root
        + (trace.length == 0 || root instanceof ClassNotFoundException ? "" : " at " + trace[0]);
  }

  /**
   * Calls a service. If it comes from a plug-in, an exception or a null result is reported as that
   * plug-in's failure.
   *
   * @throws UnavailableException that names the plug-in and the cause
   */
  public static <T, E extends Exception> T ask(Object service, Question<T, E> question) throws E {
    try {
      return Objects.requireNonNull(question.answer(), "it returned null");
    } catch (BadInputException
        | UnavailableException
        | CancellationException
        | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      Optional<String> plugIn = behind(e).or(() -> of(service));
      if (plugIn.isEmpty()) {
        throw e;
      }
      throw failure(plugIn.get(), e);
    }
  }

  /** The failure of a plug-in, whose stack trace this logs. */
  public static UnavailableException failure(String plugIn, Throwable thrown) {
    String message = "the plug-in " + plugIn + " failed: " + cause(thrown);
    Log.failure(PlugIns.class, message, thrown);
    return new UnavailableException(message, thrown);
  }

  private static boolean isWrapper(Throwable thrown) {
    return thrown instanceof InvocationTargetException
        || thrown instanceof ExceptionInInitializerError;
  }

  /** A call of a service. */
  @FunctionalInterface
  @ConsumerType
  public interface Question<T, E extends Exception> {
    T answer() throws E;
  }
}
