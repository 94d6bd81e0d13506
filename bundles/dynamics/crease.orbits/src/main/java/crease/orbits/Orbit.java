package crease.orbits;

import crease.base.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One orbit, followed in doubles to see where it settles. All that it says is an estimate, in the
 * coordinates of its {@link RoundedMap}. Not for several threads at once.
 */
public final class Orbit extends SettlingOrbit {
  /** The longest period that is looked for. */
  public static final int LONGEST_PERIOD = 250;

  /** What an orbit seems to do for good. */
  public enum Fate {
    ESCAPES,
    /** It tends to a cycle, whose multipliers confirm that it is stable. */
    CYCLE,
    /** It stays bounded and tangent vectors do not grow: a rotation, or a very long cycle. */
    REGULAR,
    /** It keeps to a bounded set, on which tangent vectors grow. */
    CHAOTIC,
    /** Tangent vectors grow, and yet it tends to a point where pieces meet. */
    COLLAPSES,
    /** It was still on its way when it was given up. */
    UNRESOLVED,
    /** It leaves the domain of a formula. Only a {@link NumericOrbit} can. */
    UNDEFINED
  }

  /**
   * A key has two bits of each of so many pieces, which is half of the fewest that are searched.
   */
  private static final int PIECES_IN_A_KEY = 32;

  private final RoundedMap map;
  private final OrbitStepper stepper;
  private int[] word = {};

  /** An orbit that is yet to be followed. Orbits with different seeds are jittered differently. */
  public Orbit(RoundedMap map, Position start, long seed) {
    this.map = map;
    this.stepper = new OrbitStepper(map, start, seed);
  }

  @Override
  Optional<Fate> run(int steps, boolean last) {
    Optional<Stretch> stretch = stepper.walk(steps);
    if (stretch.isEmpty()) {
      return Optional.of(Fate.ESCAPES);
    }
    note(stretch.get());
    Optional<int[]> repeated = repeatedWord(Math.min(steps / 2, OrbitStepper.MEMORY));
    Optional<Fate> clear = repeated.flatMap(this::forecast);
    if (clear.isEmpty() && steps >= LONG_FOR_CHAOS && (repeated.isEmpty() || last)) {
      clear = byGrowth(last);
    }
    return clear;
  }

  /** The shortest word that the last so many steps repeat, starting with the next step's piece. */
  private Optional<int[]> repeatedWord(int length) {
    long latest = 0;
    for (int ago = 1; ago <= PIECES_IN_A_KEY; ago++) {
      latest = shifted(latest, ago);
    }
    long earlier = latest;
    for (int period = 1; period <= Math.min(LONGEST_PERIOD, length / 2); period++) {
      earlier = shifted(earlier, PIECES_IN_A_KEY + period);
      if (earlier == latest && repeats(period, length)) {
        return Optional.of(lastPieces(period));
      }
    }
    return Optional.empty();
  }

  /** Moves a key one step into the past. Runs of pieces whose keys differ need no comparing. */
  private long shifted(long key, int ago) {
    return key << 2 | (stepper.piece(ago) & 3);
  }

  private boolean repeats(int period, int length) {
    int ago = length;
    while (ago > period && stepper.piece(ago) == stepper.piece(ago - period)) {
      ago--;
    }
    return ago == period;
  }

  private int[] lastPieces(int count) {
    int[] pieces = new int[count];
    Arrays.setAll(pieces, i -> stepper.piece(count - i));
    return pieces;
  }

  private Optional<Fate> forecast(int[] repeated) {
    Forecast forecast = Forecast.of(map, repeated, stepper.position());
    stepper.moveTo(forecast.position());
    word = repeated;
    return forecast.fate();
  }

  /**
   * Whether the orbit returns to its present point. This finds cycles on a border, where the jitter
   * keeps the sequence of pieces from repeating.
   */
  @Override
  boolean returns() {
    Position start = stepper.position();
    for (int period = 1; period <= LONGEST_PERIOD; period++) {
      stepper.step();
      if (stepper.position().isNear(start, SAME / 1000)) {
        word = lastPieces(period);
        return true;
      }
    }
    return false;
  }

  @Override
  public long steps() {
    return stepper.steps();
  }

  /** Where it is now. */
  public Position position() {
    return stepper.position();
  }

  /** The mean logarithm of the factor by which its last few steps scaled areas. */
  public double areaExponent() {
    return Arrays.stream(lastPieces(FIRST_STRETCH)).mapToDouble(map::logDeterminant).sum()
        / FIRST_STRETCH;
  }

  /**
   * The points of the cycle that it tends to, from the present one; none if it has another fate.
   */
  public List<Position> cycle() {
    List<Position> points = new ArrayList<>();
    Position z = position();
    for (int piece : fate() == Fate.CYCLE ? word : new int[0]) {
      points.add(z);
      z = new Position(map.nextX(piece, z.x(), z.y()), map.nextY(piece, z.x(), z.y()));
      // About a point where pieces meet, a word may go round the cycle several times.
      if (word.length % points.size() == 0 && z.isNear(points.get(0), SAME / 1000)) {
        break;
      }
    }
    return points;
  }

  /** The pieces of the points of its {@link #cycle}. */
  public List<Integer> word() {
    return Arrays.stream(word).limit(cycle().size()).boxed().toList();
  }

  /** Takes some steps without judging them, unless it escapes. */
  public void skip(int count) {
    if (count > 0 && fate() != Fate.ESCAPES && stepper.walk(count).isEmpty()) {
      overrule(Fate.ESCAPES);
    }
  }

  /** Takes some steps and gives the points reached; fewer if it escapes. */
  public List<Position> points(int count) {
    List<Position> points = new ArrayList<>();
    while (points.size() < count && fate() != Fate.ESCAPES) {
      if (points.size() % LONG_FOR_REST == 0) {
        Interruption.check();
      }
      stepper.step();
      Position z = position();
      if (RoundedMap.escaped(z.x(), z.y())) {
        overrule(Fate.ESCAPES);
      } else {
        points.add(z);
      }
    }
    return points;
  }

  /** Whether two orbits seem to have settled on the same set. */
  boolean resembles(Orbit other) {
    if (fate() == Fate.CYCLE || other.fate() == Fate.CYCLE) {
      return fate() == other.fate()
          && other.cycle().stream().anyMatch(z -> z.isNear(position(), 100 * SAME));
    }
    return fillsSameBox(other);
  }
}
