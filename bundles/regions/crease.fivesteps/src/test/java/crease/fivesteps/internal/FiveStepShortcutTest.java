package crease.fivesteps.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.maps.internal.LoziFamily;
import crease.maps.internal.NormalFormFamily;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.proof.ConeOutcome;
import crease.proof.ConeStrategy;
import crease.proof.Findings;
import crease.proof.MatrixGraph;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Prover;
import crease.proof.TrapOutcome;
import crease.proof.TrapSearch;
import crease.proof.TrappingStrategy;
import crease.sweep.Column;
import crease.sweep.Grid;
import crease.sweep.Readings;
import crease.sweep.Run;
import crease.sweep.Shortcut;
import crease.verifier.internal.PaperProver;
import crease.verifier.internal.Verifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FiveStepShortcutTest {
  private static final MapFamily BCNF = new NormalFormFamily();
  private static final ProofOptions INDUCED = ProofOptions.defaults().withMethod("induced");
  private static final String SLICE = "tauL=0.1:2:9 deltaL=0.2 tauR=-3:3:13 deltaR=2";
  private static final Set<String> FIGURES =
      Set.of("coneFrom", "coneTo", "expansion", "exponentBound");

  /** A family that takes the normal form's name and parameters, but halves tauL. */
  private static final class Impostor implements MapFamily {
    @Override
    public String name() {
      return BCNF.name();
    }

    @Override
    public String description() {
      return BCNF.description();
    }

    @Override
    public List<Parameter> parameters() {
      return BCNF.parameters();
    }

    @Override
    public PiecewiseMap at(ParameterBox point) {
      return BCNF.at(point.with("tauL", Interval.of(point.value("tauL").over(Rational.of(2)))));
    }
  }

  /** A method that never applies. The paper's has the rank 100. */
  private record IdleMethod(String name, int rank) implements TrappingStrategy {
    @Override
    public String description() {
      return "Never applies";
    }

    @Override
    public List<String> defaultCones() {
      return List.of("fixed-points");
    }

    @Override
    public TrapSearch search(MapEnclosure maps, ProofOptions options) {
      return TrapSearch.once(new TrapOutcome.NotApplicable("it never does"));
    }
  }

  private record IdleCone(String name, int rank) implements ConeStrategy {
    @Override
    public String description() {
      return "Never finds a cone";
    }

    @Override
    public ConeOutcome propose(MatrixGraph graph, ProofOptions options) {
      return new ConeOutcome.Hopeless("it never does", Findings.NONE);
    }
  }

  private Prover prover = PaperProver.with();

  /** Holds every answer to the prover's, and gives the outcomes. */
  private List<Byte> sweep(MapFamily family, ProofOptions options, String words) {
    Grid grid = Grid.parse(family, List.of(words.split(" ", -1)));
    List<Column> columns =
        prover.fieldNames(INDUCED).stream()
            .filter(name -> !Set.of("verdict", "reason").contains(name))
            .map(
                name ->
                    Set.of("method", "cone").contains(name)
                        ? new Column(name, List.of("other", "induced", "fixed-points"))
                        : Column.ofNumbers(name))
            .toList();
    Readings readings = new Readings(new Run(grid, 0, (int) grid.points()), columns);
    new FiveStepShortcut(prover).answer(family, options, readings);
    List<Byte> outcomes = new ArrayList<>();
    for (int i = 0; i < grid.points(); i++) {
      outcomes.add(readings.outcomes()[i]);
      if (outcomes.get(i) != Readings.OPEN) {
        compare(readings, i, prover.prove(Problem.of(family, grid.point(i)), options));
      }
    }
    return outcomes;
  }

  private static void compare(Readings readings, int i, ProofResult result) {
    assertThat(List.of("chaos", "undecided", "not-applicable").get(readings.outcomes()[i]))
        .as("%s", result.problem())
        .isEqualTo(result.verdict().toString());
    Map<String, Object> fields = result.fields();
    for (Column column : readings.columns()) {
      double value = readings.values(column.name())[i];
      Object exact = fields.get(column.name());
      String where = column.name() + " of " + result.problem();
      if (exact instanceof BigDecimal number && FIGURES.contains(column.name())) {
        double expected = number.doubleValue();
        double lastPlace = column.name().equals("exponentBound") ? 1e-8 : 0;
        assertThat(value)
            .as(where)
            .isCloseTo(
                expected, within((ProofNumbers.ACCURACY + lastPlace) * Math.max(1, expected)));
        if (column.name().startsWith("exp")) {
          assertThat(new BigDecimal(column.text(value))).as(where).isLessThanOrEqualTo(number);
        }
      } else {
        assertThat(column.text(value)).as(where).isEqualTo(exact == null ? "" : exact.toString());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SLICE,
        "tauL=1.35 deltaL=0.2 tauR=-2.001:-1.9995:151 deltaR=2",
        "tauL=1.35 deltaL=0.01:0.9:9 tauR=-1.4 deltaR=0.3:4:9",
        "tauL=-3:2.9:12 deltaL=2 tauR=0.1:2:6 deltaR=0.2 mu=-0.3",
        "tauL=1.35 deltaL=0.2 tauR=-1.4:1:7 deltaR=2 mu=1e-9:50:2"
      })
  void answersEveryPointAsTheProverDoes(String grid) {
    assertThat(sweep(BCNF, INDUCED, grid))
        .contains(Shortcut.CHAOS, Shortcut.UNDECIDED)
        .doesNotContain(Readings.OPEN);
  }

  @Test
  void agreesOnEitherSideOfTheAssumptions() {
    assertThat(
            sweep(
                BCNF,
                INDUCED,
                "tauL=-1.3:1.3:3 deltaL=-0.2:0.2:3 tauR=-1.4:1.4:3 deltaR=-2:2:3 mu=-1:1:3"))
        .contains(Shortcut.CHAOS, Shortcut.NOT_APPLICABLE);
  }

  @Test
  void keepsToTheBudgets() {
    ProofOptions tight = INDUCED.withBudget("max-p", 3).withBudget("max-q", 1);
    assertThat(sweep(BCNF, tight, SLICE)).isNotEqualTo(sweep(BCNF, INDUCED, SLICE));
  }

  @Test
  void servesTheLoziMap() {
    assertThat(sweep(new LoziFamily(), INDUCED, "a=1.1:2.1:6 b=-0.9:0.3:6"))
        .contains(Shortcut.UNDECIDED, Shortcut.NOT_APPLICABLE)
        .doesNotContain(Readings.OPEN);
  }

  @Test
  void takesNoFamilyByItsName() {
    assertThat(sweep(new Impostor(), INDUCED, "tauL=0:4:9 deltaL=0.2 tauR=-3:3:7 deltaR=2"))
        .containsOnly(Shortcut.CHAOS, Shortcut.UNDECIDED, Shortcut.NOT_APPLICABLE);
  }

  @Test
  void takesNoMethodByItsName() {
    prover = Verifier.of(List.of(new IdleMethod("induced", 200)), prover.cones());
    assertThat(sweep(BCNF, INDUCED, SLICE)).containsOnly(Readings.OPEN);
  }

  @Test
  void takesNoConeStrategyByItsName() {
    prover = Verifier.of(prover.methods(), List.of(new IdleCone("fixed-points", 100)));
    assertThat(sweep(BCNF, INDUCED, SLICE)).containsOnly(Readings.OPEN);
  }

  @Test
  void givesOnlyProofsUnderAuto() {
    assertThat(sweep(BCNF, ProofOptions.defaults(), SLICE))
        .containsOnly(Shortcut.CHAOS, Readings.OPEN);
  }

  @Test
  void standsAsideWhenTheProverWouldDoOtherwise() {
    assertThat(sweep(BCNF, INDUCED.withCone("cone-field"), SLICE)).containsOnly(Readings.OPEN);
    assertThat(sweep(BCNF, ProofOptions.defaults().withCertificate(), SLICE))
        .containsOnly(Readings.OPEN);
    prover = PaperProver.with(new IdleMethod("earlier", 1));
    assertThat(sweep(BCNF, ProofOptions.defaults(), SLICE)).containsOnly(Readings.OPEN);
    assertThat(sweep(BCNF, INDUCED.withMethod("earlier"), SLICE)).containsOnly(Readings.OPEN);
  }
}
