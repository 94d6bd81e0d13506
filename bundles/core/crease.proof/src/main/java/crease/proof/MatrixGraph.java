package crease.proof;

import crease.exact.Matrix;
import java.util.List;

/**
 * All that a cone strategy sees of a map. Every orbit in the trapping region follows a path of this
 * graph, and its derivative is the product of the matrices along the path.
 *
 * @param nodes how many nodes there are; they are numbered from 0
 */
public record MatrixGraph(int nodes, List<Edge> edges) {
  /**
   * A passage from one node to another.
   *
   * @param label its name in reports, such as "(3,2)"
   * @param steps how many steps of the map it takes
   * @param matrices its derivative lies in their convex hull; a single map has one
   */
  public record Edge(int from, int to, String label, int steps, List<Matrix> matrices) {
    public Edge {
      matrices = List.copyOf(matrices);
    }
  }

  public MatrixGraph {
    edges = List.copyOf(edges);
  }

  /** The most steps of the map that one edge takes. */
  public int longestEdge() {
    return edges.stream().mapToInt(Edge::steps).max().orElse(1);
  }
}
