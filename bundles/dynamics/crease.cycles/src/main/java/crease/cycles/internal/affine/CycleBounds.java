package crease.cycles.internal.affine;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.formula.Enclosures;
import crease.model.formula.Equations;
import crease.model.formula.Operation;
import crease.model.formula.Term;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds a box that holds every cycle of a map to which floor or mod gives endless pieces.
 *
 * <p>Each point of a cycle is an image, so a variable whose next value is bounded is bounded. For
 * the rest, f(z) lies in A z + c, for the intervals A and c of the map's {@link Envelopes}. If some
 * power of that has a norm below 1, it bounds every orbit that has a bounded past. If a power of
 * its inverse has, that bounds every orbit that has a bounded future.
 */
final class CycleBounds {
  /** The power tried last is 2 to this. */
  private static final int MOST_SQUARINGS = 24;

  /** The norm that a power must come below, so that what it adds to the box is negligible. */
  private static final Real SMALL = Real.of(Rational.parse("1e-30"));

  private static final Real HUGE = Real.of(Rational.parse("1e300"));

  private CycleBounds() {}

  /** The regions to look for pieces in, the best first. Only the last may miss cycles. */
  static List<SearchRegion> regions(Equations equations, FormAlgebra algebra, Constants constants) {
    if (equations.terms().stream().noneMatch(CycleBounds::hasEndlessPieces)) {
      return List.of(SearchRegion.EVERYWHERE);
    }
    List<String> variables = equations.variables();
    Map<String, Real> bounded = new HashMap<>();
    List<Optional<Form>> rows;
    int before;
    do {
      before = bounded.size();
      Envelopes envelopes = new Envelopes(equations, algebra, constants, bounded);
      rows = equations.next().stream().map(envelopes::of).toList();
      for (int i = 0; i < rows.size(); i++) {
        String name = variables.get(i);
        rows.get(i).filter(Form::isConstant).ifPresent(row -> bounded.put(name, row.constant()));
      }
    } while (bounded.size() > before);
    Optional<List<Interval>> proved = bounds(rows);
    if (proved.isPresent()) {
      return List.of(region(proved.get(), true, equations, constants));
    }
    List<Interval> guess = rows.stream().map(CycleBounds::guess).toList();
    return List.of(SearchRegion.EVERYWHERE, region(guess, false, equations, constants));
  }

  private static boolean hasEndlessPieces(Term term) {
    return term.varies()
        && (term.operation() == Operation.MOD || term.operation() == Operation.FLOOR);
  }

  private static Optional<List<Interval>> bounds(List<Optional<Form>> rows) {
    if (rows.stream().anyMatch(Optional::isEmpty)) {
      return Optional.empty();
    }
    Transform envelope = new Transform(rows.stream().map(Optional::orElseThrow).toList());
    return limit(envelope).or(() -> envelope.inverse().flatMap(CycleBounds::limit));
  }

  /**
   * If z lies in P w + s whenever w is an earlier point of its cycle, and |P| &lt; 1/2, then no
   * coordinate on the cycle exceeds 2 |s|. With that for w, the same relation gives the box.
   */
  private static Optional<List<Interval>> limit(Transform envelope) {
    Transform power = envelope.enclosed();
    for (int k = 0; k < MOST_SQUARINGS && !power.hasNormBelow(SMALL); k++) {
      power = power.hasNormBelow(HUGE) ? power.after(power) : power;
    }
    if (!power.hasNormBelow(SMALL)) {
      return Optional.empty();
    }
    Real most =
        power.rows().stream()
            .map(row -> row.constant().magnitude().times(Real.of(2)))
            .reduce(Real.ZERO, Real::plus);
    RealVector box = power.apply(RealVector.of(power.size(), i -> most.hull(most.negate())));
    return Optional.of(box.entries().stream().map(CycleBounds::shortened).toList());
  }

  /** The range of a bounded variable; for another, a few times as far as one step may move it. */
  private static Interval guess(Optional<Form> row) {
    if (row.filter(Form::isConstant).isPresent()) {
      return shortened(row.get().constant());
    }
    Real step = row.map(Form::constant).filter(shift -> !shift.isZero()).orElse(Real.ONE);
    Rational reach =
        Rational.of(step.magnitude().times(Real.of(4)).near().round(1, RoundingMode.UP));
    return new Interval(reach.negate(), reach);
  }

  /** Rounds outwards, to the second digit of the width. */
  private static Interval shortened(Real range) {
    Interval ends = range.enclosure();
    if (ends.isPoint()) {
      return ends;
    }
    int places = ends.width().round(1, RoundingMode.DOWN).scale() + 1;
    Rational unit = Rational.of(BigDecimal.ONE.scaleByPowerOfTen(-places));
    return new Interval(
        Enclosures.floor(ends.low().over(unit)).times(unit),
        Enclosures.floor(ends.high().negate().over(unit)).negate().times(unit));
  }

  /** A box, in which a variable whose next value is mod(u, m) stays below m. */
  private static SearchRegion region(
      List<Interval> box, boolean proved, Equations equations, Constants constants) {
    List<Side> sides = new ArrayList<>(SearchRegion.sides(box));
    for (int i = 0; i < box.size(); i++) {
      Term next = equations.next().get(i);
      if (next.operation() == Operation.MOD && !next.operand(1).varies()) {
        Real modulus = constants.of(next.operand(1));
        if (modulus.isPositive()) {
          sides.set(
              2 * i + 1, new Side(Form.coordinate(box.size(), i).negate().plus(modulus), true));
        }
      }
    }
    return new SearchRegion(box, sides, proved);
  }
}
