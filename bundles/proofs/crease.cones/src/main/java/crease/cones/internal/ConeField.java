package crease.cones.internal;

import crease.base.Interruption;
import crease.cones.internal.RoundedGraph.Edge;
import crease.cones.internal.RoundedGraph.Linear;
import crease.exact.Vector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The narrowest cones, one a node, that the edges map strictly into each other. They grow from one
 * unstable direction, with a little padding, until they settle or reach a stable direction.
 *
 * <p>Ray 2i is the low end of node i's interval in the {@link DirectionCharts}, and ray 2i + 1 the
 * high end.
 */
final class ConeField {
  /** A cone's padding doubles after this many updates, so that creeping growth ends. */
  private static final int UPDATES_PER_DOUBLING = 32;

  private static final double STEEPEST = 1e6;

  private final RoundedGraph graph;
  private final DirectionCharts charts;
  private final double[] rays;
  private final int[] updates;

  /** For each ray, the one whose image last moved it. */
  private final int[] parents;

  private final Deque<Integer> queue = new ArrayDeque<>();
  private final BitSet queued = new BitSet();

  /** In radians. An image must be inside by a tenth of it, which is far more than rounding. */
  private final double padding;

  ConeField(RoundedGraph graph, DirectionCharts charts, double padding) {
    this.graph = graph;
    this.charts = charts;
    this.padding = padding;
    this.rays = new double[2 * graph.nodes()];
    this.updates = new int[graph.nodes()];
    this.parents = IntStream.range(0, rays.length).toArray();
  }

  /**
   * Grows the cones of all but some nodes. If they do not settle, gives the nodes of a path that
   * turned one too far.
   */
  Optional<Set<Integer>> grow(BitSet leftOut) {
    for (int node = 0; node < graph.nodes(); node++) {
      if (updates[node] == 0 && !leftOut.get(node)) {
        absorb(node, unstable(node), 2 * node);
      }
      while (!queue.isEmpty()) {
        Interruption.check();
        int from = queue.remove();
        queued.clear(from);
        for (Edge edge : graph.leaving().get(from)) {
          if (!leftOut.get(edge.to()) && !push(edge)) {
            return Optional.of(blame(edge));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Estimates a node's unstable direction, by pushing a vector along a path that ends there. */
  private double unstable(int node) {
    Deque<Edge> path = new ArrayDeque<>();
    for (int at = node; path.size() < graph.longPath() && !graph.entering().get(at).isEmpty(); ) {
      path.push(graph.entering().get(at).get(0));
      at = path.element().from();
    }
    double t = 0;
    for (Edge edge : path) {
      double next = charts.image(edge, edge.matrices().get(0), t).t();
      t = Math.abs(next) < STEEPEST ? next : 0;
    }
    return t;
  }

  /**
   * Whether the image of the cone stays clear of the stable direction, where scale changes sign.
   */
  private boolean push(Edge edge) {
    double[] ends = {rays[2 * edge.from()], rays[2 * edge.from() + 1]};
    double side = charts.image(edge, edge.matrices().get(0), ends[0]).scale();
    for (Linear matrix : edge.matrices()) {
      for (int end = 0; end < 2; end++) {
        DirectionCharts.Image image = charts.image(edge, matrix, ends[end]);
        if ((image.scale() > 0) != (side > 0) || !(Math.abs(image.t()) < STEEPEST)) {
          return false;
        }
        absorb(edge.to(), image.t(), 2 * edge.from() + end);
      }
    }
    return true;
  }

  private void absorb(int node, double t, int parent) {
    double margin = padding * (1 + t * t) / 10;
    double beyond = Math.scalb(10 * margin, updates[node] / UPDATES_PER_DOUBLING);
    boolean lower = updates[node] == 0 || t - margin < rays[2 * node];
    boolean higher = updates[node] == 0 || t + margin > rays[2 * node + 1];
    if (lower) {
      rays[2 * node] = t - beyond;
      parents[2 * node] = parent;
    }
    if (higher) {
      rays[2 * node + 1] = t + beyond;
      parents[2 * node + 1] = parent;
    }
    if (lower || higher) {
      updates[node]++;
      if (!queued.get(node)) {
        queued.set(node);
        queue.add(node);
      }
    }
  }

  private Set<Integer> blame(Edge edge) {
    Set<Integer> nodes = new TreeSet<>(List.of(edge.to()));
    BitSet seen = new BitSet();
    for (int end = 0; end < 2; end++) {
      for (int ray = 2 * edge.from() + end; !seen.get(ray); ray = parents[ray]) {
        seen.set(ray);
        nodes.add(ray / 2);
      }
    }
    return nodes;
  }

  /** For each edge, the image of each ray as a combination of the two rays at the edge's end. */
  List<Weights.Term> terms() {
    List<Weights.Term> terms = new ArrayList<>();
    for (Edge edge : graph.edges()) {
      int low = 2 * edge.to();
      for (Linear matrix : edge.matrices()) {
        for (int ray = 2 * edge.from(); ray < 2 * edge.from() + 2; ray++) {
          DirectionCharts.Image image = charts.image(edge, matrix, rays[ray]);
          double share = (image.t() - rays[low]) / (rays[low + 1] - rays[low]);
          double size = Math.abs(image.scale());
          terms.add(
              new Weights.Term(ray, edge.steps(), low, size * (1 - share), low + 1, size * share));
        }
      }
    }
    return terms;
  }

  double x(int ray) {
    return charts.x(ray / 2, rays[ray]);
  }

  double y(int ray) {
    return charts.y(ray / 2, rays[ray]);
  }

  /** A ray divided by its weight, as short decimals. */
  Vector ray(int ray, double weight) {
    double x = x(ray) / weight;
    double y = y(ray) / weight;
    double size = Math.max(Math.abs(x), Math.abs(y));
    return new Vector(Decimals.near(x, size), Decimals.near(y, size).times(graph.yUnit()));
  }
}
