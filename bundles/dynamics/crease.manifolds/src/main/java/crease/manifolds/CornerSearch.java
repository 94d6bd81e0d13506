package crease.manifolds;

import crease.base.BadInputException;
import crease.cycles.Cycle;
import crease.cycles.Word;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Finds the zeros of the {@link Clearance} along one parameter, whose range is rescaled to [0, 1].
 *
 * <p>The first contact may be a limit of infinitely many kinks. So each zero is found again with
 * more of the manifold, and only the digits that stay the same are reported.
 */
record CornerSearch(MapFamily family, ParameterBox box, String solved, Word word) {
  private static final int BRACKETS = 24;
  private static final int MOST_EVALUATIONS = 5000;
  private static final int DIGITS = 11;
  private static final double ACCURACY = 1e-13;
  private static final List<Integer> DEPTHS = List.of(200, 1600, 12_800);

  /** A zero that moves by less than this share of the range has converged. */
  private static final double SETTLED = 1e-12;

  /** A change of sign with more clearance than this beside it is a jump, and no corner. */
  private static final double TOUCHING = 1e-6;

  /** The corners, in rising order. */
  List<Corners.Corner> corners() {
    int depth = DEPTHS.get(0);
    List<Corners.Corner> corners = new ArrayList<>();
    Clearance left = clearance(0, depth);
    for (int i = 0; i < BRACKETS; i++) {
      double from = (double) i / BRACKETS;
      double to = (i + 1.0) / BRACKETS;
      Clearance right = clearance(to, depth);
      for (Corners.Kind kind : Corners.Kind.values()) {
        boolean closing = left.before(kind) > 0;
        if (closing != (right.before(kind) > 0)) {
          UnivariateFunction gap = gap(kind, depth);
          double root = solve(gap, from, to);
          int apart = closing ? -1 : 1;
          if (Math.abs(gap.value(root + 4 * apart * ACCURACY)) < TOUCHING) {
            converge(kind, root, apart)
                .ifPresent(value -> corners.add(new Corners.Corner(value, kind)));
          }
        }
      }
      left = right;
    }
    corners.sort(Comparator.comparing(Corners.Corner::value));
    return corners;
  }

  /** Whether the word is that of a saddle at any of the values that are sampled. */
  boolean hasSaddle() {
    return IntStream.rangeClosed(0, BRACKETS)
        .anyMatch(i -> finder((double) i / BRACKETS).flatMap(this::saddle).isPresent());
  }

  /**
   * The value at a zero; empty if more of the manifold takes it out of the range.
   *
   * @param apart the side, -1 or 1, on which the manifolds are apart; a zero can only move that way
   */
  private Optional<Rational> converge(Corners.Kind kind, double first, int apart) {
    double root = first;
    double moved = 0;
    for (int depth : DEPTHS.subList(1, DEPTHS.size())) {
      OptionalDouble deeper = zeroBeside(gap(kind, depth), root, apart);
      if (deeper.isEmpty()) {
        return Optional.empty();
      }
      moved = Math.abs(deeper.getAsDouble() - root);
      root = deeper.getAsDouble();
      if (moved == 0) {
        break;
      }
    }
    return Optional.of(rounded(value(root), moved));
  }

  private static OptionalDouble zeroBeside(UnivariateFunction gap, double root, int apart) {
    double near = root;
    for (double step = SETTLED; ; step *= 32) {
      double far = Math.max(0, Math.min(1, root + apart * step));
      if (gap.value(far) > 0) {
        return OptionalDouble.of(
            near == root ? root : solve(gap, Math.min(near, far), Math.max(near, far)));
      }
      if (far == 0 || far == 1) {
        return OptionalDouble.empty();
      }
      near = far;
    }
  }

  /**
   * Rounds a zero to a decimal place whose unit is at least twice its last change, which {@code
   * moved} gives as a share of the range.
   */
  private Rational rounded(Rational value, double moved) {
    BigDecimal digits = value.round(DIGITS, RoundingMode.HALF_EVEN);
    if (moved == 0) {
      return Rational.of(digits);
    }
    Rational doubt = box.range(solved).width().times(Rational.of(BigDecimal.valueOf(2 * moved)));
    int places = doubt.round(1, RoundingMode.DOWN).scale() - 1;
    return Rational.of(digits.setScale(places, RoundingMode.HALF_EVEN));
  }

  private static double solve(UnivariateFunction gap, double from, double to) {
    return new BrentSolver(0, ACCURACY, 0).solve(MOST_EVALUATIONS, gap, from, to);
  }

  private UnivariateFunction gap(Corners.Kind kind, int depth) {
    return share -> clearance(share, depth).before(kind);
  }

  private Rational value(double share) {
    Interval range = box.range(solved);
    return range.low().plus(range.width().times(Rational.of(BigDecimal.valueOf(share))));
  }

  private Optional<SaddleFinder> finder(double share) {
    try {
      return Optional.of(
          SaddleFinder.of(family, box.rounded().with(solved, Interval.of(value(share)))));
    } catch (BadInputException undefined) {
      return Optional.empty();
    }
  }

  /** A map that is written as formulas may have fewer pieces at some values. */
  private Optional<Cycle> saddle(SaddleFinder finder) {
    return Collections.max(word.pieces()) < finder.map().pieces().size()
        ? finder.find(word)
        : Optional.empty();
  }

  /** Where there is no saddle, or no map, there is no homoclinic orbit either. */
  private Clearance clearance(double share, int depth) {
    return finder(share)
        .flatMap(finder -> saddle(finder).map(saddle -> Clearance.of(finder.map(), saddle, depth)))
        .orElse(Clearance.WIDE);
  }
}
