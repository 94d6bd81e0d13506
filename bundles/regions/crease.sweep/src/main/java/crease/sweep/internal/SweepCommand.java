package crease.sweep.internal;

import crease.analysis.Call;
import crease.analysis.Command;
import crease.analysis.MapChoice;
import crease.analysis.Result;
import crease.analysis.Text;
import crease.base.BadInputException;
import crease.base.Place;
import crease.figure.FigureOptions;
import crease.figure.Overlay;
import crease.figure.Overlays;
import crease.model.MapFamily;
import crease.options.Option;
import crease.options.Options;
import crease.options.SharedOptions;
import crease.sweep.Grid;
import crease.sweep.Measure;
import crease.sweep.Sweep;
import crease.sweep.Sweeps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The command {@code sweep}. */
@Component
@Capability(namespace = Command.CAPABILITY, name = SweepCommand.NAME)
public final class SweepCommand implements Command {
  static final String NAME = "sweep";

  private static final Option<String> MEASURE =
      Option.text("measure", "NAME", "what to evaluate at each point").preset("proof");
  private static final Option<Place> OUT =
      Option.place(
          "out",
          "FILE.csv",
          "writes a row for each point; a name that does not end in .csv is a folder, which keeps all results for --resume");
  private static final Option<Place> RESUME =
      Option.place(
          "resume",
          "FOLDER",
          "takes the sweep from its folder, finishes it, and writes --out and --plot");

  private final Sweeps sweeps;

  @Reference(policy = ReferencePolicy.DYNAMIC)
  private volatile List<Overlay> overlays = List.of();

  @Activate
  public SweepCommand(@Reference Sweeps sweeps) {
    this.sweeps = sweeps;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Evaluates a grid of parameters, into counts, CSV or a picture.";
  }

  @Override
  public List<String> remarks() {
    return List.of(
        "tauL=0:2:501 is 501 exact values, with both ends. If a run that writes a file is stopped,"
            + " the same command resumes it.",
        "",
        "Measures:",
        Text.listing("  ", sweeps.measures()).stripTrailing());
  }

  @Override
  public List<String> examples() {
    return List.of(
        "sweep tauL=0:2:201 tauR=-3:3:601 deltaL=0.2 deltaR=2 --method induced",
        "sweep --map lozi a=1.4:2:25 b=0:0.5:21 --out lozi.csv --plot lozi.png --colour bound",
        "sweep tauL=1:1.6:61 tauR=-2 deltaL=0.2 deltaR=2 --out results",
        "sweep --resume results --out results.csv");
  }

  @Override
  public int rank() {
    return 30;
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options =
        new ArrayList<>(
            List.of(MEASURE.offering(sweeps.measures().stream().map(Measure::name).toList())));
    options.addAll(SharedOptions.of(sweeps.measures(), Measure::options, FigureOptions.ALL));
    options.addAll(ownOptions());
    options.addAll(FigureOptions.besides(options));
    return options;
  }

  @Override
  public List<String> choices(Option<?> option, MapChoice map, Options typed) {
    return option.name().equals(PlotOptions.COLOUR.name())
        ? PlotOptions.colourings(sweeps.measures(), typed.get(MEASURE), map.family(), typed)
        : option.choices();
  }

  @Override
  public Result run(Call call) throws IOException {
    Optional<Path> csv = call.find(OUT).filter(SweepCommand::isCsv).map(SweepCommand::table);
    Optional<Place> kept = call.find(OUT).filter(place -> !isCsv(place));
    List<Option<?>> taken = new ArrayList<>(ownOptions());
    taken.addAll(declaredBy(call.get(MEASURE)));
    if (namesParameters(call)) {
      taken.removeIf(option -> option.name().equals(FigureOptions.AXES.name()));
    }
    Options ofFigure =
        FigureOptions.among(call.options(), taken, call.options().has(PlotOptions.PLOT));
    Options rest = call.options().without(FigureOptions.besides(taken));
    Options ofMeasure = rest.without(ownOptions());
    Sweep sweep;
    if (call.options().has(RESUME)) {
      if (call.map().isGiven() || !ofMeasure.equals(Options.NONE) || kept.isPresent()) {
        throw new BadInputException(
            "--resume takes the map, the grid and the measure from its folder;"
                + " give only --out FILE.csv, --plot and their options");
      }
      kept = call.find(RESUME);
      sweep = sweeps.open(SweepRun.requestIn(call.get(RESUME), call));
    } else {
      sweep = begin(call.map(), call.get(MEASURE), ofMeasure.without(List.of(MEASURE)), rest);
    }
    Optional<SweepPicture> picture =
        new PlotOptions(new Overlays(overlays)).picture(sweep, ofFigure, call);
    return new SweepRun(sweeps, call, csv, picture, kept).run(sweep);
  }

  /**
   * A measure's option may have the name of one of the command's own, and then gets the same value.
   */
  private Sweep begin(MapChoice map, String measure, Options ofMeasure, Options all) {
    List<Option<?>> declared = declaredBy(measure);
    Options given = ofMeasure.with(all.only(declared));
    given.only(declared).checked("the measure " + measure, declared);
    MapFamily family = map.family();
    return sweeps.of(family, Grid.of(family, map.assignments()), measure, given.written(declared));
  }

  private List<Option<?>> declaredBy(String measure) {
    return sweeps.measures().stream()
        .filter(one -> one.name().equals(measure))
        .flatMap(one -> one.options().stream())
        .toList();
  }

  /** Whether {@code --axes} names parameters. A measure's option of that name takes variables. */
  private static boolean namesParameters(Call call) {
    return call.options().texts(FigureOptions.AXES.name()).stream()
        .flatMap(text -> Stream.of(text.split(",", -1)))
        .anyMatch(
            name -> call.map().assignments().stream().anyMatch(one -> one.name().equals(name)));
  }

  private List<Option<?>> ownOptions() {
    List<Option<?>> options = new ArrayList<>(List.of(OUT));
    options.addAll(new PlotOptions(new Overlays(overlays)).options());
    options.addAll(List.of(RESUME, Call.THREADS));
    return options;
  }

  private static Path table(Place place) {
    return place
        .path()
        .orElseThrow(
            () ->
                new BadInputException(
                    "a table needs a path, not a URI; sweep into a folder, then --resume it with --out FILE.csv"));
  }

  private static boolean isCsv(Place place) {
    return place.text().toLowerCase(Locale.ROOT).endsWith(".csv");
  }
}
