package crease.workbench.internal.work;

import static org.assertj.core.api.Assertions.assertThat;

import crease.charts.Palette;
import crease.figure.Shade;
import crease.workbench.Theme;
import java.awt.Color;
import java.util.List;
import org.junit.jupiter.api.Test;

class DarkColoursTest {
  @Test
  void whiteAndBlackBecomePaperAndInk() {
    assertThat(new Color(DarkColours.colour(Shade.WHITE))).isEqualTo(Theme.DARK.paper());
    assertThat(new Color(DarkColours.colour(Shade.BLACK))).isEqualTo(Theme.DARK.ink());
  }

  @Test
  void theWholeRampKeepsItsColours() {
    for (int step = 0; step <= 255; step++) {
      Color colour = Palette.ramp(step / 255.0);
      assertThat(new Color(DarkColours.colour(colour.getRGB()))).isEqualTo(colour);
    }
  }

  @Test
  void everyHueStaysAndItsTintTurnsDark() {
    for (int series = 0; series < 6; series++) {
      Color hue = Palette.series(series, 6);
      assertThat(new Color(DarkColours.colour(hue.getRGB()))).isEqualTo(hue);
      Color tint = new Color(DarkColours.colour(Palette.tint(hue).getRGB()));
      assertThat(List.of(tint.getRed(), tint.getGreen(), tint.getBlue())).allMatch(c -> c < 128);
    }
  }

  /** Yellow and blue stay as they are, and the pale blue becomes dark. */
  @Test
  void textOnAColourKeepsItsContrast() {
    for (Color ground : List.of(Palette.YELLOW, Palette.BLUE, Palette.tint(Palette.BLUE))) {
      int ink = new Color(DarkColours.colour(Palette.inkOn(ground).getRGB())).getGreen();
      assertThat(Math.abs(ink - new Color(DarkColours.colour(ground.getRGB())).getGreen()))
          .isGreaterThan(120);
    }
  }
}
