package crease.orbits.internal;

import crease.model.formula.Equations;
import crease.model.formula.PlainEvaluator;
import crease.orbits.internal.compiler.CompiledMap;
import crease.orbits.internal.compiler.Routine;
import crease.orbits.internal.compiler.TangentStep;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compiled equations at one point of their parameters. Immutable. */
public final class FormulaMap {
  private final Equations equations;
  private final double[] parameters;
  private final CompiledMap code;
  private final double[] fixed;

  /** Takes the parameters in the order of the equations. */
  public FormulaMap(Equations equations, double[] parameters) {
    this.equations = equations;
    this.parameters = parameters.clone();
    this.code = CompiledMap.of(equations);
    this.fixed = code.fixed(parameters);
  }

  public Evaluator evaluator() {
    return new CompiledEvaluator();
  }

  public Optional<TangentStep> tangentStep() {
    return code.tangentStep();
  }

  /** The numbers that depend on the parameters alone. They must not be changed. */
  double[] fixed() {
    return fixed;
  }

  private final class CompiledEvaluator implements Evaluator {
    private final Routine image = code.image();
    private final Routine linearised = code.linearised();
    private final double[] scratch = new double[code.scratchLength()];
    private @Nullable PlainEvaluator plain;

    @Override
    public void image(double[] point, double[] out) {
      image.run(point, fixed, out, scratch);
    }

    @Override
    public void linearise(double[] point, double[] out) {
      linearised.run(point, fixed, out, scratch);
    }

    @Override
    public Optional<String> fault(double[] point) {
      PlainEvaluator known = plain == null ? new PlainEvaluator(equations, parameters) : plain;
      plain = known;
      return known.step(point.clone()).flatMap(term -> Faults.describe(term, known));
    }
  }
}
