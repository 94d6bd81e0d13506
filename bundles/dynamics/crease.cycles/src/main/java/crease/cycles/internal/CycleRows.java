package crease.cycles.internal;

import crease.cycles.CycleList;
import crease.cycles.DegenerateWord;
import crease.cycles.PeriodicOrbit;
import crease.cycles.UndecidedWord;
import crease.exact.Interval;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A list of cycles as result fields. A row is made when it is read, since there may be very many.
 */
record CycleRows(CycleList list, boolean exact) {
  /** The fields that a result or a row may lack. */
  static final List<String> OPTIONAL =
      List.of(
          "formulas",
          "region",
          "pieces",
          "pieces.map",
          "multipliers",
          "cutShort",
          "cycles.x",
          "cycles.y",
          "cycles.point",
          "cycles.trace",
          "cycles.determinant",
          "cycles.polynomial",
          "degenerate.points",
          "undecided.near");

  Map<String, Object> fields() {
    Map<String, Object> fields = list.problem().fields();
    fields.put("maxPeriod", list.maxPeriod());
    fields.put("counts", counts(cycle -> true));
    fields.put("cycles", cycles());
    fields.put("degenerate", degenerate());
    fields.put("undecided", undecided());
    fields.put(
        "complete", !list.isNumerical() && list.limits().isEmpty() && list.undecided().isEmpty());
    if (list.isNumerical()) {
      fields.put("multipliers", "estimate");
      fields.put("cutShort", list.cutShort());
    }
    list.limits()
        .ifPresent(box -> fields.put("region", box.stream().map(Interval::toString).toList()));
    if (!list.legend().isEmpty()) {
      fields.put("pieces", list.legend());
    }
    return fields;
  }

  /** How many cycles of a kind have each least period, from 1 up. */
  List<Integer> counts(Predicate<PeriodicOrbit> kind) {
    List<Integer> counts = new ArrayList<>(Collections.nCopies(list.maxPeriod(), 0));
    list.cycles().stream()
        .filter(kind)
        .forEach(cycle -> counts.set(cycle.period() - 1, counts.get(cycle.period() - 1) + 1));
    return counts;
  }

  List<Map<String, Object>> cycles() {
    return lazily(list.cycles(), this::row);
  }

  List<Map<String, Object>> degenerate() {
    return lazily(list.degenerate(), DegenerateWord::fields);
  }

  List<Map<String, Object>> undecided() {
    return lazily(list.undecided(), UndecidedWord::fields);
  }

  private Map<String, Object> row(PeriodicOrbit cycle) {
    Map<String, Object> row = new LinkedHashMap<>(cycle.fields());
    if (exact) {
      row.putAll(cycle.exactFields());
    }
    return row;
  }

  private static <T, R> List<R> lazily(List<T> items, Function<T, R> row) {
    return new AbstractList<>() {
      @Override
      public R get(int index) {
        return row.apply(items.get(index));
      }

      @Override
      public int size() {
        return items.size();
      }
    };
  }
}
