package crease.orbits;

import crease.base.Interruption;
import crease.orbits.Orbit.Fate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An orbit that is followed in stretches, each twice as long as the last, until they show its fate.
 * All that it says is an estimate. Not for several threads at once.
 */
public abstract sealed class SettlingOrbit permits Orbit, NumericOrbit {
  static final int FIRST_STRETCH = 128;
  static final int LONG_FOR_CHAOS = 512;
  static final int LONG_FOR_REST = 2048;

  /** A change this large in ln |tangent vector| over one stretch is clear growth or decay. */
  static final double TELLING = 8;

  /** Points this close count as the same, which allows for the jitter. */
  static final double SAME = 1e-9;

  /** Regular motion may add this much to ln |tangent vector| in a stretch; a shear adds ln 2. */
  private static final double IDLE = 1.4;

  /** Growth that is exponential, however slow, keeps its rate to within this share. */
  private static final double STEADY = 0.1;

  /** The last three stretches, or as many as there are, the latest first. */
  private final List<Stretch> stretches = new ArrayList<>();

  private Fate fate = Fate.UNRESOLVED;
  private boolean stretched;

  SettlingOrbit() {}

  /** Follows it until its fate is clear, or a stretch is as long as {@code patience}. */
  public final Fate settle(int patience) {
    return follow(FIRST_STRETCH, patience);
  }

  /** As {@link #settle}, from a first stretch of so many steps. An end or a cycle is final. */
  public final Fate follow(int steps, int patience) {
    if (hasEnded() || fate == Fate.CYCLE) {
      return fate;
    }
    Optional<Fate> clear = Optional.empty();
    for (int stretch = Math.max(steps, FIRST_STRETCH); clear.isEmpty(); stretch *= 2) {
      Interruption.check();
      boolean last = stretch >= patience;
      clear = run(stretch, last).or(() -> Optional.of(Fate.UNRESOLVED).filter(any -> last));
    }
    fate = clear.get();
    return fate;
  }

  public final Fate fate() {
    return fate;
  }

  /** Whether it has escaped, or left the domain of a formula. */
  public final boolean hasEnded() {
    return fate == Fate.ESCAPES || fate == Fate.UNDEFINED;
  }

  /** Whether it seems chaotic, or is unresolved with tangent vectors that grow. */
  public final boolean mayBeChaotic() {
    return fate == Fate.CHAOTIC || (fate == Fate.UNRESOLVED && exponent() > 0);
  }

  /** How many steps it has been followed for. */
  public abstract long steps();

  /** The longest side of the box that its last stretch filled, in units. */
  public final double size() {
    return stretches.isEmpty() ? 0 : stretches.get(0).size();
  }

  /** The mean growth of a tangent vector in its last stretch: a rough Lyapunov exponent. */
  public final double exponent() {
    return stretches.isEmpty() ? 0 : stretches.get(0).rate();
  }

  /** Takes a stretch of steps, {@link #note notes} it, and gives the fate if that is clear. */
  abstract Optional<Fate> run(int steps, boolean last);

  /** Whether it comes back to its present point. If so, it keeps that cycle. */
  abstract boolean returns();

  final void note(Stretch stretch) {
    stretched |= stretch.growth() > TELLING;
    stretches.add(0, stretch);
    stretches.subList(Math.min(3, stretches.size()), stretches.size()).clear();
  }

  /** The fate that the growth of tangent vectors in the last stretches shows, if any. */
  final Optional<Fate> byGrowth(boolean last) {
    Stretch now = stretches.get(0);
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
    double before = stretches.get(1).size();
    double swelling = now.size() == before ? 0 : Math.abs(StrictMath.log(now.size() / before));
    if (grows(last)) {
      return Optional.of(Fate.CHAOTIC).filter(any -> swelling < Math.min(1, now.growth() / 4));
    }
    boolean rests = last || (now.steps() >= LONG_FOR_REST && now.growth() < -TELLING);
    return Optional.of(Fate.REGULAR).filter(any -> rests && swelling < 0.1);
  }

  private boolean grows(boolean last) {
    Stretch now = stretches.get(0);
    boolean steady =
        stretches.stream().allMatch(one -> Math.abs(one.rate() - now.rate()) < STEADY * now.rate());
    boolean beyondIdle = now.growth() > IDLE && stretches.get(1).growth() > 0;
    return now.growth() > TELLING || (last && (beyondIdle || (steady && now.growth() > SAME)));
  }

  /** Whether tangent vectors grew much in some stretch, whatever came after. */
  final boolean hasSeemedChaotic() {
    return stretched;
  }

  /** Gives it a fate that was not judged from its stretches. */
  final void overrule(Fate suggested) {
    fate = suggested;
  }

  /** Whether the last stretches of two orbits filled much the same box. */
  final boolean fillsSameBox(SettlingOrbit other) {
    return !stretches.isEmpty()
        && !other.stretches.isEmpty()
        && stretches.get(0).gap(other.stretches.get(0)) < size() / 4 + SAME;
  }
}
