package crease.base;

/**
 * Keeps the stack trace of a failure, and prints nothing. The entry goes to the OSGi Log Service,
 * or where there is none to {@link System.Logger} at the level {@code DEBUG}.
 *
 * <pre>{@code
 * Log.failure(MyStrategy.class, "no cone for " + graph, e);
 * }</pre>
 */
public final class Log {
  private Log() {}

  /** Logs an error in the name of a class and of its bundle. */
  public static void failure(Class<?> source, String message, Throwable thrown) {
    if (!offer(source, message, thrown)) {
      System.getLogger(source.getName()).log(System.Logger.Level.DEBUG, message, thrown);
    }
  }

  private static boolean offer(Class<?> source, String message, Throwable thrown) {
    try {
      return FrameworkLog.offer(source, message, thrown);
    } catch (NoClassDefFoundError | IllegalStateException noFrameworkOrOneThatStops) {
      return false;
    }
  }
}
