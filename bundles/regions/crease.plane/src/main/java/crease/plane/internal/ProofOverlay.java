package crease.plane.internal;

import crease.figure.Raster;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Lays the results of the prover over a quick picture, whose grid is finer.
 *
 * <p>As in any sweep, a result colours the cell about its grid point, and finer grids lie over
 * coarser ones. But it colours only the part of that cell which the quick picture shows in the same
 * shade as the point, so that a proof of chaos never hides a stable cycle or a divergence nearby.
 *
 * @param quick the quick picture, on the grid of {@code level}
 * @param results on the finest grid, and clear where there is none
 * @param attempted whether the prover was given a point, with or without a result
 */
record ProofOverlay(Raster quick, int level, Raster results, Predicate<GridPoint> attempted) {
  /** A raster like the quick one, which is clear wherever that stands. */
  Raster raster() {
    byte[] shades = new byte[quick.width() * quick.height()];
    float[] amounts = new float[results.legend().ramp().isPresent() ? shades.length : 0];
    Arrays.fill(shades, Raster.CLEAR);
    Arrays.fill(amounts, Float.NaN);
    for (int cell = 0; cell < shades.length; cell++) {
      Optional<GridPoint> source =
          source(GridPoint.of(level, cell % quick.width(), cell / quick.width()));
      if (source.isPresent() && result(source.get()) != quickShade(source.get())) {
        shades[cell] = (byte) result(source.get());
        if (amounts.length > 0) {
          amounts[cell] = results.amount(source.get().across(), source.get().up());
        }
      }
    }
    return new Raster(quick.across(), quick.up(), quick.width(), results.legend(), shades, amounts);
  }

  /** The attempted point that speaks for a place: that of the finest grid which looks like it. */
  private Optional<GridPoint> source(GridPoint place) {
    for (int coarser = level; coarser >= 0; coarser--) {
      GridPoint near = place.nearest(coarser);
      if (attempted.test(near) && quickShade(near) == quickShade(place)) {
        return Optional.of(near);
      }
    }
    return Optional.empty();
  }

  private int quickShade(GridPoint point) {
    return quick.shade(point.column(level), point.row(level));
  }

  private int result(GridPoint point) {
    return results.shade(point.across(), point.up());
  }
}
