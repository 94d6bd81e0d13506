package crease.regimes.internal;

import crease.orbits.Estimate;
import crease.orbits.NumericMap;
import crease.orbits.RoundedMap;
import crease.orbits.Spectrum;
import crease.orbits.SpectrumRun;

/** The exponents at a point of a run where the family has a map that doubles can hold. */
sealed interface PointEstimate {
  /** The point's place in its run. */
  int index();

  Spectrum spectrum();

  record OfPieces(int index, RoundedMap map, Estimate estimate) implements PointEstimate {
    @Override
    public Spectrum spectrum() {
      return Spectrum.of(estimate);
    }
  }

  record OfFormulas(int index, NumericMap map, SpectrumRun run) implements PointEstimate {
    @Override
    public Spectrum spectrum() {
      return run.spectrum();
    }
  }
}
