package crease.sweep.internal;

import crease.figure.Figure;
import crease.figure.FigureOptions;
import crease.figure.Figures;
import crease.figure.Plane;
import crease.options.Options;
import crease.sweep.Canvas;
import crease.sweep.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A picture of a sweep, to be painted and then written.
 *
 * @param options those of the figure
 * @param columns those that its colouring reads
 */
record SweepPicture(
    Path file,
    Options options,
    List<String> columns,
    Canvas canvas,
    List<Plane.Curve> curves,
    Figures figures) {
  static final String VIEW = "plane";

  /** The picture's file, and that of its data. */
  List<Path> files() {
    return Stream.concat(Stream.of(file), options.find(FigureOptions.DATA).stream()).toList();
  }

  void write(Sweep sweep) throws IOException {
    Plane plane = canvas.plane(sweep);
    for (Plane.Curve curve : curves) {
      plane = plane.under(curve);
    }
    figures.write(new Figure(VIEW, plane), options, file);
  }
}
