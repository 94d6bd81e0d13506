package crease.sweep.internal;

import crease.analysis.Analysis;
import crease.analysis.AnalysisOptions;
import crease.analysis.Call;
import crease.analysis.Front;
import crease.analysis.MapChoice;
import crease.base.BadInputException;
import crease.base.Interruption;
import crease.base.PlugIns;
import crease.base.Services;
import crease.figure.Legend;
import crease.figure.Shade;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.options.Option;
import crease.options.Options;
import crease.sweep.Colouring;
import crease.sweep.Column;
import crease.sweep.Measure;
import crease.sweep.Meter;
import crease.sweep.Readings;
import crease.sweep.Setting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An analysis as a measure: at each point, the numbers that its command gives. */
record AnalysisMeasure(Analysis analysis, Services services) implements Measure {
  private static final Column STATUS = new Column("status", List.of("done", "error"));
  private static final byte DONE = 0;
  private static final byte ERROR = 1;

  /** The cost of an analysis is unknown, so tiles are short and an interruption loses little. */
  private static final int LONGEST_RUN = 64;

  @Override
  public String name() {
    return analysis.name();
  }

  @Override
  public String description() {
    return analysis.description().replaceFirst("\\.$", "");
  }

  @Override
  public List<Option<?>> options() {
    // Every point would write its evidence over that of the last.
    return new AnalysisOptions(analysis, services.defaults())
        .inputs().stream().filter(option -> !option.name().equals("certificate")).toList();
  }

  @Deprecated
  @Override
  public List<Setting> settings() {
    return Setting.of(options());
  }

  @Override
  public Meter meter(MapFamily family, Map<String, String> settings) {
    List<Option<?>> declared = options();
    return new AnalysisMeter(
        analysis,
        family,
        Options.read(settings, declared).withPresets(declared),
        Front.silent(services));
  }

  private record AnalysisMeter(Analysis analysis, MapFamily family, Options options, Front front)
      implements Meter {
    @Override
    public Column outcome() {
      return STATUS;
    }

    @Override
    public List<Column> columns() {
      return analysis.numbers().stream().map(Column::ofNumbers).toList();
    }

    @Override
    public List<Colouring> colourings() {
      return analysis.numbers().stream().map(this::ramp).toList();
    }

    @Override
    public int longestRun() {
      return LONGEST_RUN;
    }

    @Override
    public void measure(Readings readings) {
      for (int index = 0; index < readings.run().length(); index++) {
        Interruption.check();
        Optional<Map<String, Object>> fields = fieldsAt(readings.run().point(index));
        readings.outcomes()[index] = fields.isPresent() ? DONE : ERROR;
        for (Column column : readings.columns()) {
          if (fields.orElse(Map.of()).get(column.name()) instanceof Number number) {
            readings.values(column.name())[index] = number.doubleValue();
          }
        }
      }
    }

    /** Empty where the analysis refuses the map. */
    private Optional<Map<String, Object>> fieldsAt(ParameterBox point) {
      try {
        Call call = new Call(MapChoice.of(family, point), options, front);
        return Optional.of(PlugIns.ask(analysis, () -> analysis.run(call)).fields());
      } catch (BadInputException e) {
        return Optional.empty();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /**
     * Colours one number on a ramp. The title is the analysis's description, which alone says
     * whether its numbers are estimates.
     */
    private Colouring ramp(String number) {
      List<Shade> shades =
          List.of(new Shade("no value", Shade.WHITE), new Shade("refused", Shade.GREY));
      return new Colouring(
          number,
          analysis.description().replaceFirst("\\.$", ""),
          new Legend(shades, Optional.of(number)),
          List.of(number),
          (outcome, values) -> outcome);
    }
  }
}
