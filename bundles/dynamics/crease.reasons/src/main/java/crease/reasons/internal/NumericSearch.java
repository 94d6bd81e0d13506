package crease.reasons.internal;

import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.Start;
import crease.orbits.Estimates;
import crease.orbits.NumericAttractors;
import crease.orbits.NumericMap;
import crease.orbits.NumericOrbit;
import crease.orbits.Orbit;
import crease.proof.Explainer;
import java.util.List;

/** A finished search for the attractors of a map of any kind, with an orbit on each. */
record NumericSearch(NumericAttractors finder, List<NumericOrbit> orbits) {
  static NumericSearch of(
      MapFamily family, ParameterBox point, List<Start> starts, Explainer.Effort effort) {
    NumericMap map = NumericMap.of(family, point);
    List<double[]> hints = starts.stream().map(start -> start.doubles(family)).toList();
    NumericAttractors finder = new NumericAttractors(map, hints, AttractorSearch.effort(effort), 0);
    return new NumericSearch(finder, finder.all());
  }

  /** The points of each cycle that was met. */
  List<List<List<Rational>>> cycles() {
    return orbits.stream()
        .filter(orbit -> orbit.fate() == Orbit.Fate.CYCLE)
        .map(orbit -> orbit.cycle().stream().map(Estimates::decimals).toList())
        .toList();
  }
}
