package crease.proof.stable;

import crease.base.BadInputException;
import crease.certificate.FormatException;
import crease.certificate.polytope.Chart;
import crease.certificate.polytope.Collision;
import crease.certificate.polytope.Work;
import crease.certificate.stable.Ellipsoid;
import crease.certificate.stable.StableCertificate;
import crease.exact.Interval;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.pieces.SmoothTree;
import crease.proof.smooth.Patch;
import crease.proof.smooth.SmoothMaps;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides the four conditions of a {@link StableCertificate}, for each map of a box.
 *
 * <ol>
 *   <li>Each ellipsoid lies off every border, where the map is smooth.
 *   <li>From each to the next, in their own norms, the derivative is less than the contraction q.
 *   <li>The image of each centre is less than 1 - q from the next centre.
 *   <li>The first is apart from those whose index divides the period.
 * </ol>
 *
 * <p>By the mean value theorem each is then contracted into the interior of the next. So the first
 * has one periodic point, which attracts all of it, and by condition 4 its least period is theirs.
 */
public final class StableCheck {
  /** What {@code check} and a verdict call this claim. */
  public static final String CLAIM = "stable";

  /** About how many steps an operation on one coefficient of a form takes. */
  private static final int PER_COEFFICIENT = 60;

  /**
   * Why a certificate is invalid.
   *
   * @param ellipsoid the index of the one where a condition fails
   */
  public record Fault(int ellipsoid, int condition, String cause) {
    @Override
    public String toString() {
      return "ellipsoid " + ellipsoid + ", condition " + condition + ": " + cause;
    }
  }

  private final StableCertificate certificate;
  private final SmoothMaps maps;
  private final Range contraction;
  private final Work work;

  private StableCheck(StableCertificate certificate, SmoothMaps maps, Work work) {
    this.certificate = certificate;
    this.maps = maps;
    this.contraction = Range.of(certificate.contraction());
    this.work = work;
  }

  /**
   * The maps that a certificate is about, in its coordinates.
   *
   * @throws BadInputException as {@link SmoothMaps#of} does
   */
  public static SmoothMaps maps(
      MapFamily family, ParameterBox box, Optional<Collision> collision, Work work) {
    Interval unit = Range.UNIT.exact();
    Chart plain = Chart.of(Collections.nCopies(family.variables().size(), unit));
    return SmoothMaps.of(family, box, new Chart(plain.bounds(), plain.shear(), collision), work);
  }

  /**
   * The first condition that fails; empty if the certificate is valid for the maps of a box.
   *
   * @throws BadInputException if it does not fit their variables and parameters, or as {@link
   *     #maps} does
   * @throws FormatException if the work runs out
   */
  public static Optional<Fault> fault(
      StableCertificate certificate, MapFamily family, ParameterBox box, Work work) {
    if (certificate.dimension() != family.variables().size()) {
      throw new BadInputException(
          "a centre must have a number for each variable of " + family.name());
    }
    SmoothMaps maps = maps(family, box, certificate.collision(), work);
    for (Ellipsoid ellipsoid : certificate.ellipsoids()) {
      if (!maps.tree().parameters().containsAll(ellipsoid.drift().keySet())) {
        throw new BadInputException("a drift follows no parameter that has a range");
      }
    }
    StableCheck check = new StableCheck(certificate, maps, work);
    return IntStream.range(0, certificate.period())
        .mapToObj(check::at)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Fault> at(int index) {
    long n = certificate.dimension();
    work.spend(PER_COEFFICIENT * 4 * n * n * n * (n + maps.tree().parameters().size() + 2), 0);
    try {
      return step(index).or(() -> shorterPeriod(index));
    } catch (ArithmeticException e) {
      return fails(index, 1, String.valueOf(e.getMessage()));
    }
  }

  private Optional<Fault> step(int index) {
    Neighbourhood here = neighbourhood(index);
    Neighbourhood next = neighbourhood(index + 1);
    Patch patch = maps.on(here.box());
    Optional<SmoothTree.Leaf> leaf = maps.tree().leaf(fork -> patch.tested(fork).range());
    if (leaf.isEmpty()) {
      return fails(index, 1, "it is not seen to lie within one piece");
    }
    List<Jet> image = patch.next(leaf.get());
    List<List<Range>> columns =
        IntStream.range(0, image.size())
            .mapToObj(k -> next.ofVector(here.along(k, image)))
            .toList();
    if (!Norms.stretchesLess(columns, contraction)) {
      return fails(index, 2, "the derivative is not seen to be less than the contraction");
    }
    List<Jet> ofCentre = maps.on(here.centre()).next(leaf.get());
    Range miss = Norms.length(next.ofPoint(ofCentre.stream().map(Jet::value).toList()));
    return miss.plus(contraction).high() < 1
        ? Optional.empty()
        : fails(index, 3, "its image is not seen to lie within the next");
  }

  private Optional<Fault> shorterPeriod(int index) {
    if (index == 0 || certificate.period() % index != 0) {
      return Optional.empty();
    }
    Neighbourhood first = neighbourhood(0);
    Neighbourhood other = neighbourhood(index);
    return first.excludes(other) || other.excludes(first)
        ? Optional.empty()
        : fails(index, 4, "it may meet the first, so the period may be shorter");
  }

  private Neighbourhood neighbourhood(int index) {
    return new Neighbourhood(
        certificate.ellipsoids().get(index % certificate.period()), maps.tree().parameters());
  }

  private static Optional<Fault> fails(int index, int condition, String cause) {
    return Optional.of(new Fault(index, condition, cause));
  }
}
