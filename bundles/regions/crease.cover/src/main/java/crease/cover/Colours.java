package crease.cover;

import crease.figure.Legend;
import crease.figure.Shade;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The colour of each cell of a covering's picture. Only theorems get strong colours, and a cell
 * gets one only if all of it is proved.
 *
 * @param main the layer of any claim but that of stable cycles, which may be empty
 * @param stable the layer of stable cycles, which may be empty
 * @param exterior cells that lie outside the region
 */
record Colours(Cells cells, Layer main, Layer stable, BitSet exterior) {
  /** The shades, in the order of the {@link #legend}: theorems, and then the rest. */
  enum Meaning {
    PROVED,
    STABLE,
    BOTH,
    PERIODIC,
    APERIODIC,
    DIVERGENT,
    OPEN,
    OUTSIDE
  }

  private static final List<Meaning> MEANINGS = List.of(Meaning.values());
  private static final int SAND = 0xF7E0AE;
  private static final int LILAC = 0xD5CEE6;
  private static final int MID_GREY = 0xBDBDBD;

  /**
   * What the colours mean.
   *
   * @param adjective what the main layer proves of a map
   */
  Legend legend(String adjective) {
    List<Shade> shades = MEANINGS.stream().map(meaning -> shade(meaning, adjective)).toList();
    if (cells.isProjection()) {
      String of = stable.boxes() > 0 && main.boxes() > 0 ? ", for the claim that has more" : "";
      return new Legend(shades, Optional.of("share of the other ranges proved" + of));
    }
    return stable.periods().size() > 1
        ? new Legend(shades, Optional.of("period of the proved stable cycle"), Legend.Scale.COUNTS)
        : new Legend(shades, Optional.empty());
  }

  private Shade shade(Meaning meaning, String adjective) {
    List<Integer> periods = stable.periods();
    String period = periods.size() == 1 ? " of period " + periods.get(0) : "";
    return switch (meaning) {
      case PROVED -> new Shade("proved " + adjective, Shade.BLUE);
      case STABLE -> new Shade("proved stable cycle" + period, Shade.ORANGE);
      case BOTH -> new Shade("proved chaotic, and a stable cycle proved beside it", Shade.BLACK);
      case PERIODIC -> new Shade("periodic (estimate)", stable.boxes() > 0 ? MID_GREY : SAND);
      case APERIODIC -> new Shade("no cycle seen (estimate)", Shade.LIGHT_GREY);
      case DIVERGENT -> new Shade("divergent (estimate)", Shade.LIGHT_GREY);
      case OPEN -> new Shade("open", Shade.WHITE);
      case OUTSIDE -> new Shade("outside the region", LILAC);
    };
  }

  /** The place of a shade in the legend. */
  static byte shade(Meaning meaning) {
    return (byte) MEANINGS.indexOf(meaning);
  }

  /** The place of a period on the legend's ramp; NaN for 0, which stands for none. */
  static float amountOfPeriod(int period) {
    return period > 0 ? (float) StrictMath.log10(period) : Float.NaN;
  }

  /** A cell's amount on the legend's ramp, or NaN if it has none. */
  float amount(int cell) {
    Meaning meaning = meaning(cell);
    if (!cells.isProjection()) {
      return meaning == Meaning.STABLE ? amountOfPeriod(stable.period(cell)) : Float.NaN;
    }
    float share = Math.max(main.provedShare(cell), stable.provedShare(cell));
    return meaning != Meaning.OUTSIDE && share > 0 && share < 1 ? share : Float.NaN;
  }

  Meaning meaning(int cell) {
    if (exterior.get(cell) || main.isOutside(cell) || stable.isOutside(cell)) {
      return Meaning.OUTSIDE;
    }
    if (stable.proves(cell)) {
      return main.proves(cell) ? Meaning.BOTH : Meaning.STABLE;
    }
    if (main.proves(cell)) {
      return Meaning.PROVED;
    }
    return estimate(cell);
  }

  private Meaning estimate(int cell) {
    if (main.isMostly(Fate.PERIODIC, cell)) {
      return Meaning.PERIODIC;
    }
    if (main.isMostly(Fate.DIVERGENT, cell)) {
      return Meaning.DIVERGENT;
    }
    // In an atlas, a cell without a cycle is still open for chaos.
    return stable.isMostly(Fate.APERIODIC, cell) && main.isEmpty()
        ? Meaning.APERIODIC
        : Meaning.OPEN;
  }
}
