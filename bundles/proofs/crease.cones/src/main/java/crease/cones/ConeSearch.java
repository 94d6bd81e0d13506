package crease.cones;

import crease.base.Interruption;
import crease.cones.AngleMap.FixedPoints;
import crease.exact.Matrix;
import crease.proof.CommonCone;
import crease.proof.MatrixGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

/**
 * Steps 3 to 5 of the five-step algorithm: one cone that a set of matrices all keep and expand,
 * spanned by their dominant eigenvectors. Each step is decided exactly.
 *
 * @param maps the angle maps, by the label of their word
 * @param stoppedAt the step that failed, if one did
 * @param failing the words that fail that step
 * @param j the interval J, if step 4 was passed
 */
public record ConeSearch(
    Map<String, AngleMap> maps, OptionalInt stoppedAt, List<String> failing, Optional<Arc> j) {
  public ConeSearch {
    maps = Collections.unmodifiableMap(new LinkedHashMap<>(maps));
    failing = List.copyOf(failing);
  }

  /** Runs the three steps on the distinct matrices of a graph's edges. */
  public static ConeSearch run(MatrixGraph graph) {
    Map<String, Matrix> matrices = new LinkedHashMap<>();
    for (MatrixGraph.Edge edge : graph.edges()) {
      for (Matrix matrix : edge.matrices()) {
        String label = edge.label();
        while (!matrices.computeIfAbsent(label, free -> matrix).equals(matrix)) {
          label += "'";
        }
      }
    }
    return run(matrices);
  }

  /**
   * Runs the three steps on matrices, each under its label.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static ConeSearch run(Map<String, Matrix> matrices) {
    if (matrices.isEmpty()) {
      throw new IllegalArgumentException("a cone search needs at least one matrix");
    }
    Map<String, AngleMap> maps = new LinkedHashMap<>();
    matrices.forEach((label, matrix) -> maps.put(label, new AngleMap(matrix)));

    // Step 3: 0 < det < trace^2 / 4, so that each G has a stable and an unstable fixed point.
    List<String> failing =
        where(maps, map -> map.matrix().determinant().signum() <= 0 || map.fixedPoints().isEmpty());
    if (!failing.isEmpty()) {
      return new ConeSearch(maps, OptionalInt.of(3), failing, Optional.empty());
    }

    // Step 4: some interval holds every stable fixed point and no unstable one.
    Arc j = stableHull(maps.values().stream().map(ConeSearch::fixedPoints).toList());
    failing = where(maps, map -> j.contains(fixedPoints(map).unstable()));
    if (!failing.isEmpty()) {
      return new ConeSearch(maps, OptionalInt.of(4), failing, Optional.empty());
    }

    // Step 5: H = 1 has two roots, and J misses the interval between them.
    failing = where(maps, map -> map.notExpanded().map(j::meets).orElse(true));
    return new ConeSearch(
        maps, failing.isEmpty() ? OptionalInt.empty() : OptionalInt.of(5), failing, Optional.of(j));
  }

  /** The least interval that holds the stable points and not the first word's unstable one. */
  private static Arc stableHull(List<FixedPoints> points) {
    Comparator<Direction> order = Arc.anticlockwiseFrom(points.get(0).unstable());
    List<Direction> stable = points.stream().map(FixedPoints::stable).toList();
    return new Arc(Collections.min(stable, order), Collections.max(stable, order));
  }

  private static FixedPoints fixedPoints(AngleMap map) {
    return map.fixedPoints().orElseThrow();
  }

  private static List<String> where(Map<String, AngleMap> maps, Predicate<AngleMap> fails) {
    List<String> labels = new ArrayList<>();
    maps.forEach(
        (label, map) -> {
          Interruption.check();
          if (fails.test(map)) {
            labels.add(label);
          }
        });
    return labels;
  }

  /**
   * J_epsilon: J widened a little to rational ends, so that every matrix maps it strictly inside
   * itself, with the least H on it as the factor. Present exactly when no step stopped.
   */
  public Optional<CommonCone> widened() {
    return j.filter(arc -> stoppedAt.isEmpty()).map(arc -> Widening.of(arc, maps));
  }
}
