package crease.manifolds;

import crease.base.BadInputException;
import crease.base.Supervisor;
import crease.base.Tally;
import crease.base.Workers;
import crease.cycles.Cycle;
import crease.exact.AffineMap;
import crease.exact.Point;
import crease.model.PiecewiseMap;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import crease.orbits.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Grows the manifolds of one map. All that is here is in the map's units. */
final class ManifoldGrower {
  /** How far a manifold is followed, as a multiple of the window's distance from the origin. */
  private static final double FAR = 1e3;

  /** How far the first segment of a saddle on a seam reaches to either side. */
  private static final double SEAM_REACH = 1e-3;

  // Unless a number of steps is given, growth ends at the first of these.
  private static final double ENOUGH_LENGTH = 16;
  private static final int ENOUGH_STEPS = 400;
  private static final int ENOUGH_VERTICES = 20_000;

  // A preset window holds the first kinks, unless they are this many times as far as the rest.
  private static final int KINKS_IN_SIGHT = 3;
  private static final double OUT_OF_SIGHT = 8;

  private final Workers workers = Supervisor.current().workers();
  private final RoundedMap rounded;
  private final int mostVertices;

  /** The pieces that the words of saddles count. */
  private final PiecewiseMap map;

  /** The pieces that curves are mapped by: the same, or more. */
  private final PiecewiseMap wider;

  ManifoldGrower(PiecewiseMap map, RoundedMap rounded, int mostVertices) {
    this(rounded, mostVertices, rounded.frame().inward(map), map);
  }

  private ManifoldGrower(RoundedMap rounded, int mostVertices, PiecewiseMap map, PiecewiseMap own) {
    this.rounded = rounded;
    this.mostVertices = mostVertices;
    this.map = map;
    this.wider = rounded.frame().inward(own);
  }

  /** A grower that maps curves by other pieces of the same map, in its own coordinates. */
  ManifoldGrower through(PiecewiseMap pieces) {
    return new ManifoldGrower(rounded, mostVertices, map, pieces);
  }

  /**
   * A window that holds the origin, an attractor, the saddles, and the first kinks of their
   * unstable manifolds.
   */
  Window window(List<Cycle> saddles, List<Position> attractor) {
    List<Position> points = new ArrayList<>(attractor);
    points.add(Position.ORIGIN);
    saddles.forEach(
        saddle -> saddle.points().forEach(z -> points.add(Position.inUnits(z, rounded))));
    double size = Window.around(points, 0).size();
    CurveMap f = CurveMap.forward(map, FAR * size);
    for (Cycle saddle : saddles) {
      List<List<Position>> curve =
          LocalManifold.of(map, rounded, saddle, Manifold.Kind.UNSTABLE).segments(size);
      for (int n = 0;
          n < ENOUGH_STEPS && CurveMap.vertices(curve) < (2 + KINKS_IN_SIGHT) * saddle.period();
          n++) {
        curve = f.apply(curve);
      }
      for (List<Position> polyline : curve) {
        polyline.subList(1, polyline.size() - 1).stream()
            .filter(kink -> kink.size() < OUT_OF_SIGHT * size)
            .forEach(points::add);
      }
    }
    return Window.around(points, 0.2);
  }

  /** A manifold that has been mapped so many times. Each image contains the one before. */
  private record Growth(
      Cycle saddle, Manifold.Kind kind, CurveMap f, int steps, List<List<Position>> curve) {
    Growth next() {
      return new Growth(saddle, kind, f, steps + 1, f.apply(curve));
    }

    int vertices() {
      return CurveMap.vertices(curve);
    }
  }

