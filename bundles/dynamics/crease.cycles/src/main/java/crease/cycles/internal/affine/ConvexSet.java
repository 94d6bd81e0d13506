package crease.cycles.internal.affine;

import crease.exact.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An intersection of open and closed half-spaces, which may be unbounded or flat. It is held with a
 * vertex, so that most cuts cost a single sign and the others a few steps of the simplex method.
 *
 * <p>If all coefficients are rational, the set is not empty. Otherwise the method runs on rounded
 * sides, the guides, and a contradiction among them counts only if intervals confirm it for the
 * true sides. So a set is never wrongly found empty.
 */
public final class ConvexSet {
  private final List<Side> sides;
  private final List<Side> guides;
  private final Vertex vertex;

  private ConvexSet(List<Side> sides, List<Side> guides, Vertex vertex) {
    this.sides = sides;
    this.guides = guides;
    this.vertex = vertex;
  }

  /** The whole space of so many variables. */
  public static ConvexSet space(int size) {
    return new ConvexSet(List.of(), List.of(), Vertex.origin(size));
  }

  /** In the order of the cuts. */
  public List<Side> sides() {
    return sides;
  }

  public boolean isExact() {
    return sides.stream().allMatch(side -> side.form().isExact());
  }

  /** The part within a side; absent if that is surely empty. */
  public Optional<ConvexSet> cut(Side side) {
    Side guide = side.form().isExact() ? side : new Side(side.form().rounded(), side.strict());
    List<Side> allSides = with(sides, side);
    List<Side> allGuides = with(guides, guide);
    Vertex at = vertex;
    int broken = at.breaks(guide) ? sides.size() : allGuides.size();
    while (broken < allGuides.size()) {
      Optional<Vertex> next = at.towards(allGuides.get(broken), broken);
      if (next.isEmpty()) {
        List<Side> obstacles =
            at.obstacles(allGuides.get(broken)).stream().map(allSides::get).toList();
        Side nothing = new Side(Form.constant(size(), Real.ONE), false);
        return exclude(obstacles, allSides.get(broken))
            ? Optional.empty()
            : Optional.of(new ConvexSet(allSides, with(guides, nothing), vertex));
      }
      at = next.get();
      broken = firstBroken(at, allGuides);
    }
    return Optional.of(new ConvexSet(allSides, allGuides, at));
  }

  /** The part within all of some sides; absent if that is surely empty. */
  public Optional<ConvexSet> cut(List<Side> more) {
    Optional<ConvexSet> part = Optional.of(this);
    for (Side side : more) {
      part = part.flatMap(set -> set.cut(side));
    }
    return part;
  }

  /** The part that a map sends to the origin; absent if that is surely empty. */
  public Optional<ConvexSet> zerosOf(Transform map) {
    return cut(
        map.rows().stream()
            .flatMap(row -> Stream.of(new Side(row, false), new Side(row.negate(), false)))
            .toList());
  }

  /** A point of the set if it {@link #isExact}, and otherwise some point that may be near it. */
  RealVector witness() {
    Rational step = Rational.ONE;
    for (Side side : guides) {
      Real rate = side.form().slopes().dot(vertex.drift());
      if (rate.isNegative()) {
        step = step.min(side.form().at(vertex.point()).over(rate.times(Real.of(-2))).near());
      }
    }
    return vertex.point().plus(Real.of(step), vertex.drift());
  }

  /**
   * Of a set that {@link #isExact}: affinely independent points in it, one more than its dimension.
   * The open forms vanish at the points found so far, and each is either zero all over the set or
   * leads to a new point.
   */
  public List<RealVector> simplex() {
    RealVector first = witness();
    List<RealVector> points = new ArrayList<>(List.of(first));
    List<Form> open = new ArrayList<>(Transform.identity(size()).minus(first).rows());
    while (!open.isEmpty()) {
      Form form = open.remove(0);
      Optional<ConvexSet> beside =
          cut(new Side(form, true)).or(() -> cut(new Side(form.negate(), true)));
      if (beside.isPresent()) {
        RealVector point = beside.get().witness();
        points.add(point);
        open.replaceAll(
            other ->
                other.minus(form.times(other.at(point).over(form.at(point)))).map(Real::reduced));
      }
    }
    return points;
  }

  private int size() {
    return vertex.point().size();
  }

  /** Whether sides surely have no point in common, given that their guides have none. */
  private boolean exclude(List<Side> obstacles, Side side) {
    return with(obstacles, side).stream().allMatch(each -> each.form().isExact())
        || Vertex.where(size(), obstacles).filter(corner -> corner.isCutOffBy(side)).isPresent();
  }

  /** The number of the first side that a vertex breaks, or else the number of sides. */
  private static int firstBroken(Vertex vertex, List<Side> sides) {
    return IntStream.range(0, sides.size())
        .filter(i -> vertex.breaks(sides.get(i)))
        .findFirst()
        .orElse(sides.size());
  }

  private static List<Side> with(List<Side> sides, Side last) {
    List<Side> more = new ArrayList<>(sides.size() + 1);
    more.addAll(sides);
    more.add(last);
    return more;
  }
}
