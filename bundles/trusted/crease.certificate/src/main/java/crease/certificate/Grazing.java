package crease.certificate;

import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.HalfPlane;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Condition 5 for maps whose images end exactly on borders, as they do with {@code mod}. The
 * corners of the cat map's square lie on two borders for ever, so {@link Branches} never sees them
 * repaid.
 *
 * <p>This test follows a hull that holds the whole of a small set. A piece that the hull only
 * grazes takes none of the set's size, and makes no cut. And the parts of a cut are not taken as
 * equal. Each has a <em>cost</em>: within some steps, a part of it has its size divided by that
 * cost. Costs add up over the parts, and are only ever rounded up.
 */
final class Grazing {
  private static final int MOST_STEPS = 12;
  private static final int DIGITS = 16;

  /** Dividing by a gain and adding takes about as long as this many operations on a vertex. */
  private static final int COST_OF_A_SUM = 4;

  /**
   * The points that have come along one path, just after a step from a cell.
   *
   * @param set those that lie on all the path's cuts
   * @param hull holds all of them
   */
  private record Image(int cell, ConvexPolygon set, ConvexPolygon hull) {}

  /**
   * Part of an image that lies in the domains of several cells at once.
   *
   * @param ends those cells
   */
  private record Cut(Image image, ConvexPolygon set, List<Integer> ends) {}

  private final Certificate certificate;
  private final List<ConvexPolygon> images;
  private final List<List<Integer>> successors;
  private final BiFunction<Integer, Integer, Rational> exactGain;
  private final Map<List<Integer>, Rational> gains = new HashMap<>();
  private final Allowance allowance;

  /** For a certificate that meets conditions 1 to 4, with arguments as for {@link Branches}. */
  Grazing(
      Certificate certificate,
      List<ConvexPolygon> images,
      List<List<Integer>> successors,
      BiFunction<Integer, Integer, Rational> exactGain) {
    this.certificate = certificate;
    this.images = images;
    this.successors = successors;
    this.exactGain = exactGain;
    this.allowance = new Allowance(images.size());
  }

  /** Whether some image only grazes a domain that it meets. If none does, this is not tried. */
  boolean applies() {
    for (int i = 0; i < images.size(); i++) {
      for (int j : successors.get(i)) {
        if (!hasSize(images.get(i).cut(domain(j)), j)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether every cut of every cell's image costs less than 1. Once the work has run out the steps
   * below give wrong answers quickly, so only an allowance that has lasted gives a proof.
   */
  boolean isRepaid() {
    for (int i = 0; i < images.size(); i++) {
      ConvexPolygon image = LowestTerms.of(images.get(i));
      if (!cuts(new Image(i, image, image)).stream().allMatch(this::isRepaid)) {
        return false;
      }
    }
    return !allowance.isSpent();
  }

  private boolean isRepaid(Cut cut) {
    for (int steps = 1; steps <= MOST_STEPS && !allowance.isSpent(); steps++) {
      if (cost(cut, steps).isBelow(Rational.ONE)) {
        return true;
      }
    }
    return false;
  }

  private Rational cost(Cut cut, int steps) {
    Rational sum = Rational.ZERO;
    for (int end : cut.ends) {
      allowance.spend(cut.set, COST_OF_A_SUM);
      Rational later = steps == 1 ? Rational.ONE : cost(onward(cut, end), steps - 1);
      sum = sum.plus(later.over(gain(cut.image.cell, end)));
    }
    return Rational.of(sum.round(DIGITS, RoundingMode.CEILING));
  }

  /** The cost of the dearest cut, or 1, since one may stop before it. */
  private Rational cost(Image image, int steps) {
    Rational most = Rational.ZERO;
    for (Cut cut : cuts(image)) {
      most = most.max(cost(cut, steps));
      if (!most.isBelow(Rational.ONE) || allowance.isSpent()) {
        return Rational.ONE;
      }
    }
    return most;
  }

  private Image onward(Cut cut, int end) {
    List<AffineMap> maps = piece(end).maps();
    ConvexPolygon hull = within(cut.image.hull, end);
    return allowance.affords(hull, maps.size()) && allowance.affords(cut.set, maps.size())
        ? new Image(end, cut.set.image(maps), hull.image(maps))
        : new Image(end, cut.set, hull);
  }

  /** Every way to meet one or more domains at a point. */
  private List<Cut> cuts(Image image) {
    List<Cut> cuts = new ArrayList<>(List.of(new Cut(image, image.set, List.of())));
    for (int end : successors.get(image.cell)) {
      if (allowance.isSpent() || !hasSize(within(image.hull, end), end)) {
        continue;
      }
      for (Cut cut : List.copyOf(cuts)) {
        ConvexPolygon part = within(cut.set, end);
        if (!part.isEmpty()) {
          cuts.add(new Cut(image, part, Stream.concat(cut.ends.stream(), Stream.of(end)).toList()));
        }
      }
    }
    return cuts.subList(1, cuts.size());
  }

  /**
   * Whether a convex set has area or, for cones, is a segment with a direction in a cell's cone.
   */
  private boolean hasSize(ConvexPolygon set, int cell) {
    List<Point> ends = set.vertices();
    if (ends.size() != 2 || !(certificate.gauge() instanceof ConeGauge cones)) {
      return set.hasArea();
    }
    HalfPlane line = HalfPlane.leftOf(ends.get(0), ends.get(1));
    Vector normal = new Vector(line.a(), line.b());
    ConeGauge.Rays rays = cones.rays().get(cell);
    return normal.dot(rays.u()).signum() * normal.dot(rays.v()).signum() <= 0;
  }

  private ConvexPolygon within(ConvexPolygon set, int cell) {
    allowance.spend(set, 1L + domain(cell).size());
    return set.cut(domain(cell));
  }

  private Rational gain(int from, int to) {
    return gains.computeIfAbsent(
        List.of(from, to),
        edge -> Rational.of(exactGain.apply(from, to).round(DIGITS, RoundingMode.FLOOR)));
  }

  private List<HalfPlane> domain(int cell) {
    return piece(cell).domain();
  }

  private Certificate.Piece piece(int cell) {
    return certificate.pieces().get(certificate.cells().get(cell).piece());
  }
}
