package crease.cycles.internal;

import crease.analysis.Text;
import crease.cycles.Census;
import crease.cycles.Cycle;
import crease.cycles.Degenerate;
import crease.exact.Point;
import crease.proof.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A census for a reader: the counts, the stable cycles, the first of the rest, and degeneracy. */
final class CycleReport {
  private static final int MOST_SHOWN = 40;

  private CycleReport() {}

  static String of(Problem problem, CycleRows rows) {
    Census census = rows.census();
    StringBuilder text = new StringBuilder();
    text.append(Text.count(census.cycles().size(), "cycle"))
        .append(" up to period " + census.maxPeriod() + ": " + problem + "\n");
    if (!census.cycles().isEmpty()) {
      text.append('\n').append(counts(rows)).append('\n').append(cycles(rows));
    }
    if (!census.degenerate().isEmpty()) {
      text.append("\nDegenerate words, with a multiplier of exactly 1\n").append(degenerate(rows));
    }
    return text.toString();
  }

  private static String counts(CycleRows rows) {
    List<Integer> all = rows.counts(cycle -> true);
    List<Integer> stable = rows.counts(Cycle::isStable);
    List<List<String>> table = new ArrayList<>(List.of(List.of("period", "cycles", "stable")));
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) > 0) {
        table.add(Stream.of(i + 1, all.get(i), stable.get(i)).map(String::valueOf).toList());
      }
    }
    return Text.table("", table);
  }

  private static String cycles(CycleRows rows) {
    List<Cycle> cycles = rows.census().cycles();
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("word", "stability", "multipliers", "first point"));
    for (int i = 0; i < cycles.size(); i++) {
      Cycle cycle = cycles.get(i);
      if (i < MOST_SHOWN || cycle.isStable()) {
        Point first = cycle.points().get(0);
        table.add(
            List.of(
                cycle.spelling(),
                cycle.stability().label()
                    + (cycle.border() == Cycle.Border.CLEAR
                        ? ""
                        : ", on a " + cycle.border().label()),
                cycle.multipliers().toShortString(),
                rows.exact() ? first.toString() : first.toShortString()));
      }
    }
    return Text.table("", table) + rest(cycles.size() - (table.size() - 1), ", none proved stable");
  }

  private static String degenerate(CycleRows rows) {
    List<Degenerate> words = rows.census().degenerate();
    List<List<String>> table =
        words.stream()
            .limit(MOST_SHOWN)
            .map(word -> List.of(word.word().spell(rows.map()), meaning(word)))
            .toList();
    return Text.table("  ", table) + rest(words.size() - table.size(), "");
  }

  private static String meaning(Degenerate word) {
    String through = word.example().map(c -> c.points().get(0).toShortString()).orElse("");
    return switch (word.extent()) {
      case NONE -> "no cycle of period " + word.word().length() + " follows it";
      case ONE -> "one cycle, on a border, through " + through;
      case SEGMENT -> "a continuum of cycles along a line, one of them through " + through;
      case AREA -> "a continuum of cycles that fills an area, one of them through " + through;
    };
  }

  private static String rest(int count, String note) {
    return count == 0 ? "" : "and " + count + " more" + note + "; --json and --out list all\n";
  }
}
