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
public final class Orbit {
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
    UNRESOLVED
  }

  // An orbit is followed in stretches, each twice as long as the last.
  private static final int FIRST_STRETCH = 128;
  private static final int LONG_FOR_CHAOS = 512;
  private static final int LONG_FOR_REST = 2048;

  /** A change this large in ln |tangent vector| over one stretch is clear growth or decay. */
  private static final double TELLING = 8;

  /** Regular motion may add this much to ln |tangent vector| in a stretch; a shear adds ln 2. */
  private static final double IDLE = 1.4;

  /** Growth that is exponential, however slow, keeps its rate to within this share. */
  private static final double STEADY = 0.1;

  /** Points this close count as the same, which allows for the jitter. */
  private static final double SAME = 1e-9;

  private final RoundedMap map;
  private final OrbitStepper stepper;
  private Fate fate = Fate.UNRESOLVED;
  private int[] word = {};
  private boolean stretched;

  /** The last three stretches, or as many as there are, the latest first. */
  private final List<OrbitStepper.Stretch> stretches = new ArrayList<>();

  /** An orbit that is yet to be followed. Orbits with different seeds are jittered differently. */
  public Orbit(RoundedMap map, Position start, long seed) {
    this.map = map;
    this.stepper = new OrbitStepper(map, start, seed);
  }

  /** Follows it until its fate is clear, or a stretch is as long as {@code patience}. */
  public Fate settle(int patience) {
    return follow(FIRST_STRETCH, patience);
  }

  /** As {@link #settle}, from a first stretch of so many steps. An escape or a cycle is final. */
  public Fate follow(int steps, int patience) {
    if (fate == Fate.ESCAPES || fate == Fate.CYCLE) {
      return fate;
    }
    Optional<Fate> clear = Optional.empty();
    for (int stretch = Math.max(steps, FIRST_STRETCH); clear.isEmpty(); stretch *= 2) {
      Interruption.check();
      clear = run(stretch, stretch >= patience);
    }
    fate = clear.get();
    return fate;
  }

  private Optional<Fate> run(int steps, boolean last) {
    Optional<OrbitStepper.Stretch> stretch = stepper.walk(steps);
    if (stretch.isEmpty()) {
      return Optional.of(Fate.ESCAPES);
    }
    stretched |= stretch.get().growth() > TELLING;
    stretches.add(0, stretch.get());
    stretches.subList(Math.min(3, stretches.size()), stretches.size()).clear();
    Optional<int[]> repeated = repeatedWord(Math.min(steps / 2, OrbitStepper.MEMORY));
    Optional<Fate> clear = repeated.flatMap(this::forecast);
    if (clear.isEmpty() && steps >= LONG_FOR_CHAOS && (repeated.isEmpty() || last)) {
      clear = byGrowth(last);
    }
    return last ? clear.or(() -> Optional.of(Fate.UNRESOLVED)) : clear;
  }

  /** The shortest word that the last so many steps repeat, starting with the next step's piece. */
  private Optional<int[]> repeatedWord(int length) {
    for (int period = 1; period <= Math.min(LONGEST_PERIOD, length / 2); period++) {
      int ago = length;
      while (ago > period && stepper.piece(ago) == stepper.piece(ago - period)) {
        ago--;
      }
      if (ago == period) {
        return Optional.of(lastPieces(period));
      }
    }
    return Optional.empty();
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

  private Optional<Fate> byGrowth(boolean last) {
    OrbitStepper.Stretch now = stretches.get(0);
    if (now.growth() < -TELLING && returns()) {
      return Optional.of(Fate.CYCLE);
    }
    if (now.size() < SAME && now.growth() > IDLE) {
      return Optional.of(Fate.COLLAPSES);
    }
    if (stretches.size() < 2) {
      return Optional.empty();
    }
    // An orbit that spirals in or out changes its size about as fast as its tangent vector.
    double swelling = Math.abs(StrictMath.log(now.size() / stretches.get(1).size()));
    if (grows(last)) {
      return Optional.of(Fate.CHAOTIC).filter(any -> swelling < Math.min(1, now.growth() / 4));
    }
    boolean rests = last || (now.steps() >= LONG_FOR_REST && now.growth() < -TELLING);
    return Optional.of(Fate.REGULAR).filter(any -> rests && swelling < 0.1);
  }

  private boolean grows(boolean last) {
    OrbitStepper.Stretch now = stretches.get(0);
    boolean steady =
        stretches.stream().allMatch(one -> Math.abs(one.rate() - now.rate()) < STEADY * now.rate());
    boolean beyondIdle = now.growth() > IDLE && stretches.get(1).growth() > 0;
    return now.growth() > TELLING || (last && (beyondIdle || (steady && now.growth() > SAME)));
  }

  /**
   * Whether the orbit returns to its present point. This finds cycles on a border, where the jitter
   * keeps the sequence of pieces from repeating.
   */
  private boolean returns() {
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

  public Fate fate() {
    return fate;
  }

  /** Whether it seems chaotic, or is unresolved with tangent vectors that grow. */
  public boolean mayBeChaotic() {
    return fate == Fate.CHAOTIC || (fate == Fate.UNRESOLVED && exponent() > 0);
  }

  /** How many steps it has been followed for. */
  public long steps() {
    return stepper.steps();
  }

  /** Where it is now. */
  public Position position() {
    return stepper.position();
  }

  /** The longer side of the rectangle that its last stretch filled. */
  public double size() {
    return stretches.isEmpty() ? 0 : stretches.get(0).size();
  }

  /** The mean growth of a tangent vector in its last stretch: a rough Lyapunov exponent. */
  public double exponent() {
    return stretches.isEmpty() ? 0 : stretches.get(0).rate();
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
    for (int piece : fate == Fate.CYCLE ? word : new int[0]) {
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
    if (count > 0 && fate != Fate.ESCAPES && stepper.walk(count).isEmpty()) {
      fate = Fate.ESCAPES;
    }
  }

  /** Takes some steps and gives the points reached; fewer if it escapes. */
  public List<Position> points(int count) {
    List<Position> points = new ArrayList<>();
    while (points.size() < count && fate != Fate.ESCAPES) {
      if (points.size() % LONG_FOR_REST == 0) {
        Interruption.check();
      }
      stepper.step();
      Position z = position();
      if (RoundedMap.escaped(z.x(), z.y())) {
        fate = Fate.ESCAPES;
      } else {
        points.add(z);
      }
    }
    return points;
  }

  /** Whether tangent vectors grew much in some stretch, whatever came after. */
  boolean hasSeemedChaotic() {
    return stretched;
  }

  /** Gives it the fate that other orbits suggest. */
  void overrule(Fate suggested) {
    fate = suggested;
  }

  /** Whether two orbits seem to have settled on the same set. */
  boolean resembles(Orbit other) {
    if (fate == Fate.CYCLE || other.fate == Fate.CYCLE) {
      return fate == other.fate
          && other.cycle().stream().anyMatch(z -> z.isNear(position(), 100 * SAME));
    }
    OrbitStepper.Stretch one = stretches.get(0);
    OrbitStepper.Stretch two = other.stretches.get(0);
    double gap = one.low().minus(two.low()).size() + one.high().minus(two.high()).size();
    return gap < one.size() / 4 + SAME;
  }
}
