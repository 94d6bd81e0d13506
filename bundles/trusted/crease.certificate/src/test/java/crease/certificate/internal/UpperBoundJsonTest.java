package crease.certificate.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.certificate.FormatException;
import crease.certificate.entropy.upper.UpperBound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpperBoundJsonTest {
  private static final String TEXT =
      "{\"rate\":\"1.62\",\"seams\":[{\"variable\":0,\"at\":\"0.5\"}],\"letters\":[\"-\",\"+\"],"
          + "\"windows\":[[0,0],[0,1],[1,0]],\"forbidden\":[[1,1]]}";

  @Test
  void whatIsReadIsWritten() {
    assertThat(UpperBoundJson.write(read(TEXT))).hasToString(TEXT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.62|0.9|the rate must be at least 1",
        "[\"-\",\"+\"]|[]|there must be a letter",
        "[[1,1]]|[[1,2]]|has the letter 2",
        "[[1,1]]|[[]]|from 1 to 2000 letters",
        "[[0,0],|[[0],|the same length",
        "forbidden|other|\"forbidden\" is missing"
      })
  void aFaultIsNamed(String good, String bad, String cause) {
    assertThatThrownBy(() -> read(TEXT.replace(good, bad)))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(cause);
  }

  private static UpperBound read(String text) {
    return WholeText.read(text, UpperBoundJson::read);
  }
}
