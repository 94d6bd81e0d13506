package crease.figure;

import java.util.List;

/**
 * A plane in phase space along which two variables vary, and the others are fixed. For a map of one
 * variable it is the whole line.
 *
 * @param axes the places of those that vary, the one across first
 * @param through a point of it: a value for each variable
 */
public record Section(List<Integer> axes, List<Double> through) {
  /** The whole phase plane of a planar map. */
  public static final Section PLANE = new Section(List.of(0, 1), List.of(0.0, 0.0));

  public Section {
    axes = List.copyOf(axes);
    through = List.copyOf(through);
  }

  /** The values of all the variables at one of its points. On a line, {@code up} is ignored. */
  public double[] at(double across, double up) {
    double[] point = new double[through.size()];
    for (int i = 0; i < point.length; i++) {
      int axis = axes.indexOf(i);
      point[i] = axis < 0 ? through.get(i) : axis == 0 ? across : up;
    }
    return point;
  }

  /** The names of the variables that vary, out of those of all. */
  public List<String> names(List<String> variables) {
    return axes.stream().map(variables::get).toList();
  }
}
