package crease.stable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.certificate.stable.Evidence;
import crease.certificate.stable.StableCertificate;
import crease.certificate.stable.StableJson;
import crease.mapfile.FormulaFamily;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.proof.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StableSearchTest {
  /**
   * The logistic map's fixed point is stable up to r = 3, and its 2-cycle from there to 1 + sqrt 6
   * = 3.4495. The third map turns by a right angle and shrinks by r, in very unequal units.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x' = r*x*(1 - x)                                | r=2.4:2.6     | 0.6        | true
      x' = r*x*(1 - x)                                | r=2.99:3.001  | 0.66       | false
      x' = r*x*(1 - x)                                | r=3.3:3.31    | 0.48;0.82  | true
      x' = r*x*(1 - x)                                | r=3.449:3.45  | 0.44;0.85  | false
      x' = r*x*(1 - x)                                | r=2.5         | 0.59;0.61  | false
      x' = 1e6*r*y + 1; y' = -1e-6*r*x; z' = z/2 + x  | r=0.7:0.72    | 1,0,1      | true
      x' = 1e6*r*y + 1; y' = -1e-6*r*x; z' = z/2 + x  | r=1           | 1,0,1      | false
      x' = abs(x)/2 + r                               | r=-0.01:1     | 1          | false
      """)
  void justWhatIsTrueIsProved(String formulas, String range, String points, boolean proved) {
    MapFamily family = new FormulaFamily("test", "", formulas);
    List<double[]> guess =
        Stream.of(points.split(";"))
            .map(point -> Stream.of(point.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    double[] units = Arrays.copyOf(new double[] {1, 1e-6, 1}, family.variables().size());
    Problem problem = Problem.of(family, ParameterBox.parse(family, List.of(range)));
    assertThat(StableSearch.prove(problem, guess, units) instanceof StableSearch.Found)
        .isEqualTo(proved);
  }

  /** The fixed point of x' = 1 - x/2, y' = x/4 is (2/3, 1/6). */
  @Test
  void aFamilyOfPiecesIsProvedAtAPoint() {
    MapFamily written = new FormulaFamily("test", "", "x' = 1 - abs(x)/2; y' = x/4");
    MapFamily pieces =
        new MapFamily() {
          @Override
          public String name() {
            return "pieces";
          }

          @Override
          public String description() {
            return "";
          }

          @Override
          public List<Parameter> parameters() {
            return List.of();
          }

          @Override
          public PiecewiseMap at(ParameterBox point) {
            return written.at(point);
          }
        };
    StableSearch.Outcome outcome =
        StableSearch.prove(
            Problem.of(pieces, new ParameterBox(Map.of())),
            List.of(new double[] {1, 0}),
            new double[] {1, 1});
    StableCertificate found = ((StableSearch.Found) outcome).certificate();
    assertThat(((Evidence.Ring) found.evidence()).ellipsoids().get(0).centre().doubles())
        .containsExactly(new double[] {2.0 / 3, 1.0 / 6}, within(1e-14));
    assertThat(StableJson.read(StableJson.line(found))).isEqualTo(found);
  }
}
