package crease.orbits.internal.compiler;

/** Compiled code that works out some numbers from others. */
public interface Routine {
  /**
   * Fills {@code out}, which must not be {@code in}.
   *
   * @param fixed what {@link CompiledMap#fixed} gave for the parameters
   * @param scratch of the length {@link CompiledMap#scratchLength}
   */
  void run(double[] in, double[] fixed, double[] out, double[] scratch);
}
