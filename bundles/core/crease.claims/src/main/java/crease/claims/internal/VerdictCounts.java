package crease.claims.internal;

import crease.analysis.Call;
import crease.analysis.Result;
import crease.analysis.Text;
import crease.claims.Checkers;
import crease.claims.Claims;
import crease.proof.Verdict;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Counts a table's verdicts, for its progress and its summary. */
final class VerdictCounts {
  /** The verdict of a bad row. */
  static final String ERROR = "error";

  private final OptionalLong total;
  private final Call call;
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private final Set<String> trusted = new TreeSet<>();
  private long rows;
  private String firstError = "";

  /** No rows yet, of a table for the claim of this name. */
  VerdictCounts(String claim, OptionalLong total, Call call) {
    this.total = total;
    this.call = call;
    Stream.of(claim, Verdict.UNDECIDED, Verdict.NOT_APPLICABLE, ERROR)
        .forEach(verdict -> counts.put(verdict.toString(), 0L));
  }

  void add(Map<String, Object> fields) {
    String verdict = String.valueOf(fields.get("verdict"));
    counts.merge(verdict, 1L, Long::sum);
    rows++;
    if (verdict.equals(ERROR) && firstError.isEmpty()) {
      firstError = String.valueOf(fields.get("reason"));
    }
    if (fields.get(Claims.TRUSTED) instanceof List<?> plugIns) {
      plugIns.forEach(plugIn -> trusted.add(plugIn.toString()));
    }
    call.progress(rows, total.orElse(0), "rows");
  }

  /** The summary. If there were bad rows, the user is warned of the first. */
  Result finish(Path out, long headerLine) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("points", rows);
    fields.put("counts", counts);
    Result result = Checkers.restingOn(trusted, Result.of(fields, () -> summary(out, headerLine)));
    long errors = counts.getOrDefault(ERROR, 0L);
    if (errors == 0) {
      return result;
    }
    call.front()
        .warn((errors == 1 ? "1 bad row, at " : errors + " bad rows, the first at ") + firstError);
    return result.withStatus(Result.Status.BAD_INPUT);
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
}
