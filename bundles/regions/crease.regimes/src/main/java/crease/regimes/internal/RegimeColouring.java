package crease.regimes.internal;

import crease.figure.Legend;
import crease.figure.Shade;
import crease.sweep.Colouring;
import crease.sweep.Column;
import crease.sweep.Shortcut;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The paper's colours: a hue for each period, and grey, black and white for the estimates. */
final class RegimeColouring {
  /** For periods 1 to 10. The next ten are paler and the last ten darker. */
  private static final List<Integer> HUES =
      List.of(
          Shade.SKY,
          Shade.ORANGE,
          Shade.GREEN,
          Shade.YELLOW,
          Shade.VERMILION,
          Shade.PURPLE,
          0x7FC41C,
          0x7B3FB5,
          0x1CCFC9,
          0xE8336D);

  private static final int PERIODS = Sighting.LONGEST_PERIOD;

  private RegimeColouring() {}

  /** With a column of verdicts, proved chaos lies over the estimates. */
  static Colouring of(Optional<Column> verdicts) {
    List<Shade> shades = new ArrayList<>();
    for (int period = 1; period <= PERIODS; period++) {
      shades.add(new Shade("period " + period, colour(period)));
    }
    // After the periods come the other regimes, in their own order.
    shades.add(new Shade("$λ ≤ 0$ (estimate)", Shade.GREY));
    shades.add(new Shade("$λ > 0$ (estimate)", Shade.BLACK));
    shades.add(new Shade("diverged (estimate)", Shade.WHITE));
    shades.add(new Shade("no map", Shade.LIGHT_GREY));
    shades.add(new Shade("stable cycle and chaos, both proved", 0x6B0F3A));
    shades.add(new Shade("stable cycle, and $λ > 0$ (estimate)", 0x8A5A2B));
    shades.add(new Shade("unresolved", 0x5E6A71));
    int estimated = shades.size();
    for (int period = 1; period <= PERIODS; period++) {
      shades.add(new Shade("estimated period " + period, dulled(colour(period))));
    }
    shades.add(new Shade("stable cycle, and $λ > 0$ (both estimates)", 0xA8794A));
    shades.add(new Shade("leaves the domain (estimate)", 0xEFE3C8));
    int proved = shades.size();
    shades.add(new Shade("chaos, proved", Shade.BLUE));
    int estimatedCycle = Regime.ESTIMATED_CYCLE.code();
    int cycle = Regime.CYCLE.code();
    int both = Regime.CYCLE_AND_CHAOS.code();
    return new Colouring(
        "regime",
        "Stable cycles and other attractors",
        new Legend(shades, Optional.empty()),
        Stream.concat(Stream.of(RegimeMeter.PERIOD), verdicts.map(Column::name).stream()).toList(),
        (outcome, values) -> {
          if (values.length > 1 && values[1] == Shortcut.CHAOS && outcome != both) {
            return proved;
          }
          if (outcome >= estimatedCycle) {
            int after = outcome - estimatedCycle;
            return estimated + (after == 0 ? (int) values[0] : PERIODS + after) - 1;
          }
          return (outcome == cycle ? (int) values[0] : PERIODS + outcome) - 1;
        });
  }

  /** An eighth of the way to grey. */
  private static int dulled(int colour) {
    return colour - ((colour >> 3) & 0x1F1F1F) + 0x101010;
  }

  /** The colour of a period, or of a number of bands, from 1 to 30. */
  static int colour(int period) {
    int hue = HUES.get((period - 1) % HUES.size());
    int half = (hue >> 1) & 0x7F7F7F;
    return switch ((period - 1) / HUES.size()) {
      case 0 -> hue;
      case 1 -> half + 0x808080;
      default -> half + 0x101010;
    };
  }
}
