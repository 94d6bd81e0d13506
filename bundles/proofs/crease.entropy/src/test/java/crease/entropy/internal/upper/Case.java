package crease.entropy.internal.upper;

import crease.certificate.entropy.upper.UpperBound;
import crease.certificate.polytope.Work;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.mapfile.FormulaFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.Problem;
import crease.proof.entropy.upper.Itineraries;
import crease.proof.entropy.upper.UpperCheck;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Some maps and a region. */
record Case(MapFamily family, ParameterBox box, List<Interval> region) {
  /**
   * From formulas, words such as {@code a=1:2}, and ranges such as {@code -1:1}, between spaces.
   */
  static Case of(String formulas, String parameters, String region) {
    MapFamily family = new FormulaFamily("typed", "", formulas);
    return new Case(
        family,
        ParameterBox.parse(
            family, parameters.isEmpty() ? List.of() : List.of(parameters.split(" ", -1))),
        Arrays.stream(region.split(" ", -1))
            .map(range -> range.split(":", -1))
            .map(ends -> new Interval(Rational.parse(ends[0]), Rational.parse(ends[1])))
            .toList());
  }

  /** The search, once its estimate is at most a goal or it has ended. */
  UpperSearch searchedTo(double goal) {
    UpperSearch search = new UpperSearch(Problem.of(family, box), region);
    boolean more = true;
    while (more && search.estimate().orElse(Double.POSITIVE_INFINITY) > goal) {
      more = search.refine();
    }
    return search;
  }

  Itineraries itineraries(UpperBound.Seam... seams) {
    return Itineraries.of(family, box, region, List.of(seams), Work.unlimited());
  }

  /** With no more work than the shortest text of the bound's words warrants. */
  Optional<String> fault(UpperBound bound) {
    int letters =
        bound.windows().stream().mapToInt(List::size).sum()
            + bound.forbidden().stream().mapToInt(List::size).sum();
    return UpperCheck.fault(bound, region, family, box, Work.forText(2 * letters));
  }
}
