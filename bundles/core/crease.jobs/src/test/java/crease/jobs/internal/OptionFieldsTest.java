package crease.jobs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.exact.Point;
import crease.exact.Rational;
import crease.jobs.Request;
import crease.proof.ProofOptions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionFieldsTest {
  @Test
  void optionsSurviveARequest() {
    Point start = Point.of(Rational.of(-1, 3), Rational.parse("1e-200"));
    ProofOptions options =
        ProofOptions.defaults().withMethod("m").withCone("c").withStart(start).withCertificate();
    Request request =
        new Request("any", OptionFields.of(options, List.of())).with(Map.of("budget.max-p", "7"));

    assertThat(OptionFields.parse(request, List.of()))
        .usingRecursiveComparison()
        .withEqualsForType(Rational::equals, Rational.class)
        .isEqualTo(options.withBudget("max-p", 7));
  }

  @ParameterizedTest
  @CsvSource({"from, '1,,2'", "from, '1,x'"})
  void aDamagedFieldIsBadInput(String name, String value) {
    Request request = new Request("any", Map.of("method", "auto", name, value));

    assertThatThrownBy(() -> OptionFields.parse(request, List.of()))
        .isInstanceOf(BadInputException.class);
  }
}
