package crease.orbits;

import java.util.Optional;

/**
 * What becomes of an orbit that has been repeating a word. While it does, its motion is affine, so
 * it can be looked at after 1, 2, 4, 8, ... rounds, and a slow transient costs no more than a quick
 * one.
 *
 * @param fate if it keeps to the word for good
 * @param position a point of the cycle that it tends to; or else the last at which it was seen to
 *     follow the word
 */
record Forecast(Optional<Orbit.Fate> fate, Position position) {
  /** In 2^44 rounds a steady drift escapes, and rounding has not yet spoilt a rotation. */
  private static final int DOUBLINGS = 44;

  /** An orbit this near to a stable cycle has arrived. */
  private static final double ARRIVED = 1e-9;

  static Forecast of(RoundedMap map, int[] word, Position start) {
    Composition round = Composition.of(map, word);
    Position cycle = round.fixedPoint();
    boolean attracts = round.isStable() && follows(map, word, cycle);
    Composition rounds = round;
    Position last = start;
    for (int k = 0; k < DOUBLINGS; k++, rounds = rounds.squared()) {
      Position ahead = rounds.apply(start);
      if (attracts && ahead.isNear(cycle, ARRIVED)) {
        break;
      }
      // With a negative multiplier the orbit alternates sides, so test the next round too.
      if (!follows(map, word, ahead) || !follows(map, word, round.apply(ahead))) {
        return new Forecast(Optional.empty(), last);
      }
      if (RoundedMap.escaped(ahead.x(), ahead.y())) {
        return new Forecast(Optional.of(Orbit.Fate.ESCAPES), ahead);
      }
      if (round.isStable() && ahead.equals(last)) {
        break;
      }
      last = ahead;
    }
    if (round.isStable()) {
      return new Forecast(Optional.of(Orbit.Fate.CYCLE), cycle);
    }
    return round.mayBeStable()
        ? new Forecast(Optional.of(Orbit.Fate.REGULAR), last)
        : new Forecast(Optional.empty(), start);
  }

  private static boolean follows(RoundedMap map, int[] word, Position start) {
    return Composition.follows(map, start, word.length, i -> word[i]);
  }
}
