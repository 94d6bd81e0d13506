package crease.sweep.internal;

import crease.figure.Figures;
import crease.figure.Plane;
import crease.sweep.Canvas;
import crease.sweep.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A picture of a sweep, to be painted and then written.
 *
 * @param columns those that its colouring reads
 */
record SweepPicture(
    Path file, List<String> columns, Canvas canvas, List<Plane.Curve> curves, Figures figures) {
  void write(Sweep sweep) throws IOException {
    Plane plane = canvas.plane(sweep);
    for (Plane.Curve curve : curves) {
      plane = plane.under(curve);
    }
    figures.write("plane", plane, file);
  }
}
