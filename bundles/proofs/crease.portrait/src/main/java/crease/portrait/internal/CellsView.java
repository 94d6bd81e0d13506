package crease.portrait.internal;

import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.figure.MapStudy;
import crease.model.PiecewiseMap;
import crease.orbits.Frame;
import crease.proof.Problem;
import crease.proof.ProofResult;
import crease.proof.Prover;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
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
  public JFreeChart chart(MapStudy study) {
    Problem problem = study.problem();
    ProofResult result = study.certifiedProof(prover);
    CellSketch cells = CellSketch.of(result);
    PiecewiseMap map = problem.family().at(problem.box().centre());
    OrbitSketch orbit = OrbitSketch.of(map, cells.starts()).get(0);

    List<Point2D> extent = new ArrayList<>(orbit.points());
    extent.addAll(cells.extent());
    PhasePlane plane = PhasePlane.around(extent, Frame.fittedTo(map));

    Drawing drawing = new Drawing();
    plane.drawAxis(drawing);
    cells.drawBodies(drawing);
    plane.drawBorders(drawing, map);
    orbit.draw(drawing, plane, PortraitView.mayAttract(map), Palette.DARK_GREY);
    cells.drawEdges(drawing);
    cells.drawCones(drawing, plane);
    List<String> notes = new ArrayList<>(List.of(Captions.map(problem), Captions.verdict(result)));
    if (!problem.box().isPoint()) {
      notes.add("The orbit is that of the map at the centre of the box.");
    }
    return HouseStyle.chart(plane.plot(drawing), cells.title(), notes);
  }
}
