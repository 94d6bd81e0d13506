package crease.unfolding.internal;

import crease.exact.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The boxes that lie ahead of a {@link Chain}, side by side. Some of them may be proved already.
 */
final class Frontier {
  private static final Rational TWO = Rational.of(2);

  /** Once a box has failed, their widths are near the most that can be proved, and grow less. */
  private static final Rational WARY_GROWTH = Rational.of(4, 3);

  private final HalfLine side;
  private final List<Span> ahead = new ArrayList<>();
  private final Map<Span, BoxGoal.Proved> proofs = new HashMap<>();
  private Rational reached;
  private Rational end;
  private Rational width;
  private Rational growth = TWO;

  /** It begins at a distance, with boxes of a width. */
  Frontier(HalfLine side, Rational reached, Rational width) {
    this.side = side;
    this.reached = reached;
    this.end = side.length();
    this.width = width;
  }

  /** Up to here, every box has been {@link #take taken}. */
  Rational reached() {
    return reached;
  }

  boolean isOpen() {
    return reached.isBelow(end);
  }

  /** So many of the nearest boxes that are not proved. If there are too few, more are added. */
  List<Span> next(int count) {
    List<Span> open =
        new ArrayList<>(
            ahead.stream().filter(span -> !proofs.containsKey(span)).limit(count).toList());
    Rational far = ahead.isEmpty() ? reached : ahead.get(ahead.size() - 1).far();
    while (open.size() < count && far.isBelow(end)) {
      Span span = Span.from(side, far, width);
      ahead.add(span);
      open.add(span);
      far = span.far();
    }
    return open;
  }

  /** Whether a box is still wanted. */
  boolean has(Span span) {
    return ahead.contains(span);
  }

  void prove(Span span, BoxGoal.Proved proof) {
    proofs.put(span, proof);
    width = span.width().times(growth);
  }

  void halve(Span span) {
    Span half = Span.from(side, span.near(), span.width().over(TWO));
    int place = ahead.indexOf(span);
    ahead.set(place, new Span(half.far(), span.far()));
    ahead.add(place, half);
    width = half.width();
    growth = WARY_GROWTH;
  }

  /** Gives up a box, and all beyond it. */
  void endAt(Span span) {
    ahead.subList(ahead.indexOf(span), ahead.size()).clear();
    end = span.near();
  }

  /** Removes the proofs that now go on without a gap from what was reached. */
  List<BoxGoal.Proved> take() {
    List<BoxGoal.Proved> taken = new ArrayList<>();
    while (!ahead.isEmpty() && proofs.containsKey(ahead.get(0))) {
      Span span = ahead.remove(0);
      taken.add(Objects.requireNonNull(proofs.remove(span)));
      reached = span.far();
    }
    return taken;
  }
}
