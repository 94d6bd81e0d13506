package crease.charts.internal.views;

import crease.charts.Drawing;
import crease.charts.Palette;
import crease.charts.internal.text.StripCell;
import crease.charts.internal.text.Swatches;
import crease.figure.Plane;
import crease.figure.Shade;
import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;

/** The entries of a plane's legend. Shades whose labels differ only in a number form a strip. */
final class LegendEntries {
  /** A label such as "period 3" or "2 bands". */
  private static final Pattern NUMBERED =
      Pattern.compile("(?<before>[^$]+) (?<last>\\d+)|(?<first>\\d+) (?<noun>\\p{L}+?)s?");

  /** Fewer numbered shades than this are written in full. */
  private static final int SHORTEST_STRIP = 4;

  private LegendEntries() {}

  /** The shades that occur, in the order of their legends. */
  static LegendItemCollection of(Plane plane, Set<Shade> occurring) {
    Map<String, List<Shade>> groups = new LinkedHashMap<>();
    plane.rasters().stream()
        .flatMap(raster -> raster.legend().shades().stream())
        .filter(shade -> occurring.contains(shade) && !shade.label().equals(Drawing.UNLISTED))
        .distinct()
        .forEach(
            shade -> groups.computeIfAbsent(heading(shade), any -> new ArrayList<>()).add(shade));
    LegendItemCollection items = new LegendItemCollection();
    groups.forEach(
        (heading, shades) -> {
          boolean strip =
              shades.size() >= SHORTEST_STRIP
                  && shades.stream().noneMatch(shade -> number(shade).isEmpty());
          for (int i = 0; i < shades.size(); i++) {
            items.add(strip ? cell(heading, shades, i) : swatch(shades.get(i)));
          }
        });
    return items;
  }

  private static LegendItem cell(String heading, List<Shade> strip, int index) {
    Shade shade = strip.get(index);
    return new StripCell(
        shade.label(),
        index == 0 ? heading : "",
        number(shade),
        new Color(shade.rgb()),
        index == strip.size() - 1);
  }

  private static LegendItem swatch(Shade shade) {
    return Swatches.area(shade.label(), new Color(shade.rgb()), Palette.DARK_GREY);
  }

  /** What a numbered label counts; any other label as it is. */
  private static String heading(Shade shade) {
    Matcher label = NUMBERED.matcher(shade.label());
    if (!label.matches()) {
      return shade.label();
    }
    return label.group("before") != null ? label.group("before") : label.group("noun") + "s";
  }

  /** The number in a label; empty if it has none. */
  private static String number(Shade shade) {
    Matcher label = NUMBERED.matcher(shade.label());
    if (!label.matches()) {
      return "";
    }
    return label.group("last") != null ? label.group("last") : label.group("first");
  }
}
