package crease.shell.internal.sweep;

import crease.base.BadInputException;
import crease.base.Names;
import crease.base.Workers;
import crease.model.Assignment;
import crease.shell.internal.cli.Services;
import crease.sweep.Axis;
import crease.sweep.Canvas;
import crease.sweep.Colouring;
import crease.sweep.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that ask for a picture of a sweep. */
final class PlotOptions {
  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draws one or two swept parameters as PNG, SVG or PDF.")
  private @Nullable Path file;

  @Option(
      names = {"--colour", "--color"},
      paramLabel = "NAME",
      description = "What the colours show, from those that the measure has.")
  private @Nullable String colour;

  @Option(
      names = "--across",
      paramLabel = "NAME",
      description = "The parameter that runs from left to right; the first swept unless given.")
  private @Nullable String across;

  @Mixin private final Overlays overlays = new Overlays();

  /**
   * The picture that is asked for, if any.
   *
   * @throws BadInputException if it could not be drawn or written
   */
  Optional<Picture> picture(Sweep sweep, List<Assignment> typed, Services services, Workers workers)
      throws IOException {
    if (file == null) {
      if (colour != null || across != null) {
        throw new BadInputException(
            (colour != null ? "--colour" : "--across") + " goes with a picture; add --plot FILE");
      }
      if (overlays.isGiven()) {
        throw new BadInputException("--corners and --mark draw on a picture; add --plot FILE");
      }
      return Optional.empty();
    }
    List<Colouring> colourings = sweep.meter().colourings();
    Colouring colouring =
        colourings.stream()
            .filter(one -> colour == null || one.name().equals(colour))
            .findFirst()
            .orElseThrow(
                () ->
                    Names.unknown(
                        "colouring",
                        Objects.requireNonNullElse(colour, "default"),
                        colourings.stream().map(Colouring::name).toList()));
    List<String> swept = sweep.grid().swept().stream().map(Axis::name).toList();
    String first =
        Stream.concat(typed.stream().map(Assignment::name), swept.stream())
            .filter(swept::contains)
            .findFirst()
            .orElse("");
    String horizontal = Objects.requireNonNullElse(across, first);
    Canvas canvas = new Canvas(sweep.grid(), colouring, horizontal);
    services.figures().get().check(file);
    List<Assignment> grid = new ArrayList<>();
    for (Axis axis : sweep.grid().axes()) {
      grid.add(new Assignment(axis.name(), axis.range(), OptionalInt.of(axis.count())));
    }
    return Optional.of(
        new Picture(
            file,
            colouring.columns(),
            canvas,
            overlays.curves(sweep.family(), grid, horizontal, workers)));
  }
}
