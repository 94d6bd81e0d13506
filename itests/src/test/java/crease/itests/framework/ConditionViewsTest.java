package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The views that each illustrate one condition of a certificate. */
class ConditionViewsTest {
  @RegisterExtension final Felix felix = new Felix();
  @TempDir Path folder;

  /**
   * The map (y, 1 - 1.8|x|) multiplies areas by 1.8, so half a set has 0.9 of the whole after one
   * step. A Lozi map with a = 4 is a horseshoe.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          trap --map lozi a=1.7 b=0.5 --short            | Atrapof2cells;imagesofcellsinL
          trap --map lozi a=1.69:1.71 b=0.4              | underallthemaps
          trap --map lozi a=0.5 b=0.1                    | Nocertificatewasfound
          cones --map lozi a=1.7 b=0.5 --cell 1          | coneofcell1;imageofcone;1.32169
          cut --map lozi a=1.7 b=0.5                     | Acutthatisrepaid;step0:size0.5
          cut --map x'=y;y'=1-1.8*abs(x)                 | step0:size0.5;step1:size0.
          entropy --map lozi a=4 b=0.8 --gap 1 --slab 1  | slab1;slabsthattheimagecrosses
          """)
  void theFigureSaysWhatItShows(String words, String texts) throws IOException {
    Path file = folder.resolve("figure.svg");
    felix.run("plot " + words + " --out " + file);

    assertThat(Files.readString(file).replaceAll("<[^>]*>|\\s", "")).contains(texts.split(";"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          trap --map henon                                  | only piecewise-linear maps of two
          cut --map x'=1-1.8*abs(x)                         | only piecewise-linear maps of two
          cones --map x'=y;y'=1-1.8*abs(x)                  | areas grow
          cones --map lozi a=1.7 b=0.5 --cell 4000          | --cell must be at most
          entropy --map lozi a=4 b=0.8 --gap 1 --slab 99999 | --slab must be at most
          entropy --map x'=1-3*abs(x) --gap 1 --slab 0      | only a map of two variables
          """)
  void aViewThatDoesNotApplySaysWhy(String words, String reason) {
    assertThatThrownBy(() -> felix.run("plot " + words + " --out " + folder.resolve("figure.svg")))
        .hasMessageContaining(reason);
  }
}
