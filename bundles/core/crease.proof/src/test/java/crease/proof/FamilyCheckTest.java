package crease.proof;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.AreaGauge;
import crease.certificate.Certificate;
import crease.certificate.Gauge;
import crease.certificate.Judgement;
import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.Assignment;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FamilyCheckTest {
  private static final MapFamily FOLD = new Fold();
  private static final List<HalfPlane> LEFT = List.of(HalfPlane.of(-1, 0, 0));
  private static final List<HalfPlane> RIGHT = List.of(HalfPlane.of(1, 0, 0));
  private static final Certificate.Piece L = piece(LEFT, "1 1", "2 1");
  private static final Certificate.Piece R = piece(RIGHT, "-1 1", "-2 1");

  /** (x, y) -&gt; (mu - s|x| + y, 0). */
  private static final class Fold implements MapFamily {
    @Override
    public String name() {
      return "fold";
    }

    @Override
    public String description() {
      return "A fold";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.required("s", "slope"), Parameter.withPreset("mu", "height", Rational.ONE));
    }

    @Override
    public List<String> scales() {
      return List.of("mu");
    }

    @Override
    public PiecewiseMap at(ParameterBox point) {
      Rational s = point.value("s");
      Rational mu = point.value("mu");
      return new PiecewiseMap(
          List.of(new Piece("L", LEFT, map(s, mu)), new Piece("R", RIGHT, map(s.negate(), mu))));
    }

    @Override
    public MapEnclosure enclose(ParameterBox box) {
      return MapEnclosure.spanning(box.corners().stream().map(this::at).toList());
    }
  }

  private static AffineMap map(Rational slope, Rational mu) {
    return AffineMap.of(slope, Rational.ONE, mu, Rational.ZERO, Rational.ZERO, Rational.ZERO);
  }

  /** Each map is given as "slope mu". */
  private static Certificate.Piece piece(List<HalfPlane> domain, String... maps) {
    return new Certificate.Piece(
        "any",
        domain,
        Stream.of(maps)
            .map(map -> map.split(" ", -1))
            .map(words -> map(Rational.parse(words[0]), Rational.parse(words[1])))
            .toList());
  }

  private static String mismatch(String family, String words, Certificate.Piece... pieces) {
    return FamilyCheck.mismatch(certificate(family, words, pieces), FOLD).orElse("");
  }

  private static Certificate certificate(String family, String words, Certificate.Piece... pieces) {
    Map<String, Interval> parameters =
        Stream.of(words.split(" ", -1))
            .map(Assignment::parse)
            .collect(Collectors.toMap(Assignment::name, Assignment::range));
    Gauge gauge = new AreaGauge(Rational.of(2), List.of());
    return new Certificate(family, parameters, List.of(pieces), List.of(), gauge);
  }

  private static String mismatch(Certificate.Piece... pieces) {
    return mismatch("fold", "s=1:2 mu=1", pieces);
  }

  @Test
  void orderAndScaleDoNotMatter() {
    assertThat(mismatch(L, R)).isEmpty();
    assertThat(mismatch(R, piece(List.of(HalfPlane.of(-7, 0, 0)), "2 1", "1 1"))).isEmpty();
  }

  @Test
  void aCertificateMaySpeakOfMoreThanTheFamily() {
    assertThat(mismatch("fold", "s=4/3", L, R)).isEmpty();
    assertThat(mismatch(piece(LEFT, "0 0", "3 0", "1.5 3"), R)).isEmpty();
    List<HalfPlane> wider = List.of(HalfPlane.of(-1, 0, 1), HalfPlane.of(0, 0, 1));
    assertThat(mismatch(piece(wider, "1 1", "2 1"), piece(List.of(), "0 0"), R)).isEmpty();
  }

  @Test
  void theHullHoldsEveryCorner() {
    assertThat(mismatch("fold", "s=1:2.000000000000000000001", L, R)).contains("fold's piece L");
    assertThat(mismatch(L, piece(RIGHT, "-1 1"))).contains("maps", "piece R");
    // The diagonal of a box has the box's extents, but does not hold it.
    Certificate.Piece diagonal = piece(LEFT, "1 1", "2 2");
    assertThat(mismatch("fold", "s=1:2 mu=1:2", diagonal, R)).contains("maps", "piece L");
  }

  @Test
  void mapsBelongToTheirOwnSide() {
    assertThat(mismatch(piece(RIGHT, "1 1", "2 1"), piece(LEFT, "-1 1", "-2 1"))).contains("maps");
  }

  @Test
  void aDomainContainsTheFamilysEvenFarAway() {
    HalfPlane tilted = HalfPlane.of(Rational.of(-1), Rational.parse("1e-200"), Rational.ONE);
    assertThat(mismatch(piece(List.of(tilted), "1 1", "2 1"), R)).contains("no domain", "piece L");
    assertThat(mismatch(piece(List.of(HalfPlane.of(-9, 0, -1)), "1 1", "2 1"), R))
        .contains("no domain");
    assertThat(mismatch(L)).contains("no domain", "piece R");
  }

  @Test
  void theNameAndTheParametersAreTheFamilys() {
    assertThat(mismatch("tent", "s=1:2", L, R)).contains("'tent', not fold");
    assertThat(mismatch("fold", "mu=1", L, R)).contains("missing parameter s");
    assertThat(mismatch("fold", "s=1 t=1", L, R)).contains("'t'");
  }

  @Test
  void aPieceThatStandsForTwoHidesTheirBorder() {
    Certificate.Piece both = piece(List.of(), "2 1", "-2 1");
    Judgement chaos = new Judgement.Chaos("");

    FamilyCheck.Comparison merged = FamilyCheck.compare(certificate("fold", "s=1:2", both), FOLD);

    assertThat(merged.mismatch()).isEmpty();
    assertThat(merged.carryOver(chaos)).isInstanceOf(Judgement.Exponent.class);
    assertThat(FamilyCheck.compare(certificate("fold", "s=1:2", both, R), FOLD).carryOver(chaos))
        .isEqualTo(chaos);
  }

  @Test
  void theMiddleOfAScaleStandsForARangeOfOneSign() {
    assertThat(FamilyCheck.compare(certificate("fold", "s=1:2 mu=0.5:1.5", L, R), FOLD))
        .isEqualTo(
            new FamilyCheck.Comparison(
                Optional.empty(), Optional.of(new Scale("mu", Rational.ONE)), false));
    assertThat(mismatch("fold", "s=1:2 mu=0:2", L, R)).contains("maps");
    assertThat(mismatch("fold", "s=1:2 mu=-1:3", L, R)).contains("maps");
  }
}
