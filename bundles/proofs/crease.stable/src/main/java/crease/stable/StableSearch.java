package crease.stable;

import crease.base.BadInputException;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Work;
import crease.certificate.stable.Evidence;
import crease.certificate.stable.StableCertificate;
import crease.certificate.stable.StableJson;
import crease.exact.Rational;
import crease.model.MapFile;
import crease.orbits.NumericMap;
import crease.orbits.Units;
import crease.proof.Problem;
import crease.proof.stable.StableCheck;
import crease.proof.stable.WordCheck;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Proves that all the maps of a problem have a stable cycle, given roughly where that is. Many
 * threads may call it.
 */
public final class StableSearch {
  private static final Rational BARELY_BELOW_ONE = Rational.of(999_999, 1_000_000);

  /** How a search ended. */
  public sealed interface Outcome {}

  /**
   * A certificate that has passed its check.
   *
   * @param points an estimate of the cycle in the middle of the box, in the guess's coordinates
   */
  public record Found(StableCertificate certificate, List<double[]> points) implements Outcome {}

  /** Why there is none, as a phrase. */
  public record NotFound(String reason) implements Outcome {}

  private StableSearch() {}

  /**
   * A quick attempt for one box among many, as in a covering. A failure is cheap, and a half of the
   * box may do better. The certificate has passed its check; it tells its {@link
   * StableCertificate#period}, and {@link StableJson#line} writes it. A cycle in affine pieces gets
   * a word, with a contraction that is barely below 1. Any other gets ellipsoids, which cost more.
   *
   * @param problem one without a collision
   * @param cycle rough points of a cycle of any one map of the box, once round and in order, in the
   *     map's own coordinates and with a number for each variable
   */
  public static Optional<StableCertificate> near(Problem problem, List<double[]> cycle) {
    try {
      WordCheck check = new WordCheck(problem.family(), problem.box(), Work.unlimited());
      Optional<WordSearch> word = WordSearch.through(cycle, check);
      if (word.isPresent()) {
        return word.filter(WordSearch::existsAtCorners)
            .map(one -> one.claiming(BARELY_BELOW_ONE))
            .filter(evidence -> check.fault(evidence).isEmpty())
            .map(evidence -> certificate(problem, evidence));
      }
      return prove(problem, cycle, units(problem)) instanceof Found found
          ? Optional.of(found.certificate())
          : Optional.empty();
    } catch (ArithmeticException | BadInputException e) {
      return Optional.empty();
    }
  }

  /**
   * Follows a cycle through a box, which is halved wherever one word or ring does not serve. The
   * contraction is made about as small as the cycle allows.
   *
   * @param problem one without a collision
   * @param cycle rough points of a cycle of the map in the middle, in order
   * @param attempts for how many parts of the box, at most, evidence is sought
   */
  public static Outcome throughout(Problem problem, List<double[]> cycle, int attempts) {
    return new Continuation(problem, units(problem), attempts).from(cycle);
  }

  /**
   * Looks for one ring of ellipsoids, and checks it.
   *
   * @param guess the points of the cycle, in order; magnified if the problem has a collision
   * @param units roughly how large each variable is, beside the others
   */
  public static Outcome prove(Problem problem, List<double[]> guess, double[] units) {
    try {
      MovingCycle cycle = MovingCycle.of(problem, guess);
      return checked(problem, Ellipsoids.about(cycle, units), cycle);
    } catch (ArithmeticException | BadInputException e) {
      return new NotFound(String.valueOf(e.getMessage()));
    }
  }

  /** The outcome of some evidence for a cycle. */
  static Outcome checked(Problem problem, Evidence evidence, MovingCycle cycle) {
    StableCertificate certificate = certificate(problem, evidence);
    return StableCheck.fault(certificate, problem.family(), problem.box(), Work.unlimited())
        .<Outcome>map(fault -> new NotFound(reason(fault)))
        .orElseGet(() -> new Found(certificate, cycle.points()));
  }

  /** The certificate has no affine maps, so it carries the text of any map file, even of pieces. */
  static StableCertificate certificate(Problem problem, Evidence evidence) {
    PolytopeCertificate.Subject subject =
        problem.family() instanceof MapFile file
            ? new PolytopeCertificate.Subject(
                file.name(), problem.box().ranges(), Optional.of(file.text()))
            : problem.subject();
    return new StableCertificate(subject, problem.collision(), evidence);
  }

  private static double[] units(Problem problem) {
    NumericMap map = NumericMap.of(problem.family(), problem.box().exactCentre());
    Units units = map.units();
    return IntStream.range(0, map.dimension()).mapToDouble(units::unit).toArray();
  }

  private static String reason(StableCheck.Fault fault) {
    return switch (fault.condition()) {
      case 1 ->
          "the cycle is too near to a border, or too weakly stable, to be kept within its pieces";
      case 4 -> "the points of the cycle come too near to each other";
      case 5, 7 -> "the cycle comes too near to a border";
      default -> "the cycle is too weakly stable";
    };
  }
}
