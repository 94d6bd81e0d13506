package crease.shell.internal.points;

import crease.base.Interruption;
import crease.jobs.Progress;
import crease.proof.Verdict;
import crease.shell.ExitStatus;
import crease.shell.Result;
import crease.shell.internal.cli.ProgressDisplay;
import crease.shell.internal.cli.Text;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Counts a table's verdicts, for its progress and its summary. */
final class Tally implements AutoCloseable {
  /** The verdict of a bad row. */
  static final String ERROR = "error";

  private final OptionalLong total;
  private final PrintStream progress;
  private final ProgressDisplay display;
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private long rows;

  private String firstError = "";

  Tally(OptionalLong total, PrintStream progress) {
    this.total = total;
    this.progress = progress;
    this.display = ProgressDisplay.on(progress);
    Stream.of(Verdict.values()).forEach(verdict -> counts.put(verdict.toString(), 0L));
    counts.put(ERROR, 0L);
  }

  void add(Map<String, Object> fields) {
    String verdict = String.valueOf(fields.get("verdict"));
    counts.merge(verdict, 1L, Long::sum);
    rows++;
    if (verdict.equals(ERROR) && firstError.isEmpty()) {
      firstError = String.valueOf(fields.get("reason"));
    }
    display.accept(new Progress("", "rows", rows, total.orElse(0), 0, 0));
  }

  @Override
  public void close() {
    display.close();
  }

  /** The summary. If there were bad rows, the first is named on standard error. */
  Result finish(Path out, long headerLine) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("points", rows);
    fields.put("counts", counts);
    Result result = Result.of(fields, () -> summary(out, headerLine));
    long errors = counts.getOrDefault(ERROR, 0L);
    if (errors == 0) {
      return result;
    }
    tell((errors == 1 ? "1 bad row, at " : errors + " bad rows, the first at ") + firstError);
    return result.withStatus(ExitStatus.BAD_INPUT);
  }

  private String summary(Path out, long headerLine) {
    List<List<String>> table =
        counts.entrySet().stream()
            .map(count -> List.of(count.getKey(), count.getValue().toString()))
            .toList();
    return "Wrote "
        + rows
        + (rows == 1 ? " row to " : " rows to ")
        + out.getFileName()
        + "\n"
        + Text.table("  ", table)
        + (headerLine > 1
            ? "The header is on line " + headerLine + "; what stands above it was not read."
            : "");
  }

  private void tell(String message) {
    Interruption.check();
    display.close();
    progress.println("crease: " + message);
  }
}
