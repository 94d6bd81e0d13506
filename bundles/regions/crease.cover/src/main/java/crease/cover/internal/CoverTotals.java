package crease.cover.internal;

import crease.cover.Covering;
import crease.cover.Fate;
import crease.exact.Rational;
import crease.jobs.Request;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Adds up a covering, level by level. */
final class CoverTotals {
  private final Request request;
  private final Halving halving;
  private final Map<Fate, Rational> shares = new EnumMap<>(Fate.class);
  private final Set<Integer> periods = new TreeSet<>();
  private Optional<Rational> rate = Optional.empty();
  private int expanding = 1;
  private long proved;
  private long cycles;
  private int levels;
  private long due = 1;
  private long open;

  CoverTotals(Request request) {
    this.request = request;
    this.halving = CoverFiles.halving(request);
  }

  void add(IndexEntry entry) {
    if (entry.isOpen()) {
      open++;
      return;
    }
    shares.merge(entry.fate(), entry.node().share(), Rational::plus);
    if (entry.period().isPresent()) {
      periods.add(entry.period().get());
      cycles++;
    }
    if (entry.rate().isPresent()) {
      Rational own = entry.rate().get();
      rate = Optional.of(rate.orElse(own).min(own));
      expanding = proved == 0 ? entry.expanding() : Math.min(expanding, entry.expanding());
      proved++;
    }
  }

  void endLevel() {
    levels++;
    due = 2 * open;
    open = 0;
  }

  /** How many levels have ended, which is the number of the present one. */
  int levels() {
    return levels;
  }

  /** How many boxes the present level has. */
  long due() {
    return due;
  }

  Covering covering() {
    Map<Fate, Rational> all = new EnumMap<>(shares);
    all.put(Fate.OPEN, shares.values().stream().reduce(Rational.ONE, Rational::minus));
    Rational side = halving.longestSide(Math.max(0, levels - 1));
    return new Covering(
        request.field(CoverFiles.MAP),
        halving.whole(),
        side,
        proved,
        all,
        rate,
        CoverFiles.claim(request),
        CoverFiles.format(request),
        expanding,
        CoverFiles.region(request),
        cycles == proved ? List.copyOf(periods) : List.of());
  }
}
