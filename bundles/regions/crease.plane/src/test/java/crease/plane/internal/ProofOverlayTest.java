package crease.plane.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.Legend;
import crease.figure.Raster;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Strips of level 2, where every fourth point is of level 0. The shades are e for an estimate of
 * chaos, c for a cycle and P for a proof. A dot is clear, and ? a point that ran out of time.
 */
class ProofOverlayTest {
  private static final String SHADES = "ecP";
  private static final int LEVEL = 2;

  @ParameterizedTest
  @CsvSource({
    "eeeeeeeee, ........., .........",
    "eeeeeeeee, ....P...., ..PPPP...",
    "eeeceeeee, ....P...., ..P.PP...",
    "eeeeeeeee, ..e.P...., ...PPP...",
    "eeeeeeeee, ....P.?.., ..PPP....",
    "eeeeceeee, ....c...., ........."
  })
  void aProofColoursWhatLooksAlikeInItsCellUnlessAFinerPointSpeaks(
      String quick, String results, String shown) {
    Raster overlay =
        new ProofOverlay(
                strip(quick, 1),
                LEVEL,
                strip(results, GridPoint.of(LEVEL, 1, 0).across()),
                point -> results.charAt(point.column(LEVEL)) != '.')
            .raster();
    StringBuilder cells = new StringBuilder();
    for (int x = 0; x < overlay.width(); x++) {
      cells.append(("." + SHADES).charAt(overlay.shade(x, 0) + 1));
    }
    assertThat(cells).hasToString(shown);
  }

  private static Raster strip(String cells, int stride) {
    byte[] shades = new byte[(cells.length() - 1) * stride + 1];
    Arrays.fill(shades, Raster.CLEAR);
    for (int x = 0; x < cells.length(); x++) {
      shades[x * stride] = (byte) SHADES.indexOf(cells.charAt(x));
    }
    Interval side = new Interval(Rational.ZERO, Rational.ONE);
    Legend legend = new Legend(List.of(), Optional.empty());
    return new Raster(side, side, shades.length, legend, shades, new float[0]);
  }
}
