package crease.sweep;

import crease.exact.Rational;
import crease.model.ParameterBox;
import java.util.Objects;

/**
 * Consecutive points of a grid, which may span several of its rows. Within a run, points are
 * indexed from 0.
 *
 * @param first the number of its first point in the grid
 */
public record Run(Grid grid, long first, int length) {
  public Run {
    Objects.checkFromIndexSize(first, length, grid.points());
  }

  /** One point, exactly. */
  public ParameterBox point(int index) {
    return grid.point(first + Objects.checkIndex(index, length));
  }

  /**
   * A new array of a parameter's value at each point, rounded once to the nearest double. That
   * holds within the range of normal doubles, as for {@link Rational#toDouble}. An irrational value
   * may be one double off.
   */
  public double[] doubles(String parameter) {
    return grid.doubles(parameter, first, length);
  }
}
