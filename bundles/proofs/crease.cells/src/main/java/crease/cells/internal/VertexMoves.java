package crease.cells.internal;

import java.util.Random;

/** Random changes to one vertex of a polygon on a {@link DecimalLattice}. */
final class VertexMoves {
  private enum Move {
    /** To a point nearby. */
    SHIFT,
    /** Along one of its edges, which is nearly the only way that a thin cell leaves open. */
    SLIDE,
    DROP,
    /** With the next vertex, to where the edges on either side meet. */
    FUSE,
    /** A new vertex, near the edge to the next. */
    ADD
  }

  /** Each move is drawn as often as it stands here. */
  private static final Move[] MOVES = {
    Move.SHIFT, Move.SHIFT, Move.SHIFT, Move.SLIDE, Move.SLIDE, Move.DROP, Move.FUSE, Move.ADD
  };

  /** A slide is at most half an edge, and is halved fewer times than this. */
  private static final int HALVINGS = 8;

  /** No vertex goes further than this from the origin. */
  private static final double FARTHEST = 3 * DecimalLattice.step(0);

  private static final Polygon EMPTY = new Polygon();

  private final Random random;
  private final Hulls hulls = new Hulls();

  VertexMoves(Random random) {
    this.random = random;
  }

  /** Writes a convex polygon that differs a little from another; false if the draw gave none. */
  boolean propose(Polygon from, Polygon to) {
    int vertex = random.nextInt(from.size());
    int next = from.next(vertex);
    int digits =
        Math.max(DecimalLattice.digits(from.x(vertex)), DecimalLattice.digits(from.y(vertex)));
    to.copy(from);
    switch (MOVES[random.nextInt(MOVES.length)]) {
      case SHIFT -> place(to, vertex, vertex, 0, digits);
      case SLIDE -> {
        int towards = random.nextBoolean() ? next : from.previous(vertex);
        double share = Math.scalb(random.nextDouble() - 0.5, -random.nextInt(HALVINGS));
        place(to, vertex, towards, share, digits);
      }
      case DROP -> to.remove(vertex);
      case FUSE -> {
        int before = from.previous(vertex);
        double beyond =
            PolygonSimplifier.cross(from, vertex, next)
                / PolygonSimplifier.cross(from, before, next);
        place(to, vertex, before, -beyond, digits);
        to.remove(next);
      }
      case ADD -> {
        to.add(from.x(vertex), from.y(vertex));
        place(to, vertex, next, random.nextDouble(), digits);
      }
    }
    for (int i = 0; i < to.size(); i++) {
      if (!(Math.abs(to.x(i)) <= FARTHEST && Math.abs(to.y(i)) <= FARTHEST)) {
        return false;
      }
    }
    hulls.join(to, EMPTY, to);
    return to.size() >= 3;
  }

  /** Moves a vertex a share of the way to another, and on to a point with about so many digits. */
  private void place(Polygon polygon, int vertex, int towards, double share, int digits) {
    double x = polygon.x(vertex) + share * (polygon.x(towards) - polygon.x(vertex));
    double y = polygon.y(vertex) + share * (polygon.y(towards) - polygon.y(vertex));
    polygon.set(vertex, near(x, digits), near(y, digits));
  }

  /** A coordinate within a step or two, with one digit more or fewer, or as many. */
  private double near(double coordinate, int digits) {
    double step = DecimalLattice.step(Math.max(0, digits + random.nextInt(3) - 1));
    double forth = random.nextDouble();
    double back = random.nextDouble();
    return step * Math.rint(coordinate / step + 2 * (forth - back));
  }
}
