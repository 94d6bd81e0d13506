package crease.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.exact.Rational;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterBoxTest {
  private record Family(String name, String description, List<Parameter> parameters)
      implements MapFamily {
    @Override
    public PiecewiseMap at(ParameterBox point) {
      Rational tau = point.value("tau");
      Rational delta = point.value("delta");
      return new NormalForm(tau, delta, tau.negate(), delta, point.value("mu")).map();
    }
  }

  private static final MapFamily FAMILY =
      new Family(
          "fold",
          "",
          List.of(
              Parameter.required("tau", ""),
              Parameter.required("delta", ""),
              Parameter.withPreset("mu", "", Rational.ONE)));

  private static ParameterBox box(String words) {
    return ParameterBox.parse(FAMILY, List.of(words.split(" ")));
  }

  @Test
  void takesTheOrderAndThePresetsOfTheFamily() {
    assertThat(box("delta=1/5 tau=2")).hasToString("tau=2 delta=0.2 mu=1");
  }

  @ParameterizedTest
  @CsvSource({
    "tau=1, add delta=VALUE",
    "mu=1, 'missing parameters tau, delta'",
    "tau=1 delta=1 tau=1, tau is repeated",
    "tau=1 detla=1, did you mean delta?"
  })
  void namesAMissingRepeatedOrUnknownParameter(String words, String message) {
    assertThatThrownBy(() -> box(words))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void hasCornersAndACentre() {
    ParameterBox box = box("tau=1:2 delta=3 mu=4:5");
    assertThat(box.centre()).isEqualTo(box("tau=1.5 delta=3 mu=4.5"));
    assertThat(box.corners())
        .containsExactlyInAnyOrder(
            box("tau=1 delta=3 mu=4"),
            box("tau=1 delta=3 mu=5"),
            box("tau=2 delta=3 mu=4"),
            box("tau=2 delta=3 mu=5"));
  }

  @Test
  void aRangeIsNeverTakenForAPoint() {
    ParameterBox box = box("tau=1:2 delta=3");
    assertThatThrownBy(() -> box.value("tau")).hasMessageContaining("tau=1:2 is a range");
    assertThatThrownBy(() -> FAMILY.enclose(box)).hasMessageContaining("takes single values");
  }
}
