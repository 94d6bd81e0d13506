package crease.portrait;

import crease.charts.Drawing;
import crease.figure.MapStudy;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Draws what one trapping method has built. Register one as a service. The portrait shows its
 * sketch if that method gave the proof, or no other was tried.
 */
@ConsumerType
public interface MethodSketcher {
  /** The name of the method. */
  String method();

  /** Its construction for a study's map, if there is any. */
  Optional<Sketch> sketch(MapStudy study);

  /** A construction, in the map's own coordinates. */
  @ConsumerType
  interface Sketch {
    /** The points that the figure must include. */
    List<Point2D> extent();

    /** Points from which to look for an attractor. */
    List<Point2D> starts();

    /** Draws what lies beneath the orbits. */
    void drawShapes(Drawing drawing);

    /** The points to label on top of everything else, keyed by the markup of their labels. */
    Map<String, Point2D> points();
  }
}
