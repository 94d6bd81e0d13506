package crease.cycles;

import crease.cycles.internal.affine.Real;
import crease.cycles.internal.smooth.Decimals;
import crease.cycles.internal.smooth.EnclosedCycle;
import crease.cycles.internal.smooth.Monodromy;
import crease.exact.Rational;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * A cycle of a nonlinear map. It is clear of the borders, so its multipliers decide its stability.
 * That is done for all the derivatives in its boxes; the multipliers that are shown are estimates.
 */
record SmoothCycle(EnclosedCycle boxes, Word word, String spelling, Stability stability)
    implements PeriodicOrbit {
  static final Comparator<SmoothCycle> ORDER =
      Comparator.comparing(SmoothCycle::word)
          .thenComparing(SmoothCycle::boxes, EnclosedCycle.BY_FIRST_POINT);

  static SmoothCycle of(EnclosedCycle boxes, Word word, String spelling) {
    return new SmoothCycle(boxes, word, spelling, Stability.of(Monodromy.enclosed(boxes)));
  }

  @Override
  public List<List<Rational>> coordinates() {
    return boxes.visits().stream()
        .map(visit -> visit.box().stream().map(Decimals::within).toList())
        .toList();
  }

  @Override
  public List<Multipliers.Root> roots() {
    return GeneralCycle.roots(Monodromy.estimated(boxes));
  }

  @Override
  public boolean hasEstimatedMultipliers() {
    return true;
  }

  @Override
  public Cycle.Border border() {
    return Cycle.Border.CLEAR;
  }

  @Override
  public List<String> exactStart() {
    return boxes.visits().get(0).box().stream()
        .map(range -> Real.of(range.exact()).toString())
        .toList();
  }

  @Override
  public Map<String, Object> exactFields() {
    return GeneralCycle.exactFields(exactStart(), Monodromy.enclosed(boxes));
  }
}
