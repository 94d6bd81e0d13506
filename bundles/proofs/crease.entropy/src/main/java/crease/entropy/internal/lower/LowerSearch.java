package crease.entropy.internal.lower;

import crease.base.BadInputException;
import crease.certificate.entropy.LowerBound;
import crease.entropy.internal.Habitat;
import crease.orbits.Matrices;
import crease.proof.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Seeks a lower bound on entropy, in rounds. It tries each number of stretched directions that the
 * map's orbits show, and gives most of its work to the one that leads. For one thread.
 */
public final class LowerSearch {
  /** A cell has 2 to this power corners or more. */
  private static final int MOST_DIRECTIONS = 4;

  /** For so many steps from each seed, it is seen how many directions are stretched. */
  private static final int STEPS = 24;

  /** The series that leads gets this many times the cells of each other. */
  private static final int FAVOUR = 6;

  /** This share of a tower's gain is taken to be left, even if its own loss seems to be less. */
  private static final double YET_TO_GAIN = 0.3;

  private final Setting setting;
  private final List<Series> series = new ArrayList<>();
  private Optional<Best> best = Optional.empty();

  private record Best(Series series, Weighing weighing, double shortfall) {}

  /**
   * A search that has not begun.
   *
   * @param mostCells of any one tower
   * @throws BadInputException if the family cannot be enclosed on the box
   */
  public LowerSearch(Problem problem, Habitat habitat, int mostCells) {
    try {
      this.setting = new Setting(problem, habitat);
    } catch (ArithmeticException e) {
      throw new BadInputException(
          "the region or a parameter is too large or too small for doubles", e);
    }
    Seeds seeds = Seeds.of(habitat);
    SortedSet<Integer> counts = new TreeSet<>(List.of(1));
    seeds.all().forEach(seed -> counts.add(stretchedDirections(seed)));
    counts
        .subSet(1, MOST_DIRECTIONS + 1)
        .forEach(count -> series.add(new Series(setting, seeds, count, mostCells)));
  }

  private int stretchedDirections(double[] from) {
    double[][] vectors = Matrices.identity(from.length);
    double[] growth = new double[from.length];
    Arrays.fill(growth, 1);
    for (double[][] derivative : setting.derivatives(from, STEPS)) {
      for (int k = 0; k < growth.length; k++) {
        vectors[k] = Matrices.apply(derivative, vectors[k]);
        growth[k] *= Matrices.straighten(vectors, k);
      }
    }
    return (int) Arrays.stream(growth).filter(factor -> factor > 1).count();
  }

  /**
   * Grows one more tower; false if the search has ended instead.
   *
   * @param wanted the {@link #shortfall} to aim at
   */
  public boolean refine(double wanted) {
    Optional<Series> due =
        series.stream().filter(one -> !one.hasEnded()).min(Comparator.comparingLong(this::charged));
    if (due.isEmpty()
        || best.filter(
                found -> found.series().hasEnded() && charged(due.get()) > charged(found.series()))
            .isPresent()) {
      return false;
    }
    Weighing weighing = due.get().next(wanted);
    double gain = StrictMath.log(Assembly.rate(weighing)) - estimate();
    if (gain > 0) {
      double shortfall = Math.max(due.get().loss, best.isPresent() ? YET_TO_GAIN * gain : 0);
      best = Optional.of(new Best(due.get(), weighing, shortfall));
    }
    return true;
  }

  private long charged(Series one) {
    return one.spent * (best.filter(found -> !found.series().equals(one)).isPresent() ? FAVOUR : 1);
  }

  /** How many cells all its towers have had. */
  public long spent() {
    return series.stream().mapToLong(one -> one.spent).sum();
  }

  /** The best bound so far, in doubles. */
  public double estimate() {
    return best.map(found -> StrictMath.log(Assembly.rate(found.weighing()))).orElse(0.0);
  }

  /** About how much finer cells could add to that; infinite while there is no bound above 0. */
  public double shortfall() {
    return best.map(Best::shortfall).orElse(Double.POSITIVE_INFINITY);
  }

  /** The evidence for the best bound, which is yet to be checked. */
  public Optional<LowerBound> bound() {
    return best.flatMap(found -> Assembly.of(found.weighing(), setting));
  }

  /** Does without some cells of the last {@link #bound}, by their indices. */
  public void leaveOut(List<Integer> faulty) {
    Weighing weighing = best.orElseThrow().weighing();
    List<Cell> kept = Assembly.kept(weighing);
    weighing.leaveOut(faulty.stream().map(kept::get).toList());
  }
}
