package crease.cover.internal;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.cover.Fate;
import crease.model.ParameterBox;
import crease.model.Start;
import crease.orbits.Attractors;
import java.util.List;
import java.util.Optional;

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

  /** Follows the map at a point, from some starts first. */
  interface Orbits {
    OrbitSample at(ParameterBox point, List<Start> first, Attractors.Effort effort);
  }

  /** Most samples get a short look from a few starts. */
  private static final Attractors.Effort GLIMPSE = new Attractors.Effort(2, 1024, 0);

  /**
   * One in so many gets all the starts, for attractors with small basins, and so does the centre.
   */
  private static final int WIDE_EVERY = 6;

  private static final Attractors.Effort WIDE_GLIMPSE =
      new Attractors.Effort(Attractors.Effort.GLANCE.starts(), GLIMPSE.patience(), 0);

  /**
   * A trap about the centre's attractor must hold its orbits at each corner, so only they count.
   */
  private static final Attractors.Effort ONE_ORBIT =
      new Attractors.Effort(0, GLIMPSE.patience(), 0);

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
  private static final long ANY_PERIOD = -1;

  private final Halving halving;
  private final Orbits orbits;
  private final List<Start> starts;

  BoxSampler(Halving halving, Orbits orbits, List<Start> starts) {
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
    OrbitSample centre = look(box.centre(), starts, WIDE_GLIMPSE);
    if (centre.chaos().isEmpty()) {
      return new Advice(plainFate(node, box, centre.periods()), Optional.empty(), false);
    }
    List<Start> near = List.of(centre.chaos().get());
    return box.corners().stream()
            .allMatch(corner -> look(corner, near, ONE_ORBIT).chaos().isPresent())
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
      OrbitSample seen = lookFor(shared == 0 && periods != 0 ? ANY_PERIOD : shared, point, i);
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
      if (differsInKind(lookFor(ANY_PERIOD, scatter.next(), i), periods)) {
        return Fate.OPEN;
      }
    }
    return Fate.PERIODIC;
  }

  /** Whether a sample seems chaotic, or just one of it and the centre escapes. */
  private static boolean differsInKind(OrbitSample seen, long periodsAtCentre) {
    return seen.chaos().isPresent() || (seen.periods() == 0) != (periodsAtCentre == 0);
  }

  /** A sample that is expected to show one of some periods. If it does, it is said to show all. */
  private OrbitSample lookFor(long periods, ParameterBox point, int index) {
    if (periods != 0 && index % WIDE_EVERY != WIDE_EVERY - 1) {
      OrbitSample glimpse = look(point, starts, GLIMPSE);
      if (glimpse.chaos().isPresent()) {
        return glimpse;
      }
      if ((glimpse.periods() & periods) != 0) {
        return new OrbitSample(Optional.empty(), periods, false, true);
      }
    }
    return look(point, starts, WIDE_GLIMPSE);
  }

  /** Looks at a point, and for longer if what seems chaotic there is in doubt. */
  private OrbitSample look(ParameterBox point, List<Start> first, Attractors.Effort effort) {
    Interruption.check();
    OrbitSample seen = orbits.at(point, first, effort);
    int further = effort.equals(ONE_ORBIT) ? 0 : Attractors.Effort.GLANCE.starts();
    return seen.clear()
        ? seen
        : orbits.at(
            point, first, new Attractors.Effort(further, Attractors.Effort.GLANCE.patience(), 0));
  }
}
