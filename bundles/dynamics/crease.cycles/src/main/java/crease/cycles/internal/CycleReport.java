package crease.cycles.internal;

import crease.analysis.Text;
import crease.cycles.Cycle;
import crease.cycles.CycleList;
import crease.cycles.DegenerateWord;
import crease.cycles.PeriodicOrbit;
import crease.cycles.UndecidedWord;
import crease.exact.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A list of cycles for a reader: the counts, the stable cycles, the first of the rest, the words
 * that are degenerate or undecided, and what the letters mean.
 */
final class CycleReport {
  private static final int MOST_SHOWN = 40;
  private static final int MOST_PIECES_SHOWN = 12;

  private CycleReport() {}

  static String of(CycleRows rows) {
    CycleList list = rows.list();
    StringBuilder text = new StringBuilder();
    boolean continuum = list.degenerate().stream().anyMatch(word -> word.dimension() > 0);
    text.append(number(list))
        .append(" up to period " + list.maxPeriod())
        .append(continuum ? ", not counting those of a continuum" : "")
        .append(": " + list.problem() + "\n");
    if (list.isNumerical()) {
      text.append(standing(list));
    }
    list.limits().ifPresent(box -> text.append(limits(box, list.problem().family().variables())));
    if (!list.cycles().isEmpty()) {
      text.append('\n').append(counts(rows)).append('\n').append(cycles(rows));
    }
    section(
        text,
        "Degenerate words, with a multiplier of exactly 1",
        list.degenerate(),
        word -> List.of(word.spelling(), meaning(word)));
    if (list.isNumerical()) {
      section(
          text,
          "Seen in floating point, but not proved and not counted",
          list.undecided(),
          word -> List.of("period " + word.period(), obstacle(word)));
    } else {
      section(
          text,
          "Undecided words: numbers that are not rational leave their cycles in doubt",
          list.undecided(),
          word -> List.of(word.spelling(), doubt(word)));
    }
    if (list.legend().size() > MOST_PIECES_SHOWN) {
      text.append("\nThe words count " + list.legend().size() + " pieces; --json lists them\n");
    } else {
      section(text, "Pieces", list.legend(), piece -> List.copyOf(piece.values()).subList(0, 2));
    }
    return text.toString();
  }

  private static String number(CycleList list) {
    if (list.isNumerical() && list.cycles().isEmpty()) {
      return "No cycle was proved";
    }
    return (list.undecided().isEmpty() && !list.isNumerical() ? "" : "At least ")
        + Text.count(list.cycles().size(), "cycle");
  }

  private static String standing(CycleList list) {
    String periods =
        list.cutShort().stream().map(String::valueOf).collect(Collectors.joining(", "));
    return "The list may not be complete: the cycles of a nonlinear map are sought in floating point.\n"
        + (list.cycles().isEmpty()
            ? ""
            : "Each is proved by an interval Newton step. Stability is proved too; the multipliers are estimates.\n")
        + (periods.isEmpty()
            ? ""
            : "The search was stopped while it still met new ones, at period " + periods + ".\n");
  }

  private static String limits(List<Interval> box, List<String> variables) {
    String ranges =
        IntStream.range(0, box.size())
            .mapToObj(
                i -> box.get(i).low() + " <= " + variables.get(i) + " <= " + box.get(i).high())
            .collect(Collectors.joining(", "));
    return "Only the cycles that keep within "
        + ranges
        + " are listed.\nThere may be more elsewhere; --within sets the region.\n";
  }

  private static String counts(CycleRows rows) {
    List<Integer> all = rows.counts(cycle -> true);
    List<Integer> stable = rows.counts(PeriodicOrbit::isStable);
    List<List<String>> table = new ArrayList<>(List.of(List.of("period", "cycles", "stable")));
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) > 0) {
        table.add(Stream.of(i + 1, all.get(i), stable.get(i)).map(String::valueOf).toList());
      }
    }
    return Text.table("", table);
  }

  private static String cycles(CycleRows rows) {
    List<PeriodicOrbit> cycles = rows.list().cycles();
    boolean line = rows.list().problem().family().variables().size() == 1;
    List<List<String>> table = new ArrayList<>();
    boolean smooth = cycles.get(0).spelling().isEmpty();
    table.add(
        List.of(
            smooth ? "period" : "word",
            "stability",
            line ? "multiplier" : "multipliers",
            "first point"));
    for (int i = 0; i < cycles.size(); i++) {
      PeriodicOrbit cycle = cycles.get(i);
      if (i < MOST_SHOWN || cycle.isStable()) {
        table.add(
            List.of(
                smooth ? String.valueOf(cycle.period()) : cycle.spelling(),
                cycle.stability().label() + place(cycle.border()),
                cycle.shortMultipliers(),
                rows.exact()
                    ? PeriodicOrbit.written(cycle.exactStart())
                    : cycle.shortPoints().get(0)));
      }
    }
    return Text.table("", table) + rest(cycles.size() - (table.size() - 1), ", none proved stable");
  }

  private static String place(Cycle.Border border) {
    return switch (border) {
      case CLEAR -> "";
      case KINK, JUMP -> ", on a " + border.label();
      case UNDECIDED -> ", on a border";
    };
  }

  private static <T> void section(
      StringBuilder text, String heading, List<T> items, Function<T, List<String>> row) {
    if (!items.isEmpty()) {
      List<List<String>> table = items.stream().limit(MOST_SHOWN).map(row).toList();
      text.append("\n" + heading + "\n")
          .append(Text.table("  ", table))
          .append(rest(items.size() - table.size(), ""));
    }
  }

  private static String meaning(DegenerateWord word) {
    String through = word.example().map(cycle -> cycle.shortPoints().get(0)).orElse("");
    return switch (word.dimension()) {
      case -1 -> "no cycle of period " + word.period() + " follows it";
      case 0 -> "one cycle, on a border, through " + through;
      case 1 -> "a continuum of cycles along a line, one of them through " + through;
      case 2 -> "a continuum of cycles that fills an area, one of them through " + through;
      default ->
          "a continuum of cycles of dimension "
              + word.dimension()
              + ", one of them through "
              + through;
    };
  }

  private static String doubt(UndecidedWord word) {
    return word.near()
        .map(PeriodicOrbit::shortPoint)
        .map(point -> "its solution through " + point + " cannot be told from a border")
        .orElse("a multiplier may be 1, so there may be a continuum of cycles");
  }

  private static String obstacle(UndecidedWord word) {
    return "near "
        + PeriodicOrbit.shortPoint(word.near().orElseThrow())
        + switch (word.doubt()) {
          case BORDER -> ": a point may lie on a border";
          case MULTIPLIER -> ": a multiplier may be 1";
          case FORMULA -> ": a formula may be undefined or not smooth";
        };
  }

  private static String rest(int count, String note) {
    return count == 0 ? "" : "and " + count + " more" + note + "; --json and --out list all\n";
  }
}
