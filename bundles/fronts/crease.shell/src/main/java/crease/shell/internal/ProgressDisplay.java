package crease.shell.internal;

import crease.base.ProgressReport;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Shows the progress of long work, with its rate and the time left: as a bar on a terminal, and
 * elsewhere as lines that grow sparser. Short work shows nothing. Closing it wipes the bar.
 */
final class ProgressDisplay implements Consumer<ProgressReport>, AutoCloseable {
  /** The system property by which the launcher says that standard error is a terminal. */
  private static final String TERMINAL = "crease.terminal";

  private static final int WIDTH = 79;
  private static final int LONGEST_BAR = 24;
  private static final double SECONDS_BEFORE_BAR = 0.5;
  private static final double SECONDS_BETWEEN_BARS = 0.2;
  private static final double SECONDS_BETWEEN_LINES = 10;

  private final PrintStream out;
  private final boolean terminal;
  private final LongSupplier nanos;
  private final long start;
  private double due;
  private boolean drawn;

  // The rate is that of the current stage, since the last report that had computed nothing.
  private String stage = "";
  private double stageStart;
  private double lastReport;

  ProgressDisplay(PrintStream out, boolean terminal, LongSupplier nanos) {
    this.out = out;
    this.terminal = terminal;
    this.nanos = nanos;
    this.start = nanos.getAsLong();
    this.due = terminal ? SECONDS_BEFORE_BAR : SECONDS_BETWEEN_LINES;
  }

  /** A display on standard error, whose clock starts now. */
  static ProgressDisplay on(PrintStream progress) {
    return new ProgressDisplay(progress, Boolean.getBoolean(TERMINAL), System::nanoTime);
  }

  /** Takes a report, from one thread and as often as is handy. A total of 0 is an unknown one. */
  @Override
  public void accept(ProgressReport progress) {
    double now = (nanos.getAsLong() - start) / 1e9;
    if (!progress.stage().equals(stage)) {
      stage = progress.stage();
      stageStart = lastReport;
    }
    if (progress.done() == progress.recalled()) {
      stageStart = now;
    }
    lastReport = now;
    if (now < due) {
      return;
    }
    due = now + (terminal ? SECONDS_BETWEEN_BARS : Math.max(SECONDS_BETWEEN_LINES, now / 4));
    String words = words(progress, now - stageStart);
    drawn = terminal;
    print(terminal ? "\r" + withBar(progress, words) : "crease: " + words + "\n");
  }

  @Override
  public void close() {
    if (drawn) {
      drawn = false;
      print("\r" + " ".repeat(WIDTH) + "\r");
    }
  }

  private static String words(ProgressReport progress, double seconds) {
    StringBuilder text = new StringBuilder();
    text.append(progress.stage()).append(progress.stage().isEmpty() ? "" : ": ");
    text.append(
        progress.total() > 0
            ? (int) (100 * share(progress)) + "% of " + amount(progress.total())
            : amount(progress.done()));
    text.append(' ').append(progress.unit());
    if (progress.done() > progress.recalled() && seconds > 0) {
      double rate = (progress.done() - progress.recalled()) / seconds;
      text.append(", ").append(amount(rate)).append("/s");
      if (progress.total() > 0) {
        long left = progress.total() - progress.done() + progress.later();
        text.append(", ").append(duration(Math.round(left / rate))).append(" left");
      }
    }
    return text.toString();
  }

  private static String withBar(ProgressReport progress, String words) {
    int length = progress.total() > 0 ? Math.min(LONGEST_BAR, WIDTH - words.length() - 3) : 0;
    int filled = (int) (length * share(progress));
    String bar = length > 0 ? "[" + "#".repeat(filled) + "-".repeat(length - filled) + "] " : "";
    return (bar + words + " ".repeat(WIDTH)).substring(0, WIDTH);
  }

  private static double share(ProgressReport progress) {
    return Math.min(1, (double) progress.done() / (double) Math.max(1, progress.total()));
  }

  private static String amount(long count) {
    return count < 100_000 ? Long.toString(count) : amount((double) count);
  }

  private static String amount(double value) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(3, RoundingMode.HALF_EVEN));
    int thousands = Math.max(0, Math.min(3, (rounded.precision() - rounded.scale() - 1) / 3));
    return rounded.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString()
        + List.of("", "k", "M", "G").get(thousands);
  }

  private static String duration(long seconds) {
    if (seconds < 60) {
      return seconds + " s";
    }
    return seconds < 3600
        ? seconds / 60 + " min " + seconds % 60 + " s"
        : seconds / 3600 + " h " + seconds / 60 % 60 + " min";
  }

  /** Gogo closes a stream for good if an interrupted thread writes to it. */
  private void print(String text) {
    boolean interrupted = Thread.interrupted();
    out.print(text);
    out.flush();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
