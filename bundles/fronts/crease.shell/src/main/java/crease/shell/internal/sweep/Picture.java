package crease.shell.internal.sweep;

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
record Picture(Path file, List<String> columns, Canvas canvas, List<Plane.Curve> curves) {
  void write(Sweep sweep, Figures figures) throws IOException {
    Plane plane = canvas.plane(sweep);
    for (Plane.Curve curve : curves) {
      plane = plane.under(curve);
    }
    figures.write("plane", plane, file);
  }
}
