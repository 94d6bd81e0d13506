package crease.stable;

import crease.base.BadInputException;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Work;
import crease.certificate.stable.StableCertificate;
import crease.exact.Rational;
import crease.exact.interval.Range;
import crease.model.MapFile;
import crease.proof.Problem;
import crease.proof.smooth.SmoothMaps;
import crease.proof.stable.StableCheck;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Proves that all the maps of a problem have a stable cycle, given roughly where that is. */
public final class StableSearch {
  /** How a search ended. */
  public sealed interface Outcome {}

  /** A certificate that has passed its check. */
  public record Found(StableCertificate certificate) implements Outcome {}

  /** Why there is none, as a phrase. */
  public record NotFound(String reason) implements Outcome {}

  private StableSearch() {}

  /**
   * A quick attempt for one box among many, as in a covering. A failure is cheap, and a half of the
   * box may do better. The certificate has passed its check; it tells its {@link
   * StableCertificate#period}, and {@link crease.certificate.stable.StableJson#line} writes it.
   * Many threads may call this.
   *
   * @param cycle rough points of a cycle of any one map of the box, once round and in order, in the
   *     map's own coordinates and with a number for each variable
   */
  public static Optional<StableCertificate> near(Problem problem, List<double[]> cycle) {
    double[] units = new double[problem.family().variables().size()];
    Arrays.fill(units, 1);
    return prove(problem, cycle, units) instanceof Found found
        ? Optional.of(found.certificate())
        : Optional.empty();
  }

  /**
   * Looks for a certificate, and checks it.
   *
   * @param guess the points of the cycle, in order; magnified if the problem has a collision
   * @param units roughly how large each variable is, beside the others
   */
  public static Outcome prove(Problem problem, List<double[]> guess, double[] units) {
    try {
      StableCertificate certificate = propose(problem, guess, units);
      return StableCheck.fault(certificate, problem.family(), problem.box(), Work.unlimited())
          .<Outcome>map(fault -> new NotFound(reason(fault)))
          .orElseGet(() -> new Found(certificate));
    } catch (ArithmeticException | BadInputException e) {
      return new NotFound(String.valueOf(e.getMessage()));
    }
  }

  /**
   * The gap from the cycle's own rate to 1 is shared equally by the shape of the ellipsoids, the
   * variation of the derivative, and the errors of the centres.
   */
  private static StableCertificate propose(Problem problem, List<double[]> guess, double[] units) {
    SmoothMaps maps =
        StableCheck.maps(problem.family(), problem.box(), problem.collision(), Work.unlimited());
    MovingCycle cycle = new MovingCycle(maps, guess);
    double multiplier = Squares.spectralRadius(Squares.product(cycle.derivatives()));
    double third = (1 - StrictMath.pow(multiplier, 1.0 / cycle.period())) / 3;
    if (!(third > 0)) {
      throw new ArithmeticException("the cycle does not seem to be stable");
    }
    Rational contraction =
        Rational.ONE.minus(Rational.of(Range.exactly(third).round(2, RoundingMode.DOWN)));
    return new StableCertificate(
        subject(problem),
        problem.collision(),
        contraction,
        Ellipsoids.about(
            cycle, maps.tree().parameters(), 1 - 2 * third, contraction.toDouble(), units));
  }

  /** The certificate has no pieces, so it carries the text of any map file, even one of pieces. */
  private static PolytopeCertificate.Subject subject(Problem problem) {
    return problem.family() instanceof MapFile file
        ? new PolytopeCertificate.Subject(
            file.name(), problem.box().ranges(), Optional.of(file.text()))
        : problem.subject();
  }

  private static String reason(StableCheck.Fault fault) {
    return switch (fault.condition()) {
      case 1 ->
          "the cycle is too near to a border, or too weakly stable, to be kept within its pieces";
      case 4 -> "the points of the cycle come too near to each other";
      default -> "the cycle is too weakly stable";
    };
  }
}
