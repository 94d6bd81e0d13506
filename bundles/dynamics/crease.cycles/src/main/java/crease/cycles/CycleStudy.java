package crease.cycles;

import crease.exact.Interval;
import crease.model.PiecewiseMap;
import crease.proof.Problem;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** An exact planar map and its cycles, to be drawn. */
public record CycleStudy(Problem problem, Census census) implements CycleList {
  @Override
  public int maxPeriod() {
    return census.maxPeriod();
  }

  @Override
  public List<PeriodicOrbit> cycles() {
    return Collections.unmodifiableList(census.cycles());
  }

  @Override
  public List<DegenerateWord> degenerate() {
    if (census.degenerate().isEmpty()) {
      return List.of();
    }
    PiecewiseMap map = problem.family().at(problem.box());
    return census.degenerate().stream().map(word -> word.inNamesOf(map)).toList();
  }

  @Override
  public List<UndecidedWord> undecided() {
    return List.of();
  }

  @Override
  public Optional<List<Interval>> limits() {
    return Optional.empty();
  }
}
