package crease.verifier;

import crease.base.BadInputException;
import crease.base.Catalog;
import crease.model.MapFamily;
import crease.proof.ConeStrategy;
import crease.proof.PolytopeStrategy;
import crease.proof.Prover;
import crease.proof.TrappingStrategy;
import crease.verifier.internal.Verifier;
import java.util.ServiceLoader;

/**
 * The prover and the families of a plain Java program. They are found by {@link ServiceLoader}, so
 * the jars of Crease's bundles must be on the class path.
 *
 * <pre>{@code
 * MapFamily lozi = Standalone.family("lozi");
 * Problem problem = Problem.of(lozi, ParameterBox.parse(lozi, List.of("a=1.7", "b=0.5")));
 * ProofResult result = Standalone.prover().prove(problem, ProofOptions.defaults());
 * }</pre>
 */
public final class Standalone {
  private Standalone() {}

  /** A new prover with every strategy on the class path. */
  public static Prover prover() {
    return Verifier.of(
        ServiceLoader.load(TrappingStrategy.class),
        ServiceLoader.load(ConeStrategy.class),
        ServiceLoader.load(PolytopeStrategy.class));
  }

  /**
   * The family of this name.
   *
   * @throws BadInputException if the class path has none
   */
  public static MapFamily family(String name) {
    Catalog<MapFamily> families = new Catalog<>("map family");
    ServiceLoader.load(MapFamily.class).forEach(families::add);
    return families.get(name);
  }
}
