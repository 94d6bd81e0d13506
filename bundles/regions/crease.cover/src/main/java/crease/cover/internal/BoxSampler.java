package crease.cover.internal;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.cover.Fate;
import crease.model.ParameterBox;
import crease.model.Start;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Decides from sampled orbits whether a box is worth an attempt at a proof, or even worth halving.
 * A mistake here may lose a proof, but cannot produce a false one.
 *
 * <p>A large box is set aside only if all samples, in it and around it, escape or share one period.
 * A thin strip of chaos usually separates two kinds of behaviour, so samples that differ reveal it
 * even if none falls inside it.
 */
final class BoxSampler {
  /**
   * What to do with a box.
   *
   * @param fate its fate unless it is proved
   * @param start a point of an attractor, if chaos was seen at its centre and every corner
   * @param losesArea whether areas shrink along that attractor
   */
  record Advice(Fate fate, Optional<Start> start, boolean losesArea) {
    static final Advice HALVE = new Advice(Fate.OPEN, Optional.empty(), false);

    /**
     * Whether to try a proof. One is tried even before a box is set aside, since the prover
     * searches harder than the sampler.
     */
    boolean triesAProof() {
      return start.isPresent() || fate != Fate.OPEN;
    }
  }

  /** A box gets at least its share, by volume, of this many samples. */
  private static final long SAMPLES_OF_WHOLE = 8192;

  private static final long SAMPLES_PER_RANGE = 6;

  /**
   * Where periodic regions accumulate, halving never reaches a box with a single period. From this
   * level on, a box with several periods is set aside too, after {@link #MIXED_FACTOR} times the
   * usual number of samples.
   */
  private static final int FIRST_MIXED_LEVEL = 14;

  private static final long MIXED_FACTOR = 2;

  private final Halving halving;
  private final BiFunction<ParameterBox, List<Start>, OrbitSample> orbits;
  private final List<Start> starts;

  /**
   * A sampler for the boxes of one covering.
   *
   * @param orbits follows the map at a point, from some starts first
   */
  BoxSampler(
      Halving halving,
      BiFunction<ParameterBox, List<Start>, OrbitSample> orbits,
      List<Start> starts) {
    this.halving = halving;
    this.orbits = orbits;
    this.starts = starts;
  }

  /**
   * The advice for a node, which has this box.
   *
   * @throws BadInputException if the family has no map at a sample
   */
  Advice advise(BoxNode node, ParameterBox exact) {
    ParameterBox box = exact.rounded();
    OrbitSample centre = look(box.centre(), starts);
    if (centre.chaos().isEmpty()) {
      return new Advice(plainFate(node, box, centre.periods()), Optional.empty(), false);
    }
    List<Start> near = Stream.concat(centre.chaos().stream(), starts.stream()).toList();
    return box.corners().stream().allMatch(corner -> look(corner, near).chaos().isPresent())
        ? new Advice(Fate.OPEN, centre.chaos(), centre.losesArea())
        : Advice.HALVE;
  }

  /**
   * The fate of a box whose centre shows no chaos: open, unless its corners and random points
   * around it behave as the centre does.
   *
   * @param periods those at the centre, as in {@link OrbitSample}; 0 if its orbits escape
   */
  private Fate plainFate(BoxNode node, ParameterBox box, long periods) {
    Scatter scatter = new Scatter(halving, node, box);
    List<ParameterBox> corners = box.corners();
    long usual =
        Math.max(SAMPLES_OF_WHOLE >> node.level(), SAMPLES_PER_RANGE * halving.ranged().size());
    // The corners together count as one of the usual number of samples.
    long samples = corners.size() + usual - 1;
    long shared = periods;
    for (int i = 0; i < samples; i++) {
      ParameterBox point = i < corners.size() ? corners.get(i) : scatter.next();
      OrbitSample seen = look(point, starts);
      shared &= seen.periods();
      boolean mixed = periods != 0 && shared == 0;
      if (differsInKind(seen, periods) || (mixed && node.level() < FIRST_MIXED_LEVEL)) {
        return Fate.OPEN;
      }
    }
    if (periods == 0) {
      return Fate.DIVERGENT;
    }
    long further = shared == 0 ? (MIXED_FACTOR - 1) * usual : 0;
    for (int i = 0; i < further; i++) {
      if (differsInKind(look(scatter.next(), starts), periods)) {
        return Fate.OPEN;
      }
    }
    return Fate.PERIODIC;
  }

  /** Whether a sample seems chaotic, or just one of it and the centre escapes. */
  private static boolean differsInKind(OrbitSample seen, long periodsAtCentre) {
    return seen.chaos().isPresent() || (seen.periods() == 0) != (periodsAtCentre == 0);
  }

  private OrbitSample look(ParameterBox point, List<Start> first) {
    Interruption.check();
    return orbits.apply(point, first);
  }
}
