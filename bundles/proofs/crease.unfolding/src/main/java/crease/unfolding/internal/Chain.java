package crease.unfolding.internal;

import crease.base.Tally;
import crease.base.Workers;
import crease.exact.Rational;
import crease.model.ParameterBox;
import crease.proof.Problem;
import crease.proof.Reach;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proves a goal outwards from a collision, in boxes with no gap between them. They grow while they
 * are proved, and are halved when they are not. They are magnified for as long as that succeeds,
 * and ordinary after that, since those may meet pieces that do not fix the collision.
 */
final class Chain {
  /** So many boxes are tried at once. It is not the number of threads, which changes no result. */
  private static final int AT_ONCE = 2;

  /** If a first box that is this share of the range fails, a wider one would too. */
  private static final Rational THINNEST = Rational.of(1, 1 << 20);

  private static final Rational QUARTER = Rational.of(1, 4);

  /** The limits that a user has set. */
  record Limits(Optional<Rational> resolution, Optional<Integer> boxes) {}

  private final HalfLine side;
  private final Limits limits;
  private final Workers workers;
  private final Tally tally;
  private final List<BoxGoal.Proved> links = new ArrayList<>();
  private BoxGoal goal;
  private Rational reached = Rational.ZERO;
  private int tried;
  private String obstacle = "";

  private Chain(HalfLine side, BoxGoal goal, Limits limits, Workers workers, Tally tally) {
    this.side = side;
    this.goal = goal;
    this.limits = limits;
    this.workers = workers;
    this.tally = tally;
  }

  /** As much as can be proved on a side that has a length. */
  static SideVerdict prove(HalfLine side, BoxGoal goal, Limits limits, Workers workers) {
    try (Tally tally = Tally.of(side.collision().side() + " the collision", 0, "boxes", 0)) {
      Chain chain = new Chain(side, goal, limits, workers, tally);
      chain.start();
      if (chain.links.isEmpty()) {
        return new SideVerdict.Undecided(
            "no box next to the collision was proved: " + chain.obstacle, List.of());
      }
      chain.extend(true, chain.reached);
      chain.extend(false, chain.resolution(chain.reached, true));
      Reach reach = new Reach(side.collision(), side.value(chain.reached), false);
      return new SideVerdict.Proved(reach, goal, chain.links, chain.stop(), List.of());
    }
  }

  /** The first box is the widest that is proved of a row, each a quarter of the one before. */
  private void start() {
    Span thinnest = Span.from(side, Rational.ZERO, side.length().times(THINNEST));
    Stream<Span> wider =
        Stream.iterate(side.length(), width -> width.isAbove(thinnest.width()), QUARTER::times)
            .map(width -> Span.from(side, Rational.ZERO, width));
    List<Span> order = Stream.concat(Stream.of(thinnest), wider).toList();
    for (int k = 0; k < order.size() && hasBudget(); k += AT_ONCE) {
      attempt(order.subList(k, Math.min(order.size(), k + AT_ONCE)), true)
          .forEach(this::offerFirst);
      if (!reached.equals(thinnest.far())) {
        break;
      }
    }
    links.forEach(first -> goal = first.next());
  }

  private void offerFirst(Span span, BoxGoal.Outcome outcome) {
    if (outcome instanceof BoxGoal.Failed failure) {
      obstacle = obstacle.isEmpty() ? failure.reason() : obstacle;
    } else if (span.far().isAbove(reached)) {
      links.clear();
      links.add((BoxGoal.Proved) outcome);
      reached = span.far();
    }
  }

  /** Goes on until the range ends, or a box fails that is too narrow to be halved. */
  private void extend(boolean magnified, Rational firstWidth) {
    Frontier frontier = new Frontier(side, reached, firstWidth);
    while (frontier.isOpen() && hasBudget()) {
      attempt(frontier.next(AT_ONCE), magnified)
          .forEach(
              (span, outcome) ->
                  settle(frontier, span, outcome, resolution(span.near(), magnified)));
      links.addAll(frontier.take());
      goal = links.get(links.size() - 1).next();
      reached = frontier.reached();
    }
  }

  private void settle(Frontier frontier, Span span, BoxGoal.Outcome outcome, Rational resolution) {
    if (!frontier.has(span)) {
      return;
    }
    if (outcome instanceof BoxGoal.Proved proof) {
      frontier.prove(span, proof);
    } else if (span.exceeds(resolution)) {
      frontier.halve(span);
    } else {
      frontier.endAt(span);
      obstacle =
          "the next box, %s=%s, is as narrow as --resolution allows and was not proved: %s"
              .formatted(
                  side.line().parameter(),
                  side.values(span.near(), span.far()),
                  ((BoxGoal.Failed) outcome).reason());
    }
  }

  /** The outcomes, in the order of the boxes. */
  private Map<Span, BoxGoal.Outcome> attempt(List<Span> spans, boolean magnified) {
    List<BoxGoal.Outcome> outcomes =
        workers.list(spans, tally.counting(span -> goal.attempt(() -> problem(span, magnified))));
    Map<Span, BoxGoal.Outcome> bySpan = new LinkedHashMap<>();
    IntStream.range(0, spans.size()).forEach(k -> bySpan.put(spans.get(k), outcomes.get(k)));
    tried += spans.size();
    return bySpan;
  }

  private Problem problem(Span span, boolean magnified) {
    ParameterBox box = side.line().over(side.values(span.near(), span.far()));
    return magnified
        ? Problem.beside(side.collision(), side.line().family(), box)
        : Problem.of(side.line().family(), box);
  }

  private Rational resolution(Rational distance, boolean magnified) {
    Rational finest = limits.resolution().orElseGet(() -> distance.times(goal.resolution()));
    return magnified ? finest.max(distance.times(goal.narrowestMagnified())) : finest;
  }

  private boolean hasBudget() {
    return tried < limits.boxes().orElse(goal.budget());
  }

  private SideVerdict.Stop stop() {
    if (reached.equals(side.length())) {
      return new SideVerdict.Stop("range", "the range ends there");
    }
    return hasBudget()
        ? new SideVerdict.Stop("resolution", obstacle)
        : new SideVerdict.Stop("budget", tried + " boxes were tried; --max-boxes allows more");
  }
}
