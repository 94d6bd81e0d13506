package crease.diagrams;

import crease.cycles.Cycle;
import crease.cycles.PeriodicOrbit;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.orbits.Attractors;
import crease.orbits.Attractors.Effort;
import crease.orbits.DomainExit;
import crease.orbits.Orbit;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import crease.orbits.Stepper.Outcome;
import crease.orbits.Tail;
import crease.orbits.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A map of affine pieces of the plane. Its working coordinates are those of its fitted frame. */
final class PlanarDynamics implements Dynamics {
  private final PiecewiseMap pieces;
  private final boolean exact;
  private final RoundedMap map;
  private final UnaryOperator<Position> toOwn;

  private record PlanarRun(Orbit orbit) implements Run {
    @Override
    public double[] position() {
      return array(orbit.position());
    }

    @Override
    public void skip(int steps) {
      orbit.skip(steps);
    }

    @Override
    public Optional<Limit> limit(int kept) {
      return Tail.of(orbit, kept)
          .map(
              tail ->
                  new Limit(
                      tail.points().stream().map(PlanarDynamics::array).toList(), tail.period()));
    }

    @Override
    public Optional<DomainExit> exit() {
      return Optional.empty();
    }
  }

  /**
   * The map with these pieces.
   *
   * @param exact false if they only approximate the map, so that nothing is proved from them
   */
  PlanarDynamics(PiecewiseMap pieces, boolean exact) {
    this.pieces = pieces;
    this.exact = exact;
    this.map = RoundedMap.fitted(pieces);
    this.toOwn = map.frame().toOwn();
  }

  @Override
  public int costOfAStep() {
    return 1;
  }

  @Override
  public double[] inward(List<Rational> own) {
    return array(map.frame().inward(Point.of(own.get(0), own.get(1))));
  }

  @Override
  public double[] inward(double[] own) {
    return array(map.frame().inward(new State(own).position()));
  }

  @Override
  public State own(double[] point) {
    return State.of(toOwn.apply(position(point)));
  }

  @Override
  public double unit(int variable) {
    return 1;
  }

  @Override
  public double[] genericStart() {
    return Attractors.of(map, List.of(), Effort.QUICK)
        .next()
        .map(orbit -> array(orbit.position()))
        .orElseGet(() -> new double[2]);
  }

  @Override
  public boolean hasEscaped(double[] point) {
    return RoundedMap.escaped(point[0], point[1]);
  }

  @Override
  public Steps steps() {
    return this::step;
  }

  private Outcome step(double[] point) {
    int piece = map.piece(point[0], point[1]);
    double x = map.nextX(piece, point[0], point[1]);
    double y = map.nextY(piece, point[0], point[1]);
    if (RoundedMap.escaped(x, y)) {
      return Outcome.ESCAPED;
    }
    point[0] = x;
    point[1] = y;
    return Outcome.STEPPED;
  }

  @Override
  public Optional<String> fault(double[] point) {
    return Optional.empty();
  }

  @Override
  public List<String> pieces() {
    return pieces.pieces().stream().map(Piece::name).toList();
  }

  @Override
  public String piece(double[] point) {
    return pieces.pieces().get(map.piece(point[0], point[1])).name();
  }

  @Override
  public Run run(double[] start) {
    return new PlanarRun(new Orbit(map, position(start), 0));
  }

  @Override
  public Search search(List<double[]> hints, Effort effort, long seed) {
    return new Search(finder(hints, effort, seed).stream().map(PlanarRun::new), Optional::empty);
  }

  @Override
  public List<double[]> attractorPoints(List<double[]> hints, int each) {
    return finder(hints, Effort.THOROUGH, 0).all().stream()
        .flatMap(orbit -> orbit.points(each).stream())
        .map(PlanarDynamics::array)
        .toList();
  }

  private Attractors finder(List<double[]> hints, Effort effort, long seed) {
    return new Attractors(map, hints.stream().map(PlanarDynamics::position).toList(), effort, seed);
  }

  @Override
  public Optional<PeriodicOrbit> stableCycle(List<double[]> points) {
    List<Integer> word = points.stream().map(z -> map.piece(z[0], z[1])).toList();
    return exact
        ? Cycle.stableAmong(pieces, List.of(word)).findFirst().map(PeriodicOrbit.class::cast)
        : Optional.empty();
  }

  @Override
  public Window around(List<double[]> points, List<Integer> axes) {
    List<Position> all = new ArrayList<>(List.of(new Position(-0.5, -0.5), new Position(0.5, 0.5)));
    points.forEach(point -> all.add(position(point)));
    Window own = map.frame().own(Window.around(all, 0.5));
    return axes.get(0) == 0 ? own : new Window(own.bottom(), own.top(), own.left(), own.right());
  }

  private static Position position(double[] point) {
    return new Position(point[0], point[1]);
  }

  private static double[] array(Position z) {
    return new double[] {z.x(), z.y()};
  }
}
