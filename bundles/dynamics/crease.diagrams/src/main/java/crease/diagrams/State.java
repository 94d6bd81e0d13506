package crease.diagrams;

import crease.model.MapFamily;
import crease.orbits.Position;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The value of each of a map's variables, in the map's own coordinates. Immutable. */
public final class State extends AbstractList<Double> implements RandomAccess {
  /** The most values that one result keeps in all its states. */
  private static final int MOST_VALUES = 8_000_000;

  private final double[] values;

  /** A copy of the values. */
  public State(double... values) {
    this.values = values.clone();
  }

  static State of(Position z) {
    return new State(z.x(), z.y());
  }

  /**
   * How many states of a family one result may keep: a limit, or fewer if it has many variables.
   */
  static int most(MapFamily family, int limit) {
    return Math.min(limit, MOST_VALUES / family.variables().size());
  }

  @Override
  public Double get(int variable) {
    return values[variable];
  }

  @Override
  public int size() {
    return values.length;
  }

  /** Its first two values, or (x, 0) if it has one. */
  public Position position() {
    return new Position(values[0], values.length > 1 ? values[1] : 0);
  }

  /** Its projection on two of the variables, which are given by their places. */
  public Position along(List<Integer> axes) {
    return new Position(values[axes.get(0)], values[axes.get(1)]);
  }

  double[] doubles() {
    return values.clone();
  }
}
