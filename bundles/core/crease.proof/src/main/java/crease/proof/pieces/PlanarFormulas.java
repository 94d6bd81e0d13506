package crease.proof.pieces;

import crease.base.BadInputException;
import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.HalfPlane;
import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Formulas for a planar family that has none. They take the first piece whose domain has the point.
 * Every coefficient is a parameter of its own, whose range holds it for all the maps of a box.
 */
record PlanarFormulas(Equations equations, ParameterBox box) {
  /**
   * The formulas of a family's maps within some bounds.
   *
   * @throws BadInputException if it has no maps there; if domains overlap, as moving borders make
   *     them do; or if a domain has no area, since the formulas might never take that piece
   */
  static PlanarFormulas of(
      MapFamily family, ParameterBox box, List<Interval> bounds, Charges charges) {
    int bits = charges.measure(bounds) + charges.measure(box.ranges().values());
    MapEnclosure maps = family.enclose(box);
    long sides = maps.parts().stream().mapToLong(part -> part.domain().size()).sum();
    charges.intervals(sides * maps.parts().size(), bits);
    if (!maps.within().isEmpty() || overlap(maps.parts(), frame(bounds, Rational.ZERO))) {
      throw new BadInputException(
          "the borders of "
              + family.name()
              + " move in this box; for polytopes, write the map as formulas");
    }
    for (MapEnclosure.Part part : maps.parts()) {
      if (!frame(bounds, Rational.ZERO).cut(part.domain()).isEmpty()
          && !frame(bounds, Rational.ONE).cut(part.domain()).hasArea()) {
        throw new BadInputException(
            "the piece %s of %s has no area; for polytopes, write the map as formulas"
                .formatted(part.name(), family.name()));
      }
    }
    Writer writer = new Writer(new LinkedHashMap<>());
    String x = "";
    String y = "";
    for (int k = maps.parts().size() - 1; k >= 0; k--) {
      MapEnclosure.Part part = maps.parts().get(k);
      String domain =
          part.domain().stream().map(writer::inequality).collect(Collectors.joining(" and "));
      String first =
          writer.affine(part, f -> f.linear().a(), f -> f.linear().b(), f -> f.shift().x());
      String second =
          writer.affine(part, f -> f.linear().c(), f -> f.linear().d(), f -> f.shift().y());
      boolean last = k == maps.parts().size() - 1 || domain.isEmpty();
      x = last ? first : "if(" + domain + ", " + first + ", " + x + ")";
      y = last ? second : "if(" + domain + ", " + second + ", " + y + ")";
    }
    return new PlanarFormulas(
        Equations.parse("x' = " + x + "\ny' = " + y), new ParameterBox(writer.ranges()));
  }

  /** The rectangle of some bounds, with a margin on every side. */
  private static ConvexPolygon frame(List<Interval> bounds, Rational margin) {
    List<List<Rational>> ends =
        bounds.stream().map(b -> List.of(b.low().minus(margin), b.high().plus(margin))).toList();
    return ConvexPolygon.hull(
        ends.get(0).stream().flatMap(u -> ends.get(1).stream().map(v -> Point.of(u, v))).toList());
  }

  private static boolean overlap(List<MapEnclosure.Part> parts, ConvexPolygon frame) {
    for (int k = 0; k < parts.size(); k++) {
      ConvexPolygon domain = frame.cut(parts.get(k).domain());
      if (parts.stream().limit(k).anyMatch(other -> domain.cut(other.domain()).hasArea())) {
        return true;
      }
    }
    return false;
  }

  /** Gives each coefficient a name, and notes its range. */
  private record Writer(Map<String, Interval> ranges) {
    String inequality(HalfPlane half) {
      return sum(Interval.of(half.a()), Interval.of(half.b()), Interval.of(half.c())) + " >= 0";
    }

    String affine(
        MapEnclosure.Part part,
        Function<AffineMap, Rational> ofX,
        Function<AffineMap, Rational> ofY,
        Function<AffineMap, Rational> constant) {
      return sum(range(part, ofX), range(part, ofY), range(part, constant));
    }

    private String sum(Interval ofX, Interval ofY, Interval constant) {
      return name(ofX) + "*x + " + name(ofY) + "*y + " + name(constant);
    }

    private static Interval range(MapEnclosure.Part part, Function<AffineMap, Rational> entry) {
      List<Rational> values = part.maps().stream().map(entry).sorted().toList();
      return new Interval(values.get(0), values.get(values.size() - 1));
    }

    private String name(Interval range) {
      String name = "c" + ranges.size();
      ranges.put(name, range);
      return name;
    }
  }
}
