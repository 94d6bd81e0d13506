package crease.portrait.internal;

import crease.base.BadInputException;
import crease.base.PlugIns;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhaseLayer;
import crease.charts.PhasePlane;
import crease.figure.Extent;
import crease.options.Options;
import crease.proof.Problem;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;

/** Draws one portrait: the layers that are switched on, from the bottom up. */
final class Portrait {
  /** A point is on an attractor if it is within this share of the whole figure from one of its. */
  private static final double NEAR = 0.02;

  private final Problem problem;
  private final Scene scene;
  private final PhaseFindings findings;
  private final Options options;
  private final StartedOrbits started;
  private final PhasePlane whole;
  private final PhasePlane plane;

  /** The orbits that are not estimates of a marked cycle. */
  private final List<OrbitSketch> orbits;

  private final Drawing drawing;
  private final List<String> remarks = new ArrayList<>();

  Portrait(Problem problem, Scene scene, PhaseFindings findings, Options options) {
    this.problem = problem;
    this.scene = scene;
    this.findings = findings;
    this.options = options;
    started = new StartedOrbits(problem, scene, findings.orbits().get(0), options);
    whole = fitted();
    plane = options.find(Extent.OPTION).map(window -> scene.within(window, whole)).orElse(whole);
    orbits =
        findings.orbits().stream()
            .filter(
                orbit ->
                    findings.marks().stream()
                        .noneMatch(mark -> orbit.isCycle(mark.points(), whole)))
            .toList();
    drawing = scene.drawing();
  }

  /**
   * The chart. Call it once.
   *
   * @param shown the names of the layers that are switched on
   * @param layers the installed ones among those
   * @param closeUp whether orbits are followed for longer, to fill a window
   */
  JFreeChart chart(List<String> shown, List<PhaseLayer> layers, boolean closeUp) {
    boolean withCells = shown.contains(PortraitOptions.CELLS);
    layers.stream().filter(PhaseLayer::isBackground).forEach(this::draw);
    if (withCells) {
      drawTrappingRegion();
    }
    plane.drawAxis(drawing);
    scene.drawMap(drawing, plane);
    if (shown.contains(PortraitOptions.ATTRACTOR)) {
      drawAttractors(closeUp && options.has(Extent.OPTION));
    }
    layers.stream().filter(layer -> !layer.isBackground()).forEach(this::draw);
    started.draw(drawing);
    if (withCells) {
      findings.trap().ifPresent(sketch -> sketch.points().forEach(drawing::point));
    }
    List<String> notes =
        new ArrayList<>(
            Notes.of(problem, findings.verdict(), findings.cells().filter(any -> withCells)));
    if (!remarks.isEmpty()) {
      notes.add(String.join(" ", remarks));
    }
    return HouseStyle.chart(scene.plot(drawing, plane), findings.title(), notes);
  }

  /** Neither a layer nor an orbit that starts in sight moves the frame. */
  private PhasePlane fitted() {
    List<Point2D> extent = new ArrayList<>(findings.extent());
    PhasePlane usual = scene.around(extent);
    List<Point2D> outside =
        started.starts().stream().filter(z -> !usual.contains(scene.start(z))).toList();
    extent.addAll(outside);
    return outside.isEmpty() ? usual : scene.around(extent);
  }

  private void drawTrappingRegion() {
    findings.trap().ifPresent(sketch -> sketch.drawShapes(drawing));
    findings
        .cells()
        .ifPresent(
            cells ->
                drawing.regions(
                    "cells of the proof",
                    scene.place(cells, plane).outlines(),
                    Palette.LIGHT_GREY,
                    Palette.GREY));
  }

  /** Draws the estimated orbits in the first colours, and the marks on top of them. */
  private void drawAttractors(boolean closeUp) {
    for (int i = 0; i < orbits.size(); i++) {
      OrbitSketch orbit =
          closeUp ? CloseUp.of(orbits.get(i), problem, scene, plane) : orbits.get(i);
      orbit.draw(drawing, scene, whole, findings.mayAttract(), colour(i));
    }
    for (int i = 0; i < findings.marks().size(); i++) {
      PhaseFindings.Mark mark = findings.marks().get(i);
      drawing.discs(mark.name(), scene.place(mark.points()), colour(orbits.size() + i));
    }
  }

  /** A layer that does not apply is left out, and a note says why. */
  private void draw(PhaseLayer layer) {
    PhaseLayer.Space space =
        new PhaseLayer.Space(
            problem.family(),
            problem.box().exactCentre(),
            scene.variables(),
            plane,
            this::attractorAt);
    try {
      PlugIns.ask(layer, () -> layer.draw(drawing, space, options)).ifPresent(remarks::add);
    } catch (BadInputException e) {
      String why = String.valueOf(e.getMessage()).split("[;\n]", 2)[0];
      remarks.add(HouseStyle.literal("The layer " + layer.name() + " is left out: " + why + "."));
    }
  }

  private Optional<Color> attractorAt(Point2D point) {
    List<List<Point2D>> sets = new ArrayList<>();
    orbits.forEach(orbit -> sets.add(orbit.hasEnded() ? List.of() : orbit.points()));
    findings.marks().forEach(mark -> sets.add(mark.points()));
    List<Double> gaps =
        sets.stream()
            .map(set -> set.stream().mapToDouble(z -> gap(z, point)).min().orElse(NEAR))
            .toList();
    return IntStream.range(0, sets.size())
        .boxed()
        .filter(i -> gaps.get(i) < NEAR)
        .min(Comparator.comparing(gaps::get))
        .map(this::colour);
  }

  /** The distance as a share of the whole figure, in the variables that the map has. */
  private double gap(Point2D one, Point2D other) {
    double across = Math.abs(one.getX() - other.getX()) / whole.xs().getLength();
    double up = Math.abs(one.getY() - other.getY()) / whole.ys().getLength();
    return scene.variables().size() == 1 ? across : Math.max(across, up);
  }

  private Color colour(int index) {
    return Palette.series(index, orbits.size() + findings.marks().size());
  }
}
