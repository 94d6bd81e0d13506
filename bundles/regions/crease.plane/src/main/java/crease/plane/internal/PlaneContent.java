package crease.plane.internal;

import crease.base.BadInputException;
import crease.charts.View;
import crease.cover.Coverings;
import crease.exact.Rational;
import crease.figure.Plane;
import crease.figure.Selection;
import crease.model.ParameterBox;
import crease.sweep.Measure;
import crease.sweep.Sweeps;
import crease.workbench.Content;
import crease.workbench.Exhibit;
import crease.workbench.Site;
import java.awt.BorderLayout;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Timer;

/**
 * The content of the parameter plane's pane. Each choice of the user is stored in {@link Choices},
 * and the controls and the picture are then updated from there.
 */
final class PlaneContent implements Content, Controls.Listener, PlaneGestures.Listener {
  /** The delay before updating when measures change, so that {@link Sweeps} has bound them all. */
  private static final int MILLIS_TO_SETTLE = 150;

  private final Site site;
  private final Sweeps sweeps;
  private final Set<Timer> inSight;
  private final Timer settling = new Timer(MILLIS_TO_SETTLE, event -> update());
  private final JPanel panel = new JPanel(new BorderLayout());
  private final PlaneDisplay display;
  private final BoxBar bar;
  private final SweepController controller;
  private final PlaneGestures gestures;
  private final Controls controls;
  private Optional<Selection> selection = Optional.empty();

  /**
   * While visible, it keeps its update timer in {@code inSight}, whose timers the pane starts when
   * the installed measures change.
   */
  PlaneContent(
      Site site, Sweeps sweeps, Coverings coverings, View<Plane> view, Set<Timer> inSight) {
    this.site = site;
    this.sweeps = sweeps;
    this.inSight = inSight;
    settling.setRepeats(false);
    display = new PlaneDisplay(site, view, site.canvas());
    bar = new BoxBar(site, coverings, this::selection, this::view, this::showBoxes);
    controller = new SweepController(site, display, bar::boxesIn);
    gestures = new PlaneGestures(display.canvas().component(), this);
    JComponent zooms =
        Widgets.buttons(
            Widgets.button("plane:out", "−", "Zooms out", () -> zoom(2)),
            Widgets.button("plane:in", "+", "Zooms in on the selection", () -> zoom(0.5)),
            Widgets.button("plane:reset", "Reset", "Returns to the first ranges", this::reset));
    controls = new Controls(this, zooms, gestures.toolButtons());
    display.canvas().overlay(this::paintMarks);
    JPanel below = new JPanel(new BorderLayout());
    below.add(bar.component(), BorderLayout.NORTH);
    below.add(controller.readout().component());
    panel.add(controls.component(), BorderLayout.NORTH);
    panel.add(display.component());
    panel.add(below, BorderLayout.SOUTH);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void show(Selection next) {
    if (next.family().parameters().isEmpty()) {
      controller.pause();
      throw new BadInputException(next.family().name() + " has no parameters, and so no plane");
    }
    boolean moved =
        selection
            .filter(old -> old.family().equals(next.family()) && !old.box().equals(next.box()))
            .isPresent();
    selection = Optional.of(next);
    Viewport kept = viewport();
    choices().setViewport(moved ? kept.map((at, side) -> side.showing(middle(side.name()))) : kept);
    boolean returned = inSight.add(settling);
    if (moved
        && !returned
        && controller.sliceSweep().map(SliceSweep::slice).equals(Optional.of(slice()))) {
      display.component().repaint();
    } else {
      update();
    }
  }

  @Override
  public void hide() {
    inSight.remove(settling);
    settling.stop();
    controller.pause();
  }

  @Override
  public Optional<Exhibit> exhibit() {
    return controller.exhibit();
  }

  @Override
  public void parameter(int place, String name) {
    view(viewport().with(place, AxisRange.around(selection().family(), name, middle(name))));
  }

  @Override
  public void range(int place, String text) {
    view(viewport().with(place, AxisRange.parse(viewport().names().get(place) + "=" + text)));
  }

  @Override
  public void measure(String name) {
    choices().setMeasure(name);
    update();
  }

  @Override
  public void setting(String name, String text) {
    Measure measure = choices().measure(sweeps.measures());
    Choices trial = new Choices(new HashMap<>(site.memory()), selection().family());
    trial.setSetting(measure, name, text);
    SliceSweep.of(sweeps, slice(), measure, trial);
    choices().setSetting(measure, name, text);
    update();
  }

  @Override
  public void colouring(String name) {
    choices().setColouring(choices().measure(sweeps.measures()), name);
    update();
  }

  @Override
  public Optional<PixelMapping> mapping() {
    return display.area().map(area -> new PixelMapping(viewport(), area));
  }

  @Override
  public void select(PixelMapping mapping, Point2D pixel) {
    try {
      site.select(selection().at(mapping.pick(selection().box(), pixel)));
    } catch (BadInputException noMapHere) {
      site.tell(ErrorLabel.of(noMapHere));
    }
  }

  @Override
  public void hover(Optional<Point2D> pixel) {
    Optional<ParameterBox> point =
        pixel.flatMap(
            at -> mapping().filter(s -> s.area().contains(at)).map(s -> s.pick(slice().box(), at)));
    if (point.isPresent() && controller.sliceSweep().isPresent()) {
      controller.readout().show(controller.sliceSweep().get(), point.get());
    } else {
      controller.readout().clear();
    }
  }

  @Override
  public void view(Viewport viewport) {
    choices().setViewport(viewport);
    update();
  }

  @Override
  public void rectangle(Viewport ranges) {
    bar.set(ParameterSlice.through(selection(), ranges));
  }

  private void update() {
    ParameterSlice slice = slice();
    controls.showAxes(slice);
    bar.showIn(slice);
    try {
      List<Measure> installed = sweeps.measures();
      Measure measure = choices().measure(installed);
      controls.showMeasure(installed, measure, choices());
      SliceSweep sliceSweep = SliceSweep.of(sweeps, slice, measure, choices());
      controls.showColourings(sliceSweep.colourings(), sliceSweep.colouring().name());
      controller.show(sliceSweep);
    } catch (RuntimeException | LinkageError e) {
      controls.showColourings(List.of(), "");
      controller.fail(e);
    }
    display.component().repaint();
  }

  private void showBoxes() {
    bar.showIn(slice());
    controller.redraw();
    display.component().repaint();
  }

  /** Zooms about the selection, or about the middle along a side that does not hold it. */
  private void zoom(double factor) {
    view(
        viewport()
            .map(
                (place, side) -> {
                  Rational value = middle(side.name());
                  return side.zoomed(side.holds(value) ? side.share(value) : 0.5, factor);
                }));
  }

  private void reset() {
    view(Viewport.around(selection().family(), viewport().names(), selection().box().centre()));
  }

  private void paintMarks(Graphics2D graphics) {
    ParameterSlice slice = slice();
    MarkPainter marks = new MarkPainter(graphics, mapping().orElseThrow());
    bar.rectangleIn(slice).ifPresent(marks::rectangle);
    marks.selection(selection().box());
    gestures.paint(graphics, site.theme().paper());
  }

  private Selection selection() {
    return selection.orElseThrow();
  }

  private Rational middle(String parameter) {
    return selection().box().range(parameter).middle();
  }

  private Choices choices() {
    return new Choices(site.memory(), selection().family());
  }

  private Viewport viewport() {
    return choices().viewport(selection().box().centre());
  }

  private ParameterSlice slice() {
    return ParameterSlice.through(selection(), viewport());
  }
}
