package crease.user.internal;

import crease.base.PlugIns;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogListener;
import org.osgi.service.log.LogReaderService;

/**
 * Writes the Log Service's warnings and errors to the user's {@code crease.log}. A fault that
 * repeats, as at each point of a sweep, is written once in a launch.
 */
@Component(immediate = true)
public final class LogFile implements LogListener {
  private static final long MOST_BYTES = 1 << 20;
  private static final int MOST_REMEMBERED = 1000;

  private final LogReaderService log;
  private final @Nullable Path file;
  private final Set<String> written = new HashSet<>();
  private final Set<Long> blamed = new HashSet<>();

  @Activate
  public LogFile(BundleContext context, @Reference LogReaderService log) {
    String folder = context.getProperty(UserFolder.FOLDER);
    this.file = folder == null ? null : Path.of(folder, "crease.log");
    this.log = log;
  }

  @Activate
  void activate() {
    log.addLogListener(this);
    catchUp();
  }

  @Deactivate
  void deactivate() {
    log.removeLogListener(this);
    catchUp();
  }

  /**
   * Writes the entries that the Log Service holds. It delivers them asynchronously, and may stop
   * before all have arrived.
   */
  private void catchUp() {
    List<LogEntry> entries = Collections.list(log.getLog());
    Collections.reverse(entries);
    entries.forEach(this::logged);
  }

  @Override
  public synchronized void logged(LogEntry entry) {
    if (file == null
        || !LogLevel.WARN.implies(entry.getLogLevel())
        || written.size() == MOST_REMEMBERED
        || !written.add(fault(entry))) {
      return;
    }
    append(file, text(entry));
    // Declarative Services logs a component's failure in the name of its bundle.
    Optional<String> jar = DeployFolder.jarOf(entry.getBundle());
    if (jar.isPresent()
        && entry.getLogLevel() == LogLevel.ERROR
        && !entry.getLoggerName().startsWith("Events.")
        && blamed.add(entry.getBundle().getBundleId())) {
      Throwable thrown = entry.getException();
      String cause = thrown == null ? entry.getMessage() : PlugIns.cause(thrown);
      Notices.show("a part of the plug-in " + jar.get() + " failed: " + cause + "; see " + file);
    }
  }

  /**
   * The key by which a repeated fault is recognised: its bundle, its message without parameter
   * values, and its exception's type.
   */
  private static String fault(LogEntry entry) {
    Throwable thrown = entry.getException();
    String words = String.valueOf(entry.getMessage()).replaceAll("(?<=[=:])[-+./0-9eE]+", "");
    return entry.getBundle() + " " + words + " " + (thrown == null ? "" : thrown.getClass());
  }

  private static String text(LogEntry entry) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    Instant time = Instant.ofEpochMilli(entry.getTime());
    out.printf(
        "%s %s %s: %s%n", time, entry.getLogLevel(), entry.getLoggerName(), entry.getMessage());
    if (entry.getException() != null) {
      entry.getException().printStackTrace(out);
    }
    return text.toString();
  }

  private static void append(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      if (Files.exists(file) && Files.size(file) > MOST_BYTES) {
        Files.move(file, Path.of(file + ".old"), StandardCopyOption.REPLACE_EXISTING);
      }
      Files.writeString(file, text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException readOnly) {
      // The user has been told of the failure already, and the entry stays in the Log Service.
    }
  }
}
