package crease.cycles.internal.smooth;

import java.util.Arrays;
import java.util.List;

/**
 * A smooth piece of a map, known by the outcomes of the formulas' tests. Branches are ordered as in
 * a dictionary, so that of x &lt; 0 comes before that of x &gt; 0.
 *
 * @param sides for each test in turn, whether the piece is on the greater side of its border
 */
public record Branch(List<Boolean> sides) implements Comparable<Branch> {
  public Branch {
    sides = List.copyOf(sides);
  }

  @Override
  public int compareTo(Branch other) {
    return Arrays.compare(sides.toArray(Boolean[]::new), other.sides.toArray(Boolean[]::new));
  }
}
