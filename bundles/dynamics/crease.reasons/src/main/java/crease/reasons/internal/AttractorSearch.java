package crease.reasons.internal;

import crease.exact.Point;
import crease.model.PiecewiseMap;
import crease.orbits.Attractors;
import crease.orbits.Orbit;
import crease.orbits.RoundedMap;
import crease.proof.Explainer;
import java.util.List;

/** A finished search for one map's attractors, with an orbit on each that was found. */
record AttractorSearch(RoundedMap map, Attractors finder, List<Orbit> orbits) {
  static AttractorSearch of(PiecewiseMap exact, List<Point> starts, Explainer.Effort effort) {
    RoundedMap map = RoundedMap.fitted(exact);
    Attractors finder = Attractors.of(map, starts, effort(effort));
    return new AttractorSearch(map, finder, finder.all());
  }

  static Attractors.Effort effort(Explainer.Effort effort) {
    return effort == Explainer.Effort.QUICK ? Attractors.Effort.QUICK : Attractors.Effort.THOROUGH;
  }
}
