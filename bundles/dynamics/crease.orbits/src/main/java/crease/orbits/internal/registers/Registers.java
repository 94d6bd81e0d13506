package crease.orbits.internal.registers;

import java.util.Optional;

/** This JVM's {@link BlockLoop}, and the number of lanes in its blocks. */
public record Registers(BlockLoop loop, int blockLanes) {
  /** The lanes of a block with AVX-512. Narrower vectors give a divisor of it. */
  private static final int WIDEST_BLOCK = BlockLoopWriter.lanes(8);

  private static final int FEWEST_STEPS = 3;

  /** Writes the loop, unless the Vector API cannot be had or is not as it was in JDK 17. */
  public static Optional<Registers> load() {
    try {
      int width = VectorModule.load();
      if (WIDEST_BLOCK % BlockLoopWriter.lanes(width) != 0) {
        return Optional.empty();
      }
      BlockLoop loop = BlockLoopWriter.write(width);
      // A call of the API that cannot be linked fails here.
      loop.advance(new double[BlockLoop.Row.values().length][WIDEST_BLOCK], 0, FEWEST_STEPS, 1);
      return Optional.of(new Registers(loop, BlockLoopWriter.lanes(width)));
    } catch (ReflectiveOperationException | LinkageError e) {
      return Optional.empty();
    }
  }

  /** The length that a row of so many lanes needs, to hold whole blocks on any machine. */
  public static int room(int lanes) {
    return (lanes + WIDEST_BLOCK - 1) / WIDEST_BLOCK * WIDEST_BLOCK;
  }

  /** Steps the blocks that hold the first so many lanes, and returns the steps left over. */
  public int advance(double[][] rows, int lanes, int steps, double mu) {
    if (steps < FEWEST_STEPS) {
      return steps;
    }
    int odd = steps % 2 == 1 ? steps : steps - 1;
    for (int first = 0; first < lanes; first += blockLanes) {
      loop.advance(rows, first, odd, mu);
    }
    return steps - odd;
  }
}
