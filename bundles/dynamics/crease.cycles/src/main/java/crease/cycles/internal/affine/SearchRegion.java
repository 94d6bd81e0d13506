package crease.cycles.internal.affine;

import crease.exact.Interval;
import java.util.ArrayList;
import java.util.List;

/**
 * Where pieces and cycles are sought. Its sides are no borders of the map.
 *
 * @param box a range for each variable; empty for the whole space
 * @param holdsEveryCycle whether that is proved
 */
public record SearchRegion(List<Interval> box, List<Side> sides, boolean holdsEveryCycle) {
  static final SearchRegion EVERYWHERE = new SearchRegion(List.of(), List.of(), true);

  /** A closed box, of which nothing is proved. */
  static SearchRegion chosen(List<Interval> box) {
    return new SearchRegion(box, sides(box), false);
  }

  /** For each variable, the lower side and then the upper. */
  static List<Side> sides(List<Interval> box) {
    List<Side> sides = new ArrayList<>();
    for (int i = 0; i < box.size(); i++) {
      Form coordinate = Form.coordinate(box.size(), i);
      sides.add(new Side(coordinate.plus(Real.of(box.get(i).low().negate())), false));
      sides.add(new Side(coordinate.negate().plus(Real.of(box.get(i).high())), false));
    }
    return sides;
  }
}
