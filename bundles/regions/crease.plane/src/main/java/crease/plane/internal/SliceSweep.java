package crease.plane.internal;

import crease.base.BadInputException;
import crease.base.Supervisor;
import crease.charts.HouseStyle;
import crease.figure.Legend;
import crease.jobs.Request;
import crease.model.ParameterBox;
import crease.options.Options;
import crease.proof.ProofOptions;
import crease.sweep.Canvas;
import crease.sweep.Colouring;
import crease.sweep.Grid;
import crease.sweep.Measure;
import crease.sweep.Readings;
import crease.sweep.Run;
import crease.sweep.Sweep;
import crease.sweep.SweepTable;
import crease.sweep.Sweeps;
import crease.workbench.Exhibit;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A measure over a slice, in one colouring: all that a picture of the plane depends on.
 *
 * @param quick whether its settings give only a first picture, for the method {@code auto} to fill
 */
record SliceSweep(
    Sweeps sweeps,
    ParameterSlice slice,
    Measure measure,
    Map<String, String> settings,
    Colouring colouring,
    Request request,
    boolean quick) {
  private static final MathContext SHOWN = new MathContext(4, RoundingMode.DOWN);

  /**
   * The sweep for the user's choices.
   *
   * @throws BadInputException if the measure refuses the family or its settings
   */
  static SliceSweep of(Sweeps sweeps, ParameterSlice slice, Measure measure, Choices choices) {
    Optional<Map<String, String>> quick = choices.quickSettings(measure);
    Map<String, String> settings = quick.orElseGet(() -> choices.settings(measure));
    Sweep coarse = sweeps.of(slice.family(), slice.grid(0), measure.name(), settings);
    Colouring colouring = choices.colouring(measure, coarse.meter().colourings());
    return new SliceSweep(
        sweeps, slice, measure, settings, colouring, coarse.request(), quick.isPresent());
  }

  /** The same with the method {@code auto}. */
  SliceSweep thorough() {
    Map<String, String> auto = new TreeMap<>(settings);
    auto.put(Choices.METHOD, ProofOptions.AUTO);
    Sweep coarse = sweeps.of(slice.family(), slice.grid(0), measure.name(), auto);
    Colouring same =
        coarse.meter().colourings().stream()
            .filter(offered -> offered.name().equals(colouring.name()))
            .findFirst()
            .orElse(colouring);
    return new SliceSweep(sweeps, slice, measure, auto, same, coarse.request(), false);
  }

  /** Whether another gives the same pictures and commands. */
  boolean isLike(SliceSweep other) {
    return slice.equals(other.slice)
        && measure.equals(other.measure)
        && request.equals(other.request)
        && quick == other.quick
        && colouring.name().equals(other.colouring.name());
  }

  List<String> colourings() {
    return sweep(slice.grid(0)).meter().colourings().stream().map(Colouring::name).toList();
  }

  /** The sweep of a grid, with every column. */
  Sweep sweep(Grid grid) {
    return sweeps.of(slice.family(), grid, measure.name(), settings);
  }

  /** The sweep of a grid, with only the columns that the colouring reads. */
  Sweep coloured(Grid grid) {
    return sweep(grid).keeping(colouring.columns());
  }

  /** A clear canvas for a grid. */
  Canvas canvas(Grid grid) {
    return new Canvas(grid, colouring, slice.viewport().across().name());
  }

  /** The legend's words for one exact point, which is measured anew. */
  String reading(ParameterBox point) {
    Sweep sweep = coloured(slice.grid(point));
    Readings readings = new Readings(new Run(sweep.grid(), 0, 1), sweep.columns());
    sweep.meter().measure(readings);
    double[] values =
        colouring.columns().stream().mapToDouble(c -> readings.values(c)[0]).toArray();
    Legend legend = colouring.legend();
    if (legend.ramp().isPresent() && Double.isFinite(values[0])) {
      return HouseStyle.plain(legend.ramp().get()) + " ≈ " + new BigDecimal(values[0], SHOWN);
    }
    int outcome = readings.outcomes()[0];
    int shade = colouring.rule().shade(outcome, values);
    return shade < 0
        ? sweep.meter().outcome().text(outcome)
        : HouseStyle.plain(legend.shades().get(shade).label());
  }

  /**
   * A picture for export, with its table and the command that reproduces it.
   *
   * @param level that of the picture
   * @param tabled that of the table, which is computed anew and so may be coarser
   */
  Exhibit exhibit(int level, int tabled, Exhibit.Figure figure) {
    Grid grid = slice.grid(level);
    List<String> words = new ArrayList<>(List.of("sweep"));
    words.addAll(slice.familyWords());
    grid.axes().forEach(axis -> words.add(axis.toString()));
    words.addAll(List.of("--measure", measure.name()));
    words.addAll(Options.read(settings, measure.options()).words(measure.options()));
    words.addAll(
        List.of("--colour", colouring.name(), "--across", slice.viewport().across().name()));
    words.addAll(List.of("--plot", "plane.pdf"));
    Exhibit.Data table = new Exhibit.Data("csv", out -> writeTable(slice.grid(tabled), out));
    return new Exhibit("plane", words, Optional.of(figure), Optional.of(table));
  }

  private void writeTable(Grid grid, OutputStream out) throws IOException {
    Sweep sweep = sweep(grid);
    SweepTable table = new SweepTable(sweep, out);
    Supervisor window = Supervisor.current();
    sweep.evaluate(window.workers(), window::progress, table::write);
    table.flush();
  }
}
