package crease.orbits.internal.compiler;

/** Compiled code that takes one step of many orbits. A lane is one index into its rows. */
public interface LaneStep {
  /**
   * Takes a step in the first so many lanes.
   *
   * @param rows the state of a {@link TangentStep}, then room for the next state, then the {@link
   *     CompiledMap#fixed} numbers, then scratch
   */
  void run(double[][] rows, int lanes);
}
