package crease.sweep;

import crease.figure.Legend;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One way to draw a measure's results.
 *
 * @param name what follows {@code --colour}
 * @param title markup for the top of the figure
 * @param columns the columns that it reads, beside the outcome. If the legend has a ramp, the first
 *     holds the amounts: a point where that is finite is drawn by its amount, not by its shade
 */
public record Colouring(String name, String title, Legend legend, List<String> columns, Rule rule) {
  /** Sorts points into the shades of a legend. */
  @FunctionalInterface
  @ConsumerType
  public interface Rule {
    /**
     * The index of a point's shade, or a negative number to leave the point clear.
     *
     * @param values the point's values in the colouring's columns, in their order
     */
    int shade(int outcome, double[] values);
  }

  public Colouring {
    columns = List.copyOf(columns);
    if (legend.ramp().isPresent() && columns.isEmpty()) {
      throw new IllegalArgumentException("the ramp of " + name + " has no column");
    }
  }
}
