package crease.proof.stable;

import crease.base.BadInputException;
import crease.certificate.FormatException;
import crease.certificate.polytope.Chart;
import crease.certificate.polytope.Collision;
import crease.certificate.polytope.Work;
import crease.certificate.stable.Evidence;
import crease.certificate.stable.StableCertificate;
import crease.exact.Interval;
import crease.exact.interval.Range;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.smooth.SmoothMaps;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Decides a {@link StableCertificate}, for each map of a box. A ring of ellipsoids has the
 * conditions 1 to 4 of {@link RingCheck}, and a word has the conditions 5 to 7 of {@link
 * WordCheck}.
 */
public final class StableCheck {
  /** What {@code check} and a verdict call this claim. */
  public static final String CLAIM = "stable";

  /** About how many steps an operation on one coefficient of a form takes. */
  static final int PER_COEFFICIENT = 60;

  /** About how many operations on fractions it takes to halve a range, or to enclose it. */
  private static final int PER_RANGE = 4;

  /**
   * Why a certificate is invalid.
   *
   * @param ellipsoid the index of the one where a condition fails, in a ring
   */
  public record Fault(OptionalInt ellipsoid, int condition, String cause) {
    @Override
    public String toString() {
      String place = ellipsoid.isPresent() ? "ellipsoid " + ellipsoid.getAsInt() + ", " : "";
      return place + "condition " + condition + ": " + cause;
    }

    private Fault within(ParameterBox part) {
      return new Fault(ellipsoid, condition, cause + ", for " + part);
    }
  }

  private StableCheck() {}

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
    if (certificate.evidence().dimension() != family.variables().size()) {
      throw new BadInputException(
          "a centre or a piece must have a number for each variable of " + family.name());
    }
    return fault(certificate.evidence(), certificate.collision(), family, box, work);
  }

  private static Optional<Fault> fault(
      Evidence evidence,
      Optional<Collision> collision,
      MapFamily family,
      ParameterBox box,
      Work work) {
    for (Interval range : box.ranges().values()) {
      work.spendOnFractions(PER_RANGE, work.measure(range.low(), range.high()));
    }
    if (evidence instanceof Evidence.Ring ring) {
      return new RingCheck(ring, maps(family, box, collision, work), work).fault();
    }
    if (evidence instanceof Evidence.Word word) {
      return new WordCheck(family, box, work).fault(word);
    }
    Evidence.Halves halves = (Evidence.Halves) evidence;
    List<Evidence> both = List.of(halves.low(), halves.high());
    List<ParameterBox> boxes = halves(box, halves.cut());
    for (int k = 0; k < both.size(); k++) {
      ParameterBox part = boxes.get(k);
      Optional<Fault> fault = fault(both.get(k), collision, family, part, work);
      if (fault.isPresent()) {
        return both.get(k) instanceof Evidence.Halves ? fault : fault.map(one -> one.within(part));
      }
    }
    return Optional.empty();
  }

  /**
   * The low half of a box and the high one.
   *
   * @throws BadInputException if it has no such parameter
   */
  public static List<ParameterBox> halves(ParameterBox box, String cut) {
    if (!box.ranged().contains(cut)) {
      throw new BadInputException("a cut is in no parameter that has a range");
    }
    return box.halves(cut);
  }
}
