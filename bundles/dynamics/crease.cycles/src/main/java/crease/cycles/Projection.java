package crease.cycles;

import crease.exact.Interval;
import crease.figure.Axes;
import crease.proof.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A list of cycles, to be drawn in the variables that the user chose. */
record Projection(CycleList list, Axes axes) implements CycleList {
  @Override
  public Problem problem() {
    return list.problem();
  }

  @Override
  public int maxPeriod() {
    return list.maxPeriod();
  }

  @Override
  public List<PeriodicOrbit> cycles() {
    return list.cycles();
  }

  @Override
  public List<DegenerateWord> degenerate() {
    return list.degenerate();
  }

  @Override
  public List<UndecidedWord> undecided() {
    return list.undecided();
  }

  @Override
  public Optional<List<Interval>> limits() {
    return list.limits();
  }

  @Override
  public boolean isNumerical() {
    return list.isNumerical();
  }

  @Override
  public List<Integer> cutShort() {
    return list.cutShort();
  }

  @Override
  public List<Map<String, String>> legend() {
    return list.legend();
  }
}
