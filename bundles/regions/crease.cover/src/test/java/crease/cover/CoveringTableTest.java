package crease.cover;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Rational;
import crease.model.Assignment;
import crease.model.ParameterBox;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoveringTableTest {
  private static ParameterBox box(String words) {
    return ParameterBox.of(Stream.of(words.split(" ", -1)).map(Assignment::parse).toList());
  }

  @Test
  void cornersArePlainDecimalsThatNeverLeaveTheirBox() {
    Part thirds = new Part(box("a=-2/3:2/3 k=1/7"), Fate.PROVED, Optional.of(Rational.of(5, 3)));
    Part tiny = new Part(box("a=1e-12:3e-12 k=1/7"), Fate.PROVED, Optional.empty(), Optional.of(3));
    Part open = new Part(box("a=2/3:1 k=1/7"), Fate.OPEN, Optional.empty());

    CoveringTable table =
        new CoveringTable(
            box("a=-1:1 k=1/7"),
            Atlas.CLAIMS,
            (claim, action) ->
                (claim.equals("chaos") ? List.of(thirds, open) : List.of(tiny)).forEach(action));

    assertThat(table.columns()).containsExactly("a_low", "a_high", "k", "claim", "rate", "period");
    assertThat(table.fractional()).containsExactly(2);
    assertThat(table.rows().map(row -> String.join(",", row)))
        .containsExactly(
            "-0.66666666666666666,0.66666666666666666,1/7,chaos,1.66666666666666666,",
            "0.000000000001,0.000000000003,1/7,stable,,3");
  }
}
