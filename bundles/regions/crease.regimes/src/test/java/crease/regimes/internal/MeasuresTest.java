package crease.regimes.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.base.BadInputException;
import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.figure.Shade;
import crease.maps.internal.NormalFormFamily;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.model.formula.Equations;
import crease.sweep.Colouring;
import crease.sweep.Column;
import crease.sweep.Grid;
import crease.sweep.Meter;
import crease.sweep.Readings;
import crease.sweep.Run;
import crease.sweep.Shortcut;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasuresTest {
  private static final MapFamily BCNF = new NormalFormFamily();

  /** The same maps, from a family that does not say what they are. */
  private record Opaque(String name, String description, List<Parameter> parameters)
      implements MapFamily {
    @Override
    public PiecewiseMap at(ParameterBox point) {
      if (point.value("tauR").equals(Rational.of(5))) {
        throw new BadInputException("no map here");
      }
      return BCNF.at(point);
    }
  }

  private record Fixed(
      String name, String description, List<Parameter> parameters, PiecewiseMap map)
      implements MapFamily {
    @Override
    public PiecewiseMap at(ParameterBox point) {
      return map;
    }
  }

  /** Formulas in the parameter a. */
  record Written(String name, String description, Optional<Equations> equations)
      implements MapFamily {
    Written(String text) {
      this("written", "", Optional.of(Equations.parse(text)));
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.required("a", ""));
    }

    @Override
    public PiecewiseMap at(ParameterBox point) {
      throw new BadInputException("no planar pieces");
    }
  }

  private static final MapFamily OPAQUE = new Opaque("opaque", "", BCNF.parameters());

  @ParameterizedTest
  @CsvSource({
    "tauL=1.35 deltaL=0.2 tauR=-0.7 deltaR=2, '0,0', stable-cycle, 5",
    "tauL=1.35 deltaL=0.2 tauR=-0.7 deltaR=2 mu=1e-300, '0,0', stable-cycle, 5",
    "tauL=1.1 deltaL=0.4 tauR=0.4 deltaR=2, '0,0', stable-cycle, 6",
    "tauL=1.35 deltaL=0.2 tauR=-1.4 deltaR=2, '0,0', positive-exponent, NaN",
    "tauL=3 deltaL=0.2 tauR=-3 deltaR=2, '0,0', diverged, NaN",
    "tauL=sqrt(1.82) deltaL=0.2 tauR=-0.7 deltaR=2, '0,0', stable-cycle, 5",
    // Rounding drops this orbit on the fixed point -1, whose multiplier is 2.
    "tauL=2 deltaL=0 tauR=-2 deltaR=0, '0.1,0', positive-exponent, NaN",
    // The fixed point 2 attracts, though not this orbit.
    "tauL=2 deltaL=0 tauR=0.5 deltaR=0, '-5,0', stable-cycle, 1",
    // In doubles the multiplier of the fixed point is -1 in both; only the first is stable.
    "tauL=0.5 deltaL=0 tauR=-0.99999999999999999999 deltaR=0, '0.3,0', stable-cycle, 1",
    "tauL=2 deltaL=0 tauR=-1 deltaR=0, '0.3,0', negative-exponent, NaN"
  })
  void findsTheRegime(String point, String from, String regime, double period) {
    Meter meter = regime(BCNF, Map.of("from", from));
    Readings readings = read(meter, point, meter.columns());
    assertThat(meter.outcome().text(readings.outcomes()[0])).isEqualTo(regime);
    assertThat(readings.values("period")).containsExactly(period);
  }

  /** Only a piecewise-linear map has proved cycles. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x' = a*x*(1 - x) @ 3.2 @ estimated-cycle @ 2",
        "x' = a*x*(1 - x) @ 4 @ positive-exponent @ NaN",
        "x' = a*x*(1 - x) @ 5 @ diverged @ NaN",
        "x' = log(x) - a @ 1 @ undefined @ NaN",
        "x' = mod(x/2 + a, 1) @ 3/4 @ stable-cycle @ 2",
        "x' = cos(a)*abs(x) + 1; y' = x; z' = y + z/2 @ sqrt(2) @ stable-cycle @ 1",
        // Orbits tend to 1 from below, but 1 is sent to 0.
        "x' = mod(x/2 + a, 1) @ 1/2 @ negative-exponent @ NaN"
      })
  void findsTheRegimeOfFormulas(String row) {
    String[] parts = row.split(" @ ", -1);
    MapFamily family = new Written(parts[0]);
    Meter meter = regime(family, Map.of("steps", "500"));
    Run run = new Run(Grid.parse(family, List.of("a=" + parts[1])), 0, 1);
    Readings readings = new Readings(run, meter.columns());

    meter.measure(readings);

    assertThat(meter.outcome().text(readings.outcomes()[0])).isEqualTo(parts[2]);
    assertThat(readings.values("period")).containsExactly(Double.parseDouble(parts[3]));
  }

  /** The map x' = x + 1 below p - 3/2, and 0 above, has one cycle: 0, 1, ..., p - 1. */
  @ParameterizedTest
  @CsvSource({"30, true", "31, false"})
  void namesPeriodsUpToThirty(int period, boolean named) {
    HalfPlane below = HalfPlane.of(-2, 0, 2L * period - 3);
    PiecewiseMap map =
        new PiecewiseMap(
            List.of(
                new Piece(
                    "A", List.of(below), AffineMap.of(Matrix.of(1, 0, 0, 0), Vector.of(1, 0))),
                new Piece(
                    "B",
                    List.of(below.opposite()),
                    AffineMap.of(Matrix.of(0, 0, 0, 0), Vector.of(0, 0)))));
    Meter meter = regime(new Fixed("fixed", "", BCNF.parameters(), map), Map.of("steps", "100"));

    Readings readings = read(meter, "tauL=0 deltaL=0 tauR=0 deltaR=0", meter.columns());

    assertThat(readings.values("period")).containsExactly(named ? period : Double.NaN);
    assertThat(readings.outcomes())
        .containsExactly((named ? Regime.CYCLE : Regime.NEGATIVE).code());
  }

  /** An elliptic fixed point has the exponent 0 all around it. */
  @Test
  void noiseAroundZeroIsNoPositiveExponent() {
    Meter meter = regime(BCNF, Map.of("from", "0.55,-0.5"));
    Readings readings = read(meter, "tauL=0 deltaL=1 tauR=0.01:0.2:20 deltaR=1", meter.columns());
    assertThat(Arrays.stream(readings.values("exponent1")).max().orElseThrow()).isPositive();
    assertThat(readings.outcomes()).containsOnly(Regime.NEGATIVE.code());
  }

  @Test
  void resultsDependNeitherOnHowAFamilyIsWrittenNorOnTheColumnsWanted() {
    String grid = "tauL=0:2:7 tauR=-3:1:9 deltaL=0.2 deltaR=2 mu=-3:6:4";
    Map<String, String> settings = Map.of("steps", "500", "from", "0.1,-0.3");
    Meter meter = regime(BCNF, settings);
    Readings direct = read(meter, grid, meter.columns());
    Readings built = read(regime(OPAQUE, settings), grid, meter.columns());
    assertThat(direct.outcomes())
        .contains(Regime.CYCLE.code(), Regime.POSITIVE.code(), Regime.DIVERGED.code())
        .isEqualTo(built.outcomes())
        .isEqualTo(read(meter, grid, List.of()).outcomes());
    for (Column column : meter.columns()) {
      assertThat(direct.values(column.name())).isEqualTo(built.values(column.name()));
    }
  }

  @Test
  void anExponentIsGivenOnlyForABoundedOrbit() {
    Meter meter = new LyapunovMeasure().meter(OPAQUE, Map.of("steps", "7"));
    Readings readings = read(meter, "tauL=1.5 deltaL=0 tauR=-1.5:5:3 deltaR=0", meter.columns());
    assertThat(IntStream.range(0, 3).mapToObj(i -> meter.outcome().text(readings.outcomes()[i])))
        .containsExactly("bounded", "diverged", "error");
    assertThat(readings.values("exponent1")[0]).isCloseTo(Math.log(1.5), within(1e-12));
    assertThat(readings.values("exponent2"))
        .containsExactly(Double.NEGATIVE_INFINITY, Double.NaN, Double.NaN);
  }

  @Test
  void eachRegimeAndEachPeriodHasAShadeOfItsOwn() {
    Colouring colouring = RegimeColouring.of(Optional.of(Column.ofNumbers("verdict")));
    List<Shade> shades = colouring.legend().shades();
    assertThat(shades).extracting(Shade::rgb).doesNotHaveDuplicates();
    assertThat(label(colouring, Regime.CYCLE, 30, Shortcut.UNDECIDED)).isEqualTo("period 30");
    assertThat(label(colouring, Regime.ESTIMATED_CYCLE, 30, Shortcut.UNDECIDED))
        .isEqualTo("estimated period 30");
    assertThat(label(colouring, Regime.UNDEFINED, Double.NaN, Shortcut.UNDECIDED))
        .contains("domain");
    assertThat(label(colouring, Regime.POSITIVE, Double.NaN, Shortcut.UNDECIDED)).contains("λ > 0");
    assertThat(label(colouring, Regime.DIVERGED, Double.NaN, Shortcut.UNDECIDED))
        .contains("diverged");
    assertThat(label(colouring, Regime.POSITIVE, Double.NaN, Shortcut.CHAOS))
        .isEqualTo("chaos, proved");
  }

  private static String label(Colouring colouring, Regime regime, double... values) {
    return colouring.legend().shades().get(colouring.rule().shade(regime.code(), values)).label();
  }

  private static Meter regime(MapFamily family, Map<String, String> settings) {
    return new RegimeMeter(ExponentEstimator.of(family, settings), Optional.empty());
  }

  private static Readings read(Meter meter, String words, List<Column> columns) {
    Grid grid = Grid.parse(BCNF, List.of(words.split(" ", -1)));
    Readings readings = new Readings(new Run(grid, 0, (int) grid.points()), columns);
    meter.measure(readings);
    return readings;
  }
}
