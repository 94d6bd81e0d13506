package crease.sweep.internal;

import crease.analysis.Call;
import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Interval;
import crease.figure.Figure;
import crease.figure.Figures;
import crease.figure.Overlays;
import crease.figure.Plane;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.options.Option;
import crease.options.Options;
import crease.sweep.Axis;
import crease.sweep.Canvas;
import crease.sweep.Colouring;
import crease.sweep.Measure;
import crease.sweep.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The options that ask for a picture of a sweep. */
record PlotOptions(Overlays overlays) {
  static final Option<Path> PLOT =
      Option.file("plot", "FILE", "draws one or two swept parameters as PNG, SVG or PDF");
  static final Option<String> COLOUR =
      Option.text(
              "colour",
              "NAME",
              "what the colours show; for proof: verdict, step, bound, method, parity or expanding")
          .alsoSpelt("color");
  private static final Option<String> ACROSS =
      Option.text(
              "across",
              "NAME",
              "the parameter that runs from left to right; the first swept unless given")
          .with(Option.Trait.PARAMETER);

  List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(List.of(PLOT, COLOUR, ACROSS));
    options.addAll(overlays.options());
    return options;
  }

  /**
   * The picture that is asked for, if any.
   *
   * @param ofFigure the {@link crease.figure.FigureOptions} that were given
   * @throws BadInputException if it could not be drawn or written
   */
  Optional<SweepPicture> picture(Sweep sweep, Options ofFigure, Call call) throws IOException {
    if (!call.options().has(PLOT)) {
      List<String> given =
          call.options().only(options()).names().stream()
              .filter(name -> !sweep.settings().containsKey(name))
              .toList();
      if (!given.isEmpty()) {
        throw new BadInputException("--" + given.get(0) + " goes with a picture; add --plot FILE");
      }
      return Optional.empty();
    }
    Colouring colouring = colouring(sweep, call.find(COLOUR));
    String across = call.find(ACROSS).orElseGet(() -> firstSwept(sweep, call.map().assignments()));
    Canvas canvas = new Canvas(sweep.grid(), colouring, across);
    Figures figures = call.services().get(Figures.class, "crease.charts");
    figures.check(new Figure(SweepPicture.VIEW, canvas.plane(sweep)), ofFigure, call.get(PLOT));
    return Optional.of(
        new SweepPicture(
            call.get(PLOT),
            ofFigure,
            colouring.columns(),
            canvas,
            curves(sweep, across, call),
            figures));
  }

  /** The names that {@code --colour} takes for one of the measures, under some options. */
  static List<String> colourings(
      List<Measure> measures, String name, MapFamily family, Options given) {
    return measures.stream()
        .filter(measure -> measure.name().equals(name))
        .map(one -> one.meter(family, given.only(one.options()).written(one.options())))
        .flatMap(meter -> meter.colourings().stream())
        .map(Colouring::name)
        .toList();
  }

  private static Colouring colouring(Sweep sweep, Optional<String> name) {
    List<Colouring> colourings = sweep.meter().colourings();
    return colourings.stream()
        .filter(one -> name.map(one.name()::equals).orElse(true))
        .findFirst()
        .orElseThrow(
            () ->
                Names.unknown(
                    "colouring",
                    name.orElse("default"),
                    colourings.stream().map(Colouring::name).toList()));
  }

  private static String firstSwept(Sweep sweep, List<Assignment> typed) {
    List<String> swept = sweep.grid().swept().stream().map(Axis::name).toList();
    return Stream.concat(typed.stream().map(Assignment::name), swept.stream())
        .filter(swept::contains)
        .findFirst()
        .orElse("");
  }

  /** An axis as an overlay gets it. To draw a curve, an irrational value may be rounded. */
  private static Assignment drawn(Axis axis) {
    Interval range = axis.count() == 1 ? Interval.of(axis.value(0)) : axis.range();
    return new Assignment(axis.name(), range, OptionalInt.of(axis.count()));
  }

  private List<Plane.Curve> curves(Sweep sweep, String across, Call call) throws IOException {
    List<Assignment> grid = sweep.grid().axes().stream().map(PlotOptions::drawn).toList();
    return overlays.curves(sweep.family(), grid, across, call.options(), call.workers());
  }
}
