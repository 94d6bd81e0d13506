package crease.proof.corollary;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.Certificate;
import crease.certificate.CertificateReader;
import crease.certificate.corollary.PlanarCells;
import crease.exact.Point;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** On the map (x, y) -> (1 - 1.5 |x|, y/2), all of whose cycles have the exponent ln 1.5. */
class SharpCycleTest {
  private static final String LN_SLOPE = "0.405465108";
  private static final String RIGHT_MAP = "['-1.5','0','1','0','0.5','0']";
  private static final String TENT =
      """
      {'format':'chaos-certificate/1','family':'tent','parameters':{},
       'pieces':[
        {'name':'L','domain':[['-1','0','0']],'maps':[['1.5','0','1','0','0.5','0']]},
        {'name':'R','domain':[['1','0','0']],'maps':[['-1.5','0','1','0','0.5','0']]}],
       'growth':'cone','rate':'1.5',
       'cells':[
        {'piece':0,'next':[0,1],'rays':[['1','1'],['1','-1']],
         'polygon':[['-0.7','-1'],['0.1','-1'],['0.1','1'],['-0.7','1']]},
        {'piece':1,'next':[0,1],'rays':[['1','1'],['1','-1']],
         'polygon':[['-0.1','-1'],['1.1','-1'],['1.1','1'],['-0.1','1']]}]}
      """;

  @Test
  void provesTheCyclesThatExist() {
    assertThat(proved(TENT, LN_SLOPE, 1).orElseThrow().points()).containsExactly(Point.of(2, 0, 5));
    assertThat(proved(TENT, LN_SLOPE, 0, 1).orElseThrow().points())
        .containsExactly(Point.of(-2, 0, 13), Point.of(10, 0, 13));
    assertThat(Corollaries.of(read(TENT)).sharpCycle()).contains("R");
  }

  /** A cycle of period 3 needs a slope above the golden ratio. */
  @Test
  void refusesAWordThatNoCycleFollows() {
    assertThat(proved(TENT, LN_SLOPE, 0, 1, 1)).isEmpty();
    assertThat(proved(TENT, LN_SLOPE, 1, 1, 0)).isEmpty();
  }

  @Test
  void refusesTheFixedPointOutsideTheRegion() {
    assertThat(proved(TENT, LN_SLOPE, 0)).isEmpty();
  }

  @Test
  void theToleranceIsAMillionth() {
    assertThat(proved(TENT, "0.405464109", 0, 1)).isPresent();
    assertThat(proved(TENT, "0.405464108", 0, 1)).isEmpty();
  }

  /** With y -> 2 y, areas grow by 3. Their bound is the mean of the exponents, not the largest. */
  @Test
  void itIsTheLargestExponentThatCounts() {
    String steep = TENT.replace("'0.5'", "'2'");
    assertThat(proved(steep, "0.549306144", 1)).isEmpty();
    assertThat(proved(steep, "0.693147180", 1)).isPresent();
  }

  @Test
  void refusesAPointWhereAnotherPieceMayAct() {
    assertThat(proved(TENT.replace("['-1','0','0']", "['-1','0','0.4']"), LN_SLOPE, 1)).isEmpty();
    assertThat(proved(TENT.replace("['-1','0','0']", "['-1','0','0.3']"), LN_SLOPE, 1)).isPresent();
  }

  @Test
  void everyMapOfABoxMustHaveTheCycleAndTheExponent() {
    assertThat(proved(alsoWith("'1',", "'1.01',"), LN_SLOPE, 1)).isPresent();
    assertThat(proved(alsoWith("'1',", "'-0.01',"), LN_SLOPE, 1)).isEmpty();
    assertThat(proved(alsoWith("-1.5", "-1.501"), LN_SLOPE, 1)).isEmpty();
  }

  private static String alsoWith(String coefficient, String other) {
    return TENT.replace(RIGHT_MAP, RIGHT_MAP + "," + RIGHT_MAP.replace(coefficient, other));
  }

  private static Optional<SharpCycle> proved(String text, String bound, Integer... word) {
    Certificate certificate = read(text);
    PlanarCells cells = new PlanarCells(certificate.pieces(), certificate.cells());
    return SharpCycle.proved(cells, word[0], List.of(word), new BigDecimal(bound));
  }

  private static Certificate read(String text) {
    return CertificateReader.read(text.replace('\'', '"'));
  }
}
