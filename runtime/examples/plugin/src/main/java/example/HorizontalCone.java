package example;

import crease.base.Interruption;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.options.Option;
import crease.proof.CommonCone;
import crease.proof.ConeOutcome;
import crease.proof.ConeStrategy;
import crease.proof.Findings;
import crease.proof.MatrixGraph;
import crease.proof.ProofOptions;
import crease.proof.Step;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Looks for a cone |y| &le; s |x|, as in Misiurewicz's proof for the Lozi map. */
@Component
public final class HorizontalCone implements ConeStrategy {
  private static final Option<Integer> SLOPES =
      Option.whole("max-slopes", "how many slopes up to 1 a horizontal cone tries", 1, 1000)
          .preset(16);
  private static final Rational FINEST = Rational.of(1, 1024);

  @Override
  public String name() {
    return "horizontal";
  }

  @Override
  public String description() {
    return "One cone, symmetric about the x-axis";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SLOPES);
  }

  /** The narrowest cone that serves, since a wider one holds vectors that stretch less. */
  @Override
  public ConeOutcome propose(MatrixGraph graph, ProofOptions options) {
    int slopes = options.get(SLOPES);
    for (int k = 1; k <= slopes; k++) {
      Interruption.check();
      Rational slope = Rational.of(k, slopes);
      if (cone(slope, Rational.ONE.plus(FINEST)).flaw(graph).isEmpty()) {
        Step step = new Step("A horizontal cone", true, List.of("|y| <= " + slope + " |x|"));
        return new ConeOutcome.Proposed(strongest(slope, graph), Findings.of(step));
      }
    }
    return new ConeOutcome.Hopeless("no horizontal cone is kept and stretched", Findings.NONE);
  }

  /** Raises the factor by ever smaller steps, for as long as the claim stays true. */
  private static CommonCone strongest(Rational slope, MatrixGraph graph) {
    Rational factor = Rational.ONE;
    for (Rational step = Rational.of(8); !step.isBelow(FINEST); step = step.over(Rational.of(2))) {
      if (cone(slope, factor.plus(step)).flaw(graph).isEmpty()) {
        factor = factor.plus(step);
      }
    }
    return cone(slope, factor);
  }

  private static CommonCone cone(Rational slope, Rational factor) {
    return new CommonCone(
        new Vector(Rational.ONE, slope.negate()), new Vector(Rational.ONE, slope), factor);
  }
}
