package crease.unfolding.internal;

import crease.base.BadInputException;
import crease.certificate.polytope.Collision;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.proof.pieces.SmoothTree;
import crease.proof.smooth.Similarity;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A border collision of a fixed point. */
record CollisionSite(Collision collision, CollisionSite.Standing standing, Meeting meeting) {
  /** What is known of the collision's ranges. */
  enum Standing {
    /** They hold a fixed point that lies on a border. */
    PROVED,
    /** They are the origin, where a scale is 0. The map may have no value there. */
    OF_SCALE,
    ESTIMATED
  }

  /** Only so many, the nearest to the middle of the range, are looked at closely. */
  private static final int MOST = 40;

  /** By the number of stable pieces: with one, a stable fixed point is lost or gained. */
  private static final List<Integer> BY_INTEREST = List.of(1, 2, 0);

  /**
   * Those that are found, in the range or not, by their distance from its middle.
   *
   * @throws BadInputException if the family has no formulas, and the parameter is no scale
   */
  static List<CollisionSite> along(ParameterLine line) {
    Optional<Collision> origin = Similarity.ofScale(line.family(), line.parameter());
    if (line.family().asFormulas().isEmpty()) {
      return List.of(
          new CollisionSite(
              origin.orElseThrow(() -> withoutFormulas(line)),
              Standing.OF_SCALE,
              new Meeting.Irregular("the family has no formulas", 0)));
    }
    LineFormulas formulas = new LineFormulas(line);
    if (origin.isPresent()) {
      return formulas.tree().root() instanceof SmoothTree.Leaf
          ? List.of()
          : List.of(
              new CollisionSite(
                  origin.get(),
                  formulas.proves(origin.get()) ? Standing.PROVED : Standing.OF_SCALE,
                  Meeting.at(formulas, origin.get())));
    }
    double middle = line.range().middle().toDouble();
    return CollisionFinder.find(line, formulas).stream()
        .sorted(Comparator.comparingDouble(estimate -> Math.abs(estimate.value() - middle)))
        .limit(MOST)
        .map(estimate -> of(estimate, formulas, line.parameter()))
        .toList();
  }

  /** Of some that are in order of their distance from the middle, the one that matters most. */
  static Optional<CollisionSite> chief(List<CollisionSite> sites) {
    return sites.stream()
        .min(
            Comparator.comparing(CollisionSite::standing)
                .thenComparing(site -> BY_INTEREST.indexOf(site.meeting().stablePieces())));
  }

  private static CollisionSite of(
      CollisionEstimate estimate, LineFormulas formulas, String parameter) {
    Optional<Collision> proved = estimate.proved(formulas, parameter);
    Collision collision = proved.orElseGet(() -> estimate.unproved(parameter));
    return new CollisionSite(
        collision,
        proved.isPresent() ? Standing.PROVED : Standing.ESTIMATED,
        Meeting.at(formulas, collision));
  }

  private static BadInputException withoutFormulas(ParameterLine line) {
    return new BadInputException(
        "the family %s has no formulas, and %s does not just set its scale; give --map its formulas"
            .formatted(line.family().name(), line.parameter()));
  }

  boolean liesIn(Interval range) {
    return !collision.at().high().isBelow(range.low())
        && !collision.at().low().isAbove(range.high());
  }

  /** The value of the parameter, as briefly as its range allows. */
  Rational value() {
    return ShortNumbers.decimal(collision.at());
  }
}
