package crease.cones.internal;

import crease.cones.internal.RoundedGraph.Edge;
import crease.cones.internal.RoundedGraph.Linear;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A coordinate t for the directions at each node. An invariant cone cannot hold a stable direction,
 * so one such s is found for each node and sent to infinity: t stands for n + t s, where n is
 * normal to s. Cones are then plain intervals, and there is only one way to join two of them.
 */
final class DirectionCharts {
  private final double[] sx;
  private final double[] sy;
  private final BitSet known = new BitSet();

  /** The image of a direction's vector, which is scale (n + t s) at the end of the edge. */
  record Image(double t, double scale) {}

  DirectionCharts(RoundedGraph graph) {
    this.sx = new double[graph.nodes()];
    this.sy = new double[graph.nodes()];
    for (int node = 0; node < graph.nodes(); node = known.nextClearBit(node)) {
      pullBack(graph, node);
    }
  }

  /** Finds the stable directions along a path, of which only the first half is then trusted. */
  private void pullBack(RoundedGraph graph, int start) {
    List<Edge> path = new ArrayList<>();
    int lookahead = 2 * graph.longPath();
    int end = start;
    while (!known.get(end) && path.size() < lookahead && !graph.leaving().get(end).isEmpty()) {
      path.add(graph.leaving().get(end).get(0));
      end = path.get(path.size() - 1).to();
    }
    int trusted = known.get(end) ? path.size() : lookahead / 2;
    double x = known.get(end) ? sx[end] : 0.28;
    double y = known.get(end) ? sy[end] : 0.96;
    set(start, x, y);
    for (int i = path.size() - 1; i >= 0; i--) {
      // The adjugate gives the direction of the preimage, and for a singular matrix its kernel.
      Linear m = path.get(i).matrices().get(0);
      double backX = m.d() * x - m.b() * y;
      double backY = m.a() * y - m.c() * x;
      double length = Math.sqrt(backX * backX + backY * backY);
      if (length > 0) {
        x = backX / length;
        y = backY / length;
      }
      if (i < trusted) {
        set(path.get(i).from(), x, y);
      }
    }
  }

  private void set(int node, double x, double y) {
    sx[node] = x;
    sy[node] = y;
    known.set(node);
  }

  double x(int node, double t) {
    return sy[node] + t * sx[node];
  }

  double y(int node, double t) {
    return t * sy[node] - sx[node];
  }

  Image image(Edge edge, Linear m, double t) {
    double x = m.a() * x(edge.from(), t) + m.b() * y(edge.from(), t);
    double y = m.c() * x(edge.from(), t) + m.d() * y(edge.from(), t);
    int to = edge.to();
    double scale = x * sy[to] - y * sx[to];
    return new Image((x * sx[to] + y * sy[to]) / scale, scale);
  }
}
