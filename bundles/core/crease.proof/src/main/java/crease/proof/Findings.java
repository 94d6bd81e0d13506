package crease.proof;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a strategy has to report. No verdict rests on it.
 *
 * @param fields result fields by name, in order: each an {@link Integer} or a {@link BigDecimal}
 * @param steps the steps taken, worded only when a report asks for them
 */
public record Findings(Map<String, Number> fields, Supplier<List<Step>> steps) {
  public static final Findings NONE = new Findings(Map.of(), List::of);

  public Findings {
    fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
  }

  /** Findings that are one step and no fields. */
  public static Findings of(Step step) {
    return new Findings(Map.of(), () -> List.of(step));
  }

  /** These findings followed by later ones. */
  public Findings then(Findings later) {
    Map<String, Number> all = new LinkedHashMap<>(fields);
    all.putAll(later.fields);
    return new Findings(
        all, () -> Stream.concat(steps.get().stream(), later.steps.get().stream()).toList());
  }
}
