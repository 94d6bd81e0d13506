package crease.proof.entropy;

import crease.base.BadInputException;
import crease.certificate.FormatException;
import crease.certificate.entropy.LowerBound;
import crease.certificate.polytope.Work;
import crease.exact.Interval;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.pieces.Jets;
import crease.proof.pieces.SmoothTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides the five conditions of a {@link LowerBound}, for each map of a box.
 *
 * <ol>
 *   <li>Each slab lies within the region, and off every border, where the map is smooth.
 *   <li>The slabs of a cell are disjoint.
 *   <li>The image of a slab stays between the sides of its next cell.
 *   <li>The image of each of its faces lies beyond all the slabs of that cell.
 *   <li>The weights of the next cells add up to at least the rate times a cell's own.
 * </ol>
 *
 * <p>By 3, 4 and Brouwer's theorem, some orbit follows each path of slabs. By 2, the orbits of
 * different paths part, and by 5 the paths multiply at the rate.
 *
 * <p>Cells, slabs and weights are only witnesses, so the conditions are shown for the doubles near
 * their numbers. The rate, the region and the maps are enclosed.
 */
public final class LowerCheck {
  /**
   * Why a lower bound is invalid.
   *
   * @param cell the index of the one where a condition fails
   */
  public record Fault(int cell, int condition, String cause) {
    @Override
    public String toString() {
      return "cell " + cell + ", condition " + condition + ": " + cause;
    }
  }

  /** About how many steps an operation on one coefficient of a model takes. */
  private static final int PER_COEFFICIENT = 100;

  private final LowerBound bound;
  private final MapValues maps;
  private final Work work;
  private final Range rate;
  private final List<Range> lows;
  private final List<Range> highs;
  private final List<Frame> frames = new ArrayList<>();

  private LowerCheck(LowerBound bound, List<Interval> region, MapValues maps, Work work) {
    this.bound = bound;
    this.maps = maps;
    this.work = work;
    this.rate = Range.of(bound.rate());
    this.lows = region.stream().map(side -> Range.of(side.low())).toList();
    this.highs = region.stream().map(side -> Range.of(side.high())).toList();
  }

  /**
   * The first condition that fails in each cell, as it is asked for; none if the bound is proved.
   *
   * @param region a range for each variable
   * @throws BadInputException if the bound does not fit the family, or a number is too large
   * @throws FormatException if the work runs out
   */
  public static Stream<Fault> faults(
      LowerBound bound, List<Interval> region, MapFamily family, ParameterBox box, Work work) {
    if (bound.dimension() != family.variables().size() || bound.dimension() != region.size()) {
      throw new BadInputException("a cell must have an axis for each variable of " + family.name());
    }
    try {
      return new LowerCheck(bound, region, new MapValues(family, box, work), work).faults();
    } catch (ArithmeticException e) {
      throw new BadInputException("the maps cannot be enclosed: " + e.getMessage(), e);
    }
  }

  private Stream<Fault> faults() {
    for (LowerBound.Cell cell : bound.cells()) {
      charge();
      try {
        frames.add(new Frame(cell, work));
      } catch (ArithmeticException e) {
        return fails(frames.size(), 1, "its axes are not seen to be independent").stream();
      }
    }
    return IntStream.range(0, frames.size()).mapToObj(this::inCell).flatMap(Optional::stream);
  }

  private Optional<Fault> inCell(int cell) {
    try {
      return weights(cell).or(() -> disjoint(cell)).or(() -> slabs(cell));
    } catch (ArithmeticException e) {
      return fails(cell, 1, String.valueOf(e.getMessage()));
    }
  }

  private Optional<Fault> weights(int cell) {
    Range sum = Range.ZERO;
    for (LowerBound.Slab slab : bound.cells().get(cell).slabs()) {
      sum = sum.plus(weight(slab.next()));
    }
    return weight(cell).low() > 0 && sum.low() >= weight(cell).times(rate).high()
        ? Optional.empty()
        : fails(cell, 5, "the weights of the next cells are not seen to reach the rate");
  }

  private Range weight(int cell) {
    return Range.of(bound.cells().get(cell).weight().toDouble());
  }

  private Optional<Fault> disjoint(int cell) {
    List<Section> slabs = frames.get(cell).sections();
    for (int k = 0; k < slabs.size(); k++) {
      for (int l = 0; l < k; l++) {
        if (!slabs.get(k).excludes(slabs.get(l)) && !slabs.get(l).excludes(slabs.get(k))) {
          return fails(cell, 2, "the slabs " + l + " and " + k + " may meet");
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Fault> slabs(int cell) {
    Optional<Fault> fault = Optional.empty();
    for (int k = 0; fault.isEmpty() && k < frames.get(cell).sections().size(); k++) {
      fault = slab(cell, k);
    }
    return fault;
  }

  private Optional<Fault> slab(int cell, int index) {
    Section slab = frames.get(cell).sections().get(index);
    for (int face = 0; face <= slab.directions() + slab.faces().size(); face++) {
      charge();
    }
    List<TaylorModel> points = frames.get(cell).points(slab);
    if (!liesInRegion(slab, points)) {
      return fails(cell, 1, "slab " + index + " is not seen to lie within the region");
    }
    Jets formulas = maps.at(points);
    Optional<SmoothTree.Leaf> leaf =
        maps.tree().leaf(fork -> slab.values(formulas.of(fork.function()).value()));
    if (leaf.isEmpty()) {
      return fails(cell, 1, "slab " + index + " is not seen to lie within one piece");
    }
    Crossing crossing =
        new Crossing(
            slab,
            formulas.next(leaf.get()).stream().map(Jet::value).toList(),
            frames.get(bound.cells().get(cell).slabs().get(index).next()));
    if (!crossing.staysWithinTheSides()) {
      return fails(cell, 3, "the image of slab " + index + " may pass a side of the next cell");
    }
    return crossing.reachesBeyondTheSlabs()
        ? Optional.empty()
        : fails(cell, 4, "the image of slab " + index + " may not reach across the next cell");
  }

  private boolean liesInRegion(Section slab, List<TaylorModel> points) {
    for (int a = 0; a < points.size(); a++) {
      Range values = slab.values(points.get(a));
      if (values.low() < lows.get(a).high() || values.high() > highs.get(a).low()) {
        return false;
      }
    }
    return true;
  }

  /** For one change of coordinates. */
  private void charge() {
    long symbols = 1L + bound.dimension() + maps.tree().parameters().size();
    work.spend(PER_COEFFICIENT * symbols * symbols * bound.dimension(), 0);
  }

  private static Optional<Fault> fails(int cell, int condition, String cause) {
    return Optional.of(new Fault(cell, condition, cause));
  }
}
