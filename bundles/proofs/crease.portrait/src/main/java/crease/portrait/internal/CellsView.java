package crease.portrait.internal;

import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.figure.Extent;
import crease.figure.MapStudy;
import crease.options.Option;
import crease.options.Options;
import crease.proof.Problem;
import crease.proof.ProofResult;
import crease.proof.Prover;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The cells of a certificate with their cones, over the attractor. */
@Component
public final class CellsView implements View<MapStudy> {
  private final Prover prover;

  @Activate
  public CellsView(@Reference Prover prover) {
    this.prover = prover;
  }

  @Override
  public String name() {
    return "cells";
  }

  @Override
  public String description() {
    return "The cells of a certificate with their cones, over an estimate of the attractor";
  }

  @Override
  public Class<MapStudy> subjectType() {
    return MapStudy.class;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Scene.AXES, Extent.OPTION);
  }

  @Override
  public JFreeChart chart(MapStudy study) {
    return chart(study, Options.NONE);
  }

  @Override
  public JFreeChart chart(MapStudy study, Options options) {
    Problem problem = study.problem();
    Scene scene = Scene.of(problem, options);
    ProofResult result = study.certifiedProof(prover);
    CellSketch found = CellSketch.of(result, scene.variables());
    List<double[]> hints = new ArrayList<>(found.starts());
    hints.addAll(OrbitSketches.given(study));
    OrbitSketch orbit =
        OrbitSketches.THOROUGH.of(problem.family(), problem.box(), hints, scene.variables()).get(0);

    List<Point2D> extent = new ArrayList<>(orbit.points());
    extent.addAll(found.extent());
    PhasePlane whole = scene.around(extent);
    Optional<PhasePlane> window = options.find(Extent.OPTION).map(own -> scene.within(own, whole));
    PhasePlane plane = window.orElse(whole);
    CellSketch cells = scene.place(found, plane);

    Drawing drawing = scene.drawing();
    plane.drawAxis(drawing);
    cells.drawBodies(drawing);
    scene.drawMap(drawing, plane);
    window
        .map(own -> CloseUp.of(orbit, problem, scene, own))
        .orElse(orbit)
        .draw(drawing, scene, whole, true, Palette.DARK_GREY);
    cells.drawEdges(drawing);
    cells.drawCones(drawing, plane);
    List<String> notes =
        Notes.of(
            problem,
            result.proof().isPresent()
                ? Notes.verdict(result)
                : "Cells give no proof here: " + Captions.reason(result),
            Optional.of(cells).filter(any -> !cells.bodies().isEmpty()));
    return HouseStyle.chart(scene.plot(drawing, plane), cells.title(), notes);
  }
}
