package crease.verifier.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.Cell;
import crease.certificate.Certificate;
import crease.certificate.Checker;
import crease.certificate.Judgement;
import crease.exact.Rational;
import crease.mapfile.FormulaFamily;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.CellRegion;
import crease.proof.Findings;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import crease.proof.Prover;
import crease.proof.TrapOutcome;
import crease.proof.TrapSearch;
import crease.proof.TrappingStrategy;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShorteningTest {
  private static final ProofOptions PLAIN =
      ProofOptions.defaults().withCertificate().withRefinement();
  private static final ProofOptions SHORTEST = PLAIN.withShortestCertificate(true);

  /** The method of cells, with another way to shorten a region. */
  private record Shortener(UnaryOperator<CellRegion> change) implements TrappingStrategy {
    @Override
    public String name() {
      return "cells";
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public List<String> defaultCones() {
      return List.of("cone-field");
    }

    @Override
    public TrapSearch search(MapEnclosure maps, ProofOptions options) {
      return Provers.CELLS.search(maps, options);
    }

    @Override
    public Optional<TrapOutcome.Found> shortened(
        MapEnclosure maps, CellRegion region, Predicate<CellRegion> serves) {
      return Optional.of(new TrapOutcome.Found(change.apply(region), Findings.NONE));
    }
  }

  private static Problem typed(String text) {
    MapFamily family = new FormulaFamily("typed", "", text);
    return Problem.of(family, ParameterBox.of(family, List.of()));
  }

  private static Proof proof(Problem problem, ProofOptions options) {
    return Provers.ALL.prove(problem, options).proof().orElseThrow();
  }

  /**
   * A Lozi map has a trapping triangle and one cone for both pieces, which grows by the larger root
   * of c^2 - a c + b. The tent map grows by its slope. The last map multiplies areas by 1.8.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      value = {
        "x' = 1 - 1.7*abs(x) + y; y' = x/2 @ 1.321699 @ 3",
        "x' = 1e6 - 1.7*abs(x) + y; y' = x/2 @ 1.321699 @ 3",
        "x' = 1001.37 - 1.7*abs(x - 1000.37) + 1e6*y; y' = (x - 1000.37)/2e6 @ 1.321699 @ 6",
        "x' = 1 - 1.8*abs(x) @ 1.8 @ 3",
        "x' = y; y' = 1 - 1.8*abs(x) @ 1.341641 @ 3"
      })
  void oneSmallCellForEachPieceWillDo(String map, double bestRate, int mostDigits) {
    Certificate certificate = proof(typed(map), SHORTEST).certificate().orElseThrow();

    assertThat(Checker.judge(certificate)).isInstanceOf(Judgement.Chaos.class);
    assertThat(certificate.cells())
        .hasSize(2)
        .allSatisfy(cell -> assertThat(cell.polygon()).hasSizeLessThanOrEqualTo(4));
    assertThat(
            certificate.cells().stream()
                .flatMap(cell -> cell.polygon().stream())
                .flatMap(vertex -> Stream.of(vertex.x(), vertex.y())))
        .allMatch(number -> digits(number) <= mostDigits);
    assertThat(digits(certificate.gauge().rate())).isLessThanOrEqualTo(3);
    assertThat(certificate.gauge().rate().toDouble()).isBetween(Math.pow(bestRate, 0.97), bestRate);
  }

  private static int digits(Rational number) {
    return new BigDecimal(number.toString()).stripTrailingZeros().precision();
  }

  /** A point, a box, and a map that folds, whose cuts must be repaid. */
  @ParameterizedTest
  @ValueSource(
      strings = {"1.35 0.2 -1.4 2", "1.34:1.36 0.2 -1.41:-1.39 2", "1.853 -0.73 -0.886 1.642"})
  void fewerCellsKeepNineTenthsOfTheBound(String maps) {
    Proof plain = proof(Provers.bcnf(maps), PLAIN);
    Proof shortest = proof(Provers.bcnf(maps), SHORTEST);
    Certificate certificate = shortest.certificate().orElseThrow();

    assertThat(Checker.judge(certificate)).isInstanceOf(Judgement.Chaos.class);
    assertThat(certificate.cells().size())
        .isLessThan(plain.certificate().orElseThrow().cells().size());
    assertThat(shortest.exponentBound().doubleValue())
        .isGreaterThanOrEqualTo(0.9 * plain.exponentBound().doubleValue())
        .isBetween(
            Math.log(certificate.gauge().rate().toDouble()) - 1e-8,
            Math.log(certificate.gauge().rate().toDouble()));
  }

  @Test
  void theSameProblemGivesTheSameCertificate() {
    Problem tent = Provers.bcnf("1.5 0 -1.5 0");

    assertThat(proof(tent, SHORTEST).certificateLine())
        .isEqualTo(proof(tent, SHORTEST).certificateLine());
  }

  @Test
  void aShorteningThatIsFalseOrThrowsLeavesThePlainProof() {
    Problem tent = Provers.bcnf("1.5 0 -1.5 0");
    UnaryOperator<CellRegion> flattened =
        region ->
            new CellRegion(
                region.cells().stream()
                    .map(cell -> new Cell(cell.piece(), cell.polygon().subList(0, 2), cell.next()))
                    .toList());
    UnaryOperator<CellRegion> throwing =
        region -> {
          throw new IllegalStateException("broken");
        };

    for (UnaryOperator<CellRegion> change : List.of(flattened, throwing)) {
      Prover prover = Provers.of(new Shortener(change), Provers.CONE_FIELD);
      assertThat(prover.prove(tent, SHORTEST).proof().orElseThrow().certificateLine())
          .isEqualTo(prover.prove(tent, PLAIN).proof().orElseThrow().certificateLine());
    }
  }
}
