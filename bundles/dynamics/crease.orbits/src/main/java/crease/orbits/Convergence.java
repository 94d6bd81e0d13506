package crease.orbits;

import crease.base.BadInputException;
import crease.orbits.internal.Batches;
import crease.orbits.internal.PlainOrbit;
import crease.proof.Problem;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The estimates of one orbit's exponents after more and more steps.
 *
 * @param stages by rising steps, up to those that were asked for. An orbit that diverges has the
 *     last stage alone
 */
public record Convergence(Problem problem, Lyapunov asked, List<Stage> stages)
    implements SpectrumHistory {
  /** What {@link Lyapunov} gives for this many steps. */
  public record Stage(long steps, Estimate estimate) {}

  public Convergence {
    stages = List.copyOf(stages);
  }

  /**
   * Takes about four times as long as the last estimate alone.
   *
   * @throws BadInputException if the problem is a box, or does not suit doubles
   */
  public static Convergence of(Problem problem, Lyapunov asked) {
    RoundedMap map = RoundedMap.fitted(problem.family().at(problem.box().rounded()));
    return of(problem, new Lyapunov.Run(asked, asked.of(map), Optional.empty()));
  }

  /** The stages that lead up to an estimate, which was made for the fitted map of a problem. */
  public static Convergence of(Problem problem, Lyapunov.Run run) {
    RoundedMap map = RoundedMap.fitted(problem.family().at(problem.box().rounded()));
    Lyapunov asked = run.plan();
    Stage last = new Stage(asked.steps(), run.estimate());
    Position start = map.frame().inward(asked.start());
    List<Stage> earlier =
        last.estimate() instanceof Estimate.Bounded ? shorter(asked, map, start) : List.of();
    return new Convergence(
        problem, asked, Stream.concat(earlier.stream(), Stream.of(last)).toList());
  }

  private static List<Stage> shorter(Lyapunov asked, RoundedMap map, Position start) {
    return new Batches(asked.skipped(), asked.steps())
        .shorter(
            (stage, stepped) -> {
              Lyapunov plan =
                  new Lyapunov(asked.start(), asked.skipped(), stage.steps(), asked.jittered());
              return new Stage(stage.steps(), PlainOrbit.estimate(plan, map, start, stepped));
            });
  }

  /** The estimate after all the steps. */
  public Estimate estimate() {
    return stages.get(stages.size() - 1).estimate();
  }

  @Override
  public String shownStart() {
    return asked.start().toShortString();
  }

  @Override
  public long skipped() {
    return asked.skipped();
  }

  @Override
  public SortedMap<Long, Spectrum> spectra() {
    SortedMap<Long, Spectrum> spectra = new TreeMap<>();
    stages.forEach(stage -> spectra.put(stage.steps(), Spectrum.of(stage.estimate())));
    return spectra;
  }
}
