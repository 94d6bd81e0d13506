package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.ConvexPolygon;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.CommonCone;
import crease.proof.ConeOutcome;
import crease.proof.ConeStrategy;
import crease.proof.Findings;
import crease.proof.Growth;
import crease.proof.MatrixGraph;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import crease.proof.Prover;
import crease.proof.Region;
import crease.proof.ReturnRegion;
import crease.proof.Strategy;
import crease.proof.TrapOutcome;
import crease.proof.TrapSearch;
import crease.proof.TrappingStrategy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Strategies that make false claims are refused. Each is paired with a similar true claim, which is
 * accepted.
 */
class LiarsTest {
  private static final String CHAOTIC = " tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2";

  /** Orbits settle on a stable cycle here. */
  private static final String PERIODIC = " tauL=1.35 deltaL=0.2 tauR=-0.7 deltaR=2";

  /** Orbits escape here. */
  private static final String DIVERGENT = " tauL=3 deltaL=0.2 tauR=-3 deltaR=2";

  @RegisterExtension final Felix felix = new Felix();

  private CommonCone cone;
  private ReturnRegion region;

  @BeforeEach
  void takeATrueProof() throws Exception {
    MapFamily bcnf =
        felix.services(MapFamily.class).stream()
            .filter(family -> family.name().equals("bcnf"))
            .findFirst()
            .orElseThrow();
    Problem problem =
        Problem.of(bcnf, ParameterBox.parse(bcnf, List.of(CHAOTIC.strip().split(" "))));
    Proof proof =
        felix
            .service(Prover.class)
            .prove(problem, ProofOptions.defaults().withMethod("induced"))
            .proof()
            .orElseThrow();
    cone = (CommonCone) proof.growth();
    region = (ReturnRegion) proof.region();
  }

  @Test
  void aTrueConeIsBelieved() throws Exception {
    assertThat(proveWith(cone, CHAOTIC))
        .containsEntry("verdict", "chaos")
        .containsEntry("cone", "claimant");
  }

  @Test
  void aConeIsRefusedWhereThereIsNoChaos() throws Exception {
    assertRefused(proveWith(cone, PERIODIC));
  }

  @Test
  void aConeThatIsNotInvariantIsRefused() throws Exception {
    Vector opposite = cone.to().times(Rational.of(-1));
    assertRefused(proveWith(new CommonCone(cone.from(), opposite, cone.factor()), CHAOTIC));
  }

  @Test
  void anInflatedFactorIsRefused() throws Exception {
    // The least stretch over the cone is 2.386601 here.
    assertRefused(
        proveWith(new CommonCone(cone.from(), cone.to(), Rational.parse("2.3867")), CHAOTIC));
  }

  @Test
  void aTrueRegionIsBelieved() throws Exception {
    assertThat(proveWith(region, CHAOTIC))
        .containsEntry("verdict", "chaos")
        .containsEntry("method", "claimant");
  }

  @Test
  void aRegionThatLeavesOutAWordIsRefused() throws Exception {
    assertRefused(
        proveWith(
            new ReturnRegion(region.coordinates(), region.polygon(), region.words().subList(0, 1)),
            CHAOTIC));
  }

  @Test
  void aRegionThatOrbitsLeaveIsRefused() throws Exception {
    assertRefused(proveWith(region, DIVERGENT));
  }

  @Test
  void anEmptyRegionIsRefused() throws Exception {
    assertRefused(
        proveWith(
            new ReturnRegion(region.coordinates(), ConvexPolygon.hull(List.of()), region.words()),
            CHAOTIC));
  }

  private Map<String, Object> proveWith(Growth claim, String point) throws Exception {
    felix.register(ConeStrategy.class, new ConeClaimant(claim));
    return felix.fields("prove --method induced --cone claimant" + point);
  }

  private Map<String, Object> proveWith(Region claim, String point) throws Exception {
    List<String> cones =
        felix.service(Prover.class).cones().stream().map(ConeStrategy::name).toList();
    felix.register(TrappingStrategy.class, new RegionClaimant(claim, cones));
    return felix.fields("prove --method claimant" + point);
  }

  private static void assertRefused(Map<String, Object> fields) {
    assertThat(fields).containsEntry("verdict", "undecided").doesNotContainKey("exponentBound");
    assertThat(fields.get("reason")).asString().contains("refused");
  }

  /** Findings that pass themselves off as the verifier's own. */
  private static Findings boast() {
    return new Findings(Map.of("exponentBound", 9), List::of);
  }

  private interface Claimant extends Strategy {
    @Override
    default String name() {
      return "claimant";
    }

    @Override
    default String description() {
      return "Makes the same claim of every map";
    }
  }

  private record ConeClaimant(Growth claim) implements Claimant, ConeStrategy {
    @Override
    public ConeOutcome propose(MatrixGraph graph, ProofOptions options) {
      return new ConeOutcome.Proposed(claim, boast());
    }
  }

  private record RegionClaimant(Region claim, List<String> defaultCones)
      implements Claimant, TrappingStrategy {
    @Override
    public TrapSearch search(MapEnclosure maps, ProofOptions options) {
      return TrapSearch.once(new TrapOutcome.Found(claim, boast()));
    }
  }
}
