package crease.fivesteps.internal;

import crease.cones.ConeSearch;
import crease.exact.Matrix;
import crease.exact.Rational;
import crease.induced.InducedMap;
import crease.induced.Omega;
import crease.induced.OmegaSearch;
import crease.model.NormalForm;
import crease.options.Options;
import crease.proof.ProofOptions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The time for one point of the paper's figure, taken row by row as a sweep takes them. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(FiveStepsBenchmark.ROWS * FiveStepsBenchmark.COLUMNS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@State(Scope.Thread)
public class FiveStepsBenchmark {
  static final int ROWS = 20;
  static final int COLUMNS = 50;

  private final NormalForm[] forms = new NormalForm[ROWS * COLUMNS];
  private final NormalFormBox[] boxes = new NormalFormBox[ROWS * COLUMNS];
  private final ProofNumbers numbers = new ProofNumbers();
  private final FiveSteps steps =
      new FiveSteps(
          Options.NONE.get(OmegaSearch.P_LIMIT),
          Options.NONE.get(OmegaSearch.Q_LIMIT),
          Optional::empty);

  public FiveStepsBenchmark() {
    for (int i = 0; i < forms.length; i++) {
      Rational tauL = Rational.of(200 * (i / COLUMNS) + 101, 1999);
      Rational tauR = Rational.of(480 * (i % COLUMNS) - 11_761, 3999);
      forms[i] = new NormalForm(tauL, Rational.of(1, 5), tauR, Rational.of(2), Rational.ONE);
      boxes[i] = new NormalFormBox().round(forms[i]);
    }
  }

  @Benchmark
  public void doubles(Blackhole sink) {
    for (NormalFormBox box : boxes) {
      sink.consume(steps.run(box));
    }
  }

  @Benchmark
  public void doublesWithFigures(Blackhole sink) {
    for (NormalFormBox box : boxes) {
      sink.consume(steps.run(box) == Outcome.CHAOS && numbers.take(steps));
    }
  }

  /** The same five steps in rationals, without the prover's check of what they find. */
  @Benchmark
  public void rationals(Blackhole sink) {
    for (NormalForm form : forms) {
      OmegaSearch search = OmegaSearch.run(InducedMap.of(form), ProofOptions.defaults());
      sink.consume(search.omega().map(FiveStepsBenchmark::cones));
    }
  }

  private static ConeSearch cones(Omega omega) {
    Map<String, Matrix> matrices = new LinkedHashMap<>();
    for (Omega.Word word : omega.words()) {
      matrices.put(word.toString(), omega.map().matrix(word.p(), word.q()));
    }
    return ConeSearch.run(matrices);
  }
}