  /**
   * Both manifolds of each saddle.
   *
   * @param steps if absent, as many for each as make a clear picture
   */
  List<Manifold> grow(List<Cycle> saddles, Window window, OptionalInt steps) {
    List<Growth> local = new ArrayList<>();
    for (Cycle saddle : saddles) {
      for (Manifold.Kind kind : Manifold.Kind.values()) {
        local.add(local(saddle, kind, window));
      }
    }
    List<Growth> grown =
        steps.isPresent() ? growBy(steps.getAsInt(), local) : growEnough(local, window);
    return workers.list(grown, growth -> cut(growth, window));
  }

  private Growth local(Cycle saddle, Manifold.Kind kind, Window window) {
    LocalManifold local = LocalManifold.of(map, rounded, saddle, kind);
    double reach = 1 + window.size() + Window.around(local.points(), 0).size();
    CurveMap forward = CurveMap.forward(wider, FAR * reach);
    CurveMap f = kind == Manifold.Kind.UNSTABLE ? forward : CurveMap.backward(wider, FAR * reach);
    // On a seam, one step puts each half of the segment where the map wraps it to.
    List<List<Position>> curve =
        isOnASeam(saddle) ? forward.apply(local.across(SEAM_REACH)) : local.segments(reach);
    return new Growth(saddle, kind, f, 0, curve);
  }

  /** A saddle may touch the side of its piece only where the map is smooth across it. */
  private boolean isOnASeam(Cycle saddle) {
    List<Point> points = saddle.points();
    AffineMap inward = rounded.frame().outward().inverse();
    return IntStream.range(0, points.size())
        .anyMatch(
            i ->
                map.pieces().get(saddle.word().pieces().get(i)).domain().stream()
                    .filter(half -> half.a().signum() != 0 || half.b().signum() != 0)
                    .anyMatch(half -> half.side(inward.apply(points.get(i))) == 0));
  }

  /** All take each step together, so that a refusal names a number that suits them all. */
  private List<Growth> growBy(int steps, List<Growth> local) {
    List<Growth> grown = local;
    try (Tally tally = Tally.of(steps, "steps")) {
      for (int n = 0; n < steps; n++) {
        grown = workers.list(grown, this::nextWithinLimit);
        tally.add(1);
      }
    }
    return grown;
  }

  private Growth nextWithinLimit(Growth growth) {
    Growth next = growth.next();
    if (next.vertices() > mostVertices) {
      throw new BadInputException(
          "the %s manifold of %s has more than %s vertices after %s steps; take at most %s"
              .formatted(
                  next.kind().label(),
                  next.saddle().spelling(),
                  mostVertices,
                  next.steps(),
                  growth.steps()));
    }
    return next;
  }

  private List<Growth> growEnough(List<Growth> local, Window window) {
    try (Tally tally = Tally.of(local.size(), "manifolds")) {
      return workers.list(local, tally.counting(growth -> enough(growth, window)));
    }
  }

  private Growth enough(Growth local, Window window) {
    Growth growth = local;
    while (!isEnough(growth.steps(), growth.curve(), window)) {
      Growth next = growth.next();
      if (next.vertices() > mostVertices) {
        break;
      }
      growth = next;
    }
    return growth;
  }

  private Manifold cut(Growth growth, Window window) {
    return new Manifold(
        growth.saddle(),
        growth.kind(),
        growth.steps(),
        RoundedHalfPlane.cut(growth.curve(), RoundedHalfPlane.of(window)).stream()
            .map(rounded.frame()::own)
            .toList());
  }

  private static boolean isEnough(int steps, List<List<Position>> curve, Window window) {
    double length = 0;
    for (List<Position> polyline : RoundedHalfPlane.cut(curve, RoundedHalfPlane.of(window))) {
      for (int i = 1; i < polyline.size(); i++) {
        Position edge = polyline.get(i).minus(polyline.get(i - 1));
        length += Math.hypot(edge.x() / window.width(), edge.y() / window.height());
      }
    }
    return length >= ENOUGH_LENGTH
        || steps >= ENOUGH_STEPS
        || CurveMap.vertices(curve) >= ENOUGH_VERTICES;
  }
}
