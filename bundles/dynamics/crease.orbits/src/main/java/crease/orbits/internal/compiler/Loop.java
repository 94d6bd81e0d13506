package crease.orbits.internal.compiler;

/** Compiled code that takes many steps of one orbit, with its state in registers. */
public interface Loop {
  /**
   * Takes the state of a {@link TangentStep} some steps on.
   *
   * @param fixed what {@link CompiledMap#fixed} gave for the parameters
   */
  void run(double[] state, double[] fixed, int steps);
}
