package crease.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointTableTest {
  @TempDir Path folder;

  private String read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("curve.csv"), text);
    return PointTable.read(file).lines(List.of("tauL"), List.of("b")).stream()
        .map(line -> line.stream().map(Row::cells).toList())
        .toList()
        .toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,-2\n3,0.25\n",
        "\uFEFFtauL,b\r\n1.5,-2\r\n3,0.25",
        "tauL,b\r\r\n1.5,-2\r\r\n3,0.25\r\r\n",
        "b,note,τ_L\n-2,\"x, y\",1.5\n0.25,,3\n",
        "b,other\n-2,1.5\n0.25,3\n",
        ",tauL,b\n0,1.5,-2\n1,3,0.25\n",
        "A curve from a paper\n\nx;y\n1,5;−2\n3;0,25\n\n",
        "1,5\t-2\n3\t0,25\n",
        "# b tauL\n  -2   1.5\n# a remark\n0.25   3\n",
        "\"1.5\", \"-2\"\n3 , 0.25\n"
      })
  void readsTwoPointsHoweverTheyWereSaved(String text) throws IOException {
    assertThat(read(text)).isEqualTo("[[[1.5, -2], [3, 0.25]]]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2\n3,4\n\n5,6\n",
        "1,2\n3,4\nNaN,NaN\n5,6\n",
        "1,2\n3,4\n4,#N/A\n,\n5,6\n",
        "tauL,b\n1,2\n3,4\ntauL,b\n5,6\n",
        "tauL,b,curve\n1,2,1\n3,4,1\n5,6,2\n"
      })
  void breaksTheLine(String text) throws IOException {
    assertThat(read(text)).isEqualTo("[[[1, 2], [3, 4]], [[5, 6]]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tauL,b/              | no row of two numbers
          1,2,3/4,5,6          | name the two tauL and b
          tauL,b/1,5,2,5       | line 2: 4 numbers
          tauL,b/1,2/1,5,2,5   | line 3: more numbers than columns
          1,2/3,four           | line 2: 'four' is no number
          1,2.x/3,4/5,6        | line 1: '2.x' is no number
          0,5;1/1.234;2        | line 2: '1.234' is ambiguous
          """)
  void namesTheFault(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
