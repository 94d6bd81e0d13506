package crease.charts.internal.views;

import crease.figure.Plane;
import crease.figure.Shade;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The entries of a plane's legend. */
final class LegendEntries {
  private static final Pattern NUMBERED = Pattern.compile("(.+ )\\d+");

  /**
   * If more labels than this in a row differ only in a final number, their common words are written
   * once.
   */
  private static final int LONGEST_IN_FULL = 5;

  private LegendEntries() {}

  /** The shades that occur, in the order of their legends. */
  static List<Shade> of(Plane plane, Set<Shade> occurring) {
    List<Shade> shades =
        plane.rasters().stream()
            .flatMap(raster -> raster.legend().shades().stream())
            .filter(occurring::contains)
            .distinct()
            .toList();
    List<String> stems = shades.stream().map(LegendEntries::stem).toList();
    List<Shade> keys = new ArrayList<>();
    for (int i = 0; i < shades.size(); i++) {
      Shade shade = shades.get(i);
      String stem = stems.get(i);
      boolean brief =
          i > 0
              && stem.equals(stems.get(i - 1))
              && Collections.frequency(stems, stem) > LONGEST_IN_FULL;
      keys.add(brief ? new Shade(shade.label().substring(stem.length()), shade.rgb()) : shade);
    }
    return keys;
  }

  /** What stands before a label's last number; empty if it ends in none. */
  private static String stem(Shade shade) {
    Matcher label = NUMBERED.matcher(shade.label());
    return label.matches() ? label.group(1) : "";
  }
}
