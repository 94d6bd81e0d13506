package crease.verifier.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.ConvexPolygon;
import crease.exact.HalfPlane;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.MapEnclosure;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.proof.CommonCone;
import crease.proof.ConeOutcome;
import crease.proof.ConeStrategy;
import crease.proof.Findings;
import crease.proof.Growth;
import crease.proof.MatrixGraph;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Region;
import crease.proof.ReturnRegion;
import crease.proof.TrapOutcome;
import crease.proof.TrapSearch;
import crease.proof.TrappingStrategy;
import crease.proof.Verdict;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each lie is a small change to a true claim, and none of them may become a proof. */
class LyingStrategiesTest {
  private static final Problem CHAOTIC = Provers.bcnf("1.35 0.2 -1.4 2");
  private static final Proof TRUTH = Provers.prove(CHAOTIC).proof().orElseThrow();
  private static final ReturnRegion OMEGA = (ReturnRegion) TRUTH.region();
  private static final CommonCone CONE = (CommonCone) TRUTH.growth();

  private record FixedRegion(String name, String description, Region region)
      implements TrappingStrategy {
    @Override
    public List<String> defaultCones() {
      return List.of();
    }

    @Override
    public TrapSearch search(MapEnclosure maps, ProofOptions options) {
      return TrapSearch.once(new TrapOutcome.Found(region, Findings.NONE));
    }
  }

  private record FixedCone(String name, String description, Growth growth) implements ConeStrategy {
    @Override
    public ConeOutcome propose(MatrixGraph graph, ProofOptions options) {
      Findings boast = new Findings(Map.of("exponentBound", 99), List::of);
      return new ConeOutcome.Proposed(growth, boast);
    }
  }

  static ProofResult claim(Problem problem, Region region, Growth growth) {
    return Provers.of(new FixedRegion("trap", "", region), new FixedCone("cone", "", growth))
        .prove(problem, ProofOptions.defaults());
  }

  static void assertRefused(Problem problem, Region region, Growth growth, String why) {
    ProofResult result = claim(problem, region, growth);
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(result.fields()).doesNotContainKey("exponentBound");
    assertThat(result.reason().orElseThrow()).contains("refused", why);
  }

  private static ReturnRegion withWords(List<ReturnRegion.Word> words) {
    return new ReturnRegion(OMEGA.coordinates(), OMEGA.polygon(), words);
  }

  private static ReturnRegion withCorners(Point... corners) {
    return new ReturnRegion(
        OMEGA.coordinates(), ConvexPolygon.hull(List.of(corners)), OMEGA.words());
  }

  @Test
  void theTruthIsAcceptedFromAnyoneButNotTheirBound() {
    assertThat(claim(CHAOTIC, OMEGA, CONE).fields())
        .containsEntry("exponentBound", TRUTH.exponentBound());
  }

  @Test
  void anOverstatedFactor() {
    Rational more = CONE.factor().plus(Rational.parse("1e-10"));
    assertRefused(CHAOTIC, OMEGA, new CommonCone(CONE.from(), CONE.to(), more), "stretches");
  }

  @Test
  void aConeThatIsAHairTooNarrow() {
    Vector from = CONE.from().plus(CONE.to().times(Rational.parse("1e-15")));
    assertRefused(CHAOTIC, OMEGA, new CommonCone(from, CONE.to(), CONE.factor()), "interior");
  }

  @Test
  void aConeForAMapWithAStableCycle() {
    Problem periodic = Provers.bcnf("1.35 0.2 -0.7 2");
    Region trap = Provers.prove(periodic).attempts().get(0).region().orElseThrow();
    assertRefused(periodic, trap, CONE, "interior");
  }

  @Test
  void aRegionThatHidesWords() {
    List<ReturnRegion.Word> shorter =
        OMEGA.words().stream().filter(word -> !word.label().startsWith("(5,")).toList();
    assertRefused(CHAOTIC, withWords(shorter), CONE, "L L L L L without having returned");
    assertRefused(CHAOTIC, withWords(List.of()), CONE, "without having returned");
  }

  @Test
  void aRegionThatOrbitsLeave() {
    ReturnRegion small = withCorners(Point.of(-1, 0), Point.of(0, -2), Point.of(0, -1));
    assertRefused(CHAOTIC, small, CONE, "without having returned");
  }

  @Test
  void aRegionWithoutArea() {
    assertRefused(CHAOTIC, withCorners(Point.of(-1, 0), Point.of(0, -2)), CONE, "no area");
    assertRefused(CHAOTIC, withCorners(), CONE, "no area");
  }

  @Test
  void aWordOfPiecesThatDoNotExist() {
    List<ReturnRegion.Word> words = List.of(new ReturnRegion.Word("w", List.of(0, 2)));
    assertRefused(CHAOTIC, withWords(words), CONE, "no itinerary");
  }

  @Test
  void aMapWithAThinHoleBetweenItsPieces() {
    List<Piece> pieces = CHAOTIC.maps().single().orElseThrow().pieces();
    HalfPlane shortOfTheAxis = HalfPlane.of(Rational.ONE, Rational.ZERO, Rational.parse("-1e-30"));
    PiecewiseMap holed =
        new PiecewiseMap(
            List.of(pieces.get(0), new Piece("R", List.of(shortOfTheAxis), pieces.get(1).map())));
    assertRefused(Provers.problem(holed), OMEGA, CONE, "no piece of the map holds");
  }
}
