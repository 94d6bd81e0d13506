package crease.plane.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.cover.Covering;
import crease.cover.CoveringTable;
import crease.cover.Fate;
import crease.cover.Part;
import crease.exact.Rational;
import crease.maps.internal.NormalFormFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.workbench.Exhibit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BoxTableTest {
  private final MapFamily family = new NormalFormFamily();
  private final ParameterBox box = ParameterBox.of(family, family.example());

  @Test
  void onlyTheBoxesThatWereCheckedAreExported() throws IOException {
    Part proved = new Part(box, Fate.PROVED, Optional.of(Rational.of(2)));
    List<Part> folder =
        new ArrayList<>(List.of(proved, new Part(box, Fate.PERIODIC, Optional.empty())));
    Covering checked = new Covering("bcnf", box, Rational.ONE, 1, Map.of(), Optional.empty());
    CoveringTable.Parts parts =
        BoxTable.asChecked(List.of(checked), (claim, action) -> folder.forEach(action));
    Exhibit.Source table = BoxTable.of(new CoveringTable(box, List.of("chaos"), parts)).source();

    ByteArrayOutputStream out = new ByteArrayOutputStream();
    table.write(out);
    assertThat(out.toString(StandardCharsets.UTF_8).lines())
        .containsExactly(
            "tauL,deltaL,tauR,deltaR,mu,claim,rate,period,format",
            "1.35,0.2,-1.4,2,1,chaos,2,,crease-boxes-2");

    folder.add(proved);
    assertThatThrownBy(() -> table.write(out))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("changed since its check");
  }

  @Test
  void nearlyAllIsNotCalledAll() {
    assertThat(BoxTable.summary(Rational.parse("0.99999"), 7))
        .isEqualTo("99.9% is proved, in 7 boxes");
  }
}
