package crease.plane.internal;

import crease.charts.View;
import crease.figure.Plane;
import crease.workbench.ChartCanvas;
import crease.workbench.Exhibit;
import crease.workbench.Lane;
import crease.workbench.Site;
import crease.workbench.Work;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jfree.chart.JFreeChart;

/** Shows the latest picture of a parameter plane, or an error in its place. */
final class PlaneDisplay {
  private final View<Plane> view;
  private final ChartCanvas canvas;
  private final Lane lane;
  private final CardLayout cards = new CardLayout();
  private final JPanel panel = new JPanel(cards);
  private final ErrorLabel failure = new ErrorLabel("plane:failure");
  private Optional<Supplier<Plane>> waiting = Optional.empty();
  private Optional<Rectangle2D> lastArea = Optional.empty();
  private boolean busy;

  PlaneDisplay(Site site, View<Plane> view, ChartCanvas canvas) {
    this.view = view;
    this.canvas = canvas;
    lane = site.lane();
    JPanel notice = Widgets.styled(new JPanel(new CardLayout(24, 24)), "background: $Crease.paper");
    notice.add(failure.component());
    panel.add(canvas.component());
    panel.add(notice);
  }

  JComponent component() {
    return panel;
  }

  ChartCanvas canvas() {
    return canvas;
  }

  /** The pixels within the axes. The last known area serves while a new picture is awaited. */
  Optional<Rectangle2D> area() {
    lastArea = canvas.dataArea().or(() -> lastArea);
    return lastArea;
  }

  Exhibit.Figure figure(Plane plane) {
    return new Exhibit.Figure(view.name(), plane);
  }

  /** Marks what is shown as out of date, and drops the pictures that are on their way. */
  void outdate() {
    lane.cancel();
    setBusy(false);
    waiting = Optional.empty();
    canvas.outdate();
    failure.clear();
    cards.first(panel);
  }

  void fail(Throwable thrown) {
    outdate();
    failure.tell(thrown);
    cards.last(panel);
  }

  /** Shows a picture, which is made off Swing's thread, unless a later one overtakes it. */
  void show(Supplier<Plane> picture) {
    waiting = Optional.of(picture);
    if (!busy) {
      drawWaiting();
    }
  }

  /** Wraps work so that a failure is shown in place of the picture, leaving the controls usable. */
  Work guarded(Work work, Runnable failed) {
    return feedback -> {
      try {
        work.run(feedback);
      } catch (RuntimeException | LinkageError e) {
        feedback.post(
            () -> {
              fail(e);
              failed.run();
            });
      }
    };
  }

  private void setBusy(boolean now) {
    busy = now;
    panel.getAccessibleContext().setAccessibleDescription(now ? "Computing…" : "");
  }

  private void drawWaiting() {
    setBusy(waiting.isPresent());
    waiting.ifPresent(
        picture -> lane.start(guarded(feedback -> draw(picture, feedback), () -> {})));
    waiting = Optional.empty();
  }

  private void draw(Supplier<Plane> picture, Work.Feedback feedback) {
    Plane plane = picture.get();
    JFreeChart chart = view.chart(plane);
    Dimension size = view.size(plane);
    feedback.post(
        () -> {
          canvas.show(chart, size);
          drawWaiting();
        });
  }
}
