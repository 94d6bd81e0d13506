package crease.fivesteps.internal;

import crease.model.MapFamily;
import crease.proof.ProofOptions;
import crease.proof.Prover;
import crease.proof.Strategy;
import crease.proof.TrappingStrategy;
import crease.sweep.Readings;
import crease.sweep.Shortcut;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * A fast substitute for the prover wherever that would begin with the paper's five steps. Under
 * {@code auto} the prover goes on to other methods if they fail, so unproved points are left to it.
 */
@Component
public final class FiveStepShortcut implements Shortcut {
  private static final String STEPS_1_AND_2 = "crease.induced.internal.InducedStrategy";
  private static final String STEPS_3_TO_5 = "crease.cones.internal.FixedPointStrategy";

  private final Prover prover;

  @Activate
  public FiveStepShortcut(@Reference Prover prover) {
    this.prover = prover;
  }

  @Override
  public void answer(MapFamily family, ProofOptions options, Readings readings) {
    if (beginsWithFiveSteps(options)) {
      new Spans(Forms.of(family, readings.run()), options, readings).answerAll();
    }
  }

  private boolean beginsWithFiveSteps(ProofOptions options) {
    boolean auto = options.method().equals(ProofOptions.AUTO);
    Optional<TrappingStrategy> first =
        prover.methods().stream()
            .filter(method -> auto || method.name().equals(options.method()))
            .findFirst();
    return first.isPresent()
        && first.get().name().equals(ReadingsWriter.METHOD)
        && options
            .cone()
            .map(List::of)
            .orElse(first.get().defaultCones())
            .equals(List.of(ReadingsWriter.CONE))
        && classesNamed(ReadingsWriter.METHOD, prover.methods()).equals(List.of(STEPS_1_AND_2))
        && classesNamed(ReadingsWriter.CONE, prover.cones()).equals(List.of(STEPS_3_TO_5))
        && !options.certificate();
  }

  /** A plug-in may take a strategy's name, and the prover may then run it in that one's place. */
  private static List<String> classesNamed(String name, List<? extends Strategy> strategies) {
    return strategies.stream()
        .filter(strategy -> strategy.name().equals(name))
        .map(strategy -> strategy.getClass().getName())
        .toList();
  }
}
