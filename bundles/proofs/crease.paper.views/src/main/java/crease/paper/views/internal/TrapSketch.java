package crease.paper.views.internal;

import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.exact.Point;
import crease.induced.Condition;
import crease.induced.Corner;
import crease.induced.Omega;
import crease.induced.OmegaSearch;
import crease.induced.OmegaSearch.Candidate;
import crease.portrait.MethodSketcher;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The part of a portrait that steps 1 and 2 supply: Omega, or the sides of it that were tried. */
final class TrapSketch implements MethodSketcher.Sketch {
  private final Construction construction;
  private final OmegaSearch search;
  private final Optional<Corner> s;
  private final Optional<Corner> t;

  TrapSketch(Construction construction) {
    this.construction = construction;
    this.search = construction.search();
    this.s = best(search.forS());
    this.t = best(search.forT());
  }

  /** The accepted corner, or else the one that came nearest to it. */
  private static Optional<Corner> best(List<Candidate> candidates) {
    return candidates.stream()
        .filter(candidate -> candidate.corner().isPresent())
        .max(
            Comparator.comparing(
                candidate ->
                    Collections.min(
                        candidate.conditions().stream().map(Condition::margin).toList())))
        .flatMap(Candidate::corner);
  }

  /** The named points, in the map's plane. Points that coincide exactly share one label. */
  @Override
  public Map<String, Point2D> points() {
    Map<Point, List<String>> names = new LinkedHashMap<>();
    BiConsumer<String, Point> name =
        (text, point) -> names.computeIfAbsent(point, unnamed -> new ArrayList<>()).add(text);
    s.ifPresent(corner -> name(corner, "S", "U", name));
    t.ifPresent(corner -> name(corner, "T", "V", name));
    Map<String, Point2D> points = new LinkedHashMap<>();
    names.forEach(
        (point, all) ->
            points.put(
                "$" + String.join(" = ", all) + "$",
                construction.inMapPlane(List.of(point)).get(0)));
    return points;
  }

  private static void name(
      Corner corner, String own, String crossing, BiConsumer<String, Point> name) {
    name.accept(own, corner.point());
    name.accept(crossing, corner.crossing());
    name.accept("f(" + own + ")", corner.image());
    name.accept("F(" + own + ")", corner.returned());
  }

  /** The points that the figure must include. */
  @Override
  public List<Point2D> extent() {
    return construction.inMapPlane(
        Stream.concat(s.stream(), t.stream())
            .flatMap(corner -> Stream.concat(side(corner).stream(), image(corner).stream()))
            .toList());
  }

  /** A point inside Omega, from which to start an orbit, if there is an Omega. */
  @Override
  public List<Point2D> starts() {
    return search.omega().stream()
        .map(omega -> PhasePlane.centre(construction.inMapPlane(omega.polygon().vertices())))
        .toList();
  }

  @Override
  public void drawShapes(Drawing drawing) {
    if (search.omega().isPresent()) {
      Omega omega = search.omega().get();
      List<Point2D> outline = construction.inMapPlane(omega.polygon().vertices());
      drawing.regions("$Ω$", List.of(outline), Palette.LIGHT_GREY, Palette.DARK_GREY);
      drawing.regions(
          "$F(Ω)$",
          List.of(construction.inMapPlane(omega.image())),
          Palette.GREY,
          Palette.DARK_GREY);
    } else {
      s.ifPresent(corner -> drawSide(drawing, corner, "S", search.s().isPresent()));
      t.ifPresent(corner -> drawSide(drawing, corner, "T", false));
    }
  }

  private void drawSide(Drawing drawing, Corner corner, String name, boolean accepted) {
    Color color = accepted ? Color.BLACK : Palette.VERMILION;
    String status = "$p = " + corner.p() + "$, " + (accepted ? "accepted" : "the nearest miss");
    drawing
        .curves(
            "$" + name + " f(" + name + ")$ at " + status,
            List.of(construction.inMapPlane(side(corner))),
            color,
            HouseStyle.line(1))
        .curves(
            "its return",
            List.of(construction.inMapPlane(image(corner))),
            color,
            HouseStyle.line(1, 3, 2));
  }

  private static List<Point> side(Corner corner) {
    return List.of(corner.point(), corner.image());
  }

  private List<Point> image(Corner corner) {
    return List.of(corner.crossing(), corner.returned(), search.map().f(corner.crossing()));
  }
}
