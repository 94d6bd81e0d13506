package crease.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceTest {
  private static final Path HERE = Path.of("/here");

  @ParameterizedTest
  @CsvSource({
    "run, /here/run, false",
    "tauL=0:2/run, /here/tauL=0:2/run, false",
    "./hdfs:/run, /here/./hdfs:/run, false",
    "file:///there/my%20run, /there/my run, false",
    "hdfs://name:8020/run, hdfs://name:8020/run, true",
    "hdfs:///run, hdfs:///run, true",
    "s3a://bucket/run/, s3a://bucket/run/, true"
  })
  void aPathIsResolvedAndAUriIsKept(String word, String text, boolean uri) {
    Place place = Place.of(word, HERE);
    assertThat(place.text()).isEqualTo(text);
    assertThat(place.path().isEmpty()).isEqualTo(uri);
    assertThat(place.name()).endsWith("run").doesNotContain("/");
  }

  @Test
  void aFileUriWithAHostIsRefused() {
    assertThatThrownBy(() -> Place.of("file://there/run", HERE))
        .isInstanceOf(BadInputException.class);
  }
}
