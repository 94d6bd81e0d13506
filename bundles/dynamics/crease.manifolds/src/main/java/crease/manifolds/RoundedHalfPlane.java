package crease.manifolds;

import crease.exact.HalfPlane;
import crease.exact.Rational;
import crease.orbits.Position;
import crease.orbits.Window;
import java.util.ArrayList;
import java.util.List;

/** The half-plane a x + b y + c &gt;= 0, in doubles. */
record RoundedHalfPlane(Position normal, double offset) {
  /** An exact half-plane. Opposite ones round to opposite numbers. */
  static RoundedHalfPlane of(HalfPlane half) {
    Rational larger = half.a().abs().max(half.b().abs());
    Rational scale = larger.signum() > 0 ? larger : Rational.ONE;
    return new RoundedHalfPlane(
        new Position(half.a().over(scale).toDouble(), half.b().over(scale).toDouble()),
        half.c().over(scale).toDouble());
  }

  static List<RoundedHalfPlane> of(List<HalfPlane> domain) {
    return domain.stream().map(RoundedHalfPlane::of).toList();
  }

  static List<RoundedHalfPlane> of(Window window) {
    return List.of(
        new RoundedHalfPlane(new Position(1, 0), -window.left()),
        new RoundedHalfPlane(new Position(-1, 0), window.right()),
        new RoundedHalfPlane(new Position(0, 1), -window.bottom()),
        new RoundedHalfPlane(new Position(0, -1), window.top()));
  }

  /** The parts of some polylines that lie in all the sides. */
  static List<List<Position>> cut(List<List<Position>> polylines, List<RoundedHalfPlane> sides) {
    List<List<Position>> parts = polylines;
    for (RoundedHalfPlane side : sides) {
      List<List<Position>> inside = new ArrayList<>();
      parts.forEach(part -> side.addParts(part, inside));
      parts = inside;
    }
    return parts;
  }

  double valueAt(Position point) {
    return normal.dot(point) + offset;
  }

  /** Where a segment meets the edge. It is measured from the nearer end, which rounds less. */
  Position crossing(Position p, Position q) {
    double atP = valueAt(p);
    double atQ = valueAt(q);
    return Math.abs(atP) > Math.abs(atQ)
        ? crossing(q, p)
        : p.plus(q.minus(p).times(atP / (atP - atQ)));
  }

  private void addParts(List<Position> polyline, List<List<Position>> parts) {
    int start = 0;
    while (start < polyline.size()) {
      int end = start;
      while (end < polyline.size() && valueAt(polyline.get(end)) >= 0) {
        end++;
      }
      if (end - start == polyline.size()) {
        parts.add(polyline);
      } else if (end > start) {
        List<Position> part = new ArrayList<>(end - start + 2);
        if (start > 0) {
          part.add(crossing(polyline.get(start - 1), polyline.get(start)));
        }
        part.addAll(polyline.subList(start, end));
        if (end < polyline.size()) {
          part.add(crossing(polyline.get(end - 1), polyline.get(end)));
        }
        parts.add(part);
      }
      start = end + 1;
    }
  }
}
