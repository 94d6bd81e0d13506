package crease.reasons.internal;

import crease.exact.Point;
import crease.model.PiecewiseMap;
import crease.orbits.Attractors;
import crease.orbits.Orbit;
import crease.orbits.RoundedMap;
import crease.proof.Explainer;
import java.util.List;

/** What the attractor finder made of one map. */
record AttractorSearch(RoundedMap map, Attractors finder, List<Orbit> orbits) {
  static AttractorSearch of(PiecewiseMap exact, List<Point> starts, Explainer.Effort effort) {
    RoundedMap map = RoundedMap.fitted(exact);
    Attractors finder =
        Attractors.of(
            map,
            starts,
            effort == Explainer.Effort.QUICK
                ? Attractors.Effort.QUICK
                : Attractors.Effort.THOROUGH);
    return new AttractorSearch(map, finder, finder.all());
  }
}
