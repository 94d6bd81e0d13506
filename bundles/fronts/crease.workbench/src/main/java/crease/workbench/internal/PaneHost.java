package crease.workbench.internal;

import crease.base.UnavailableException;
import crease.base.Workers;
import crease.figure.MapStudy;
import crease.figure.Selection;
import crease.workbench.ChartCanvas;
import crease.workbench.Content;
import crease.workbench.Exhibit;
import crease.workbench.Lane;
import crease.workbench.Site;
import crease.workbench.Theme;
import crease.workbench.Work;
import crease.workbench.ZoomableCanvas;
import crease.workbench.internal.dock.Dockable;
import crease.workbench.internal.forms.Styles;
import crease.workbench.internal.panes.StudyContent;
import crease.workbench.internal.work.ChartImageCanvas;
import crease.workbench.internal.work.Failures;
import crease.workbench.internal.work.SerialLane;
import crease.workbench.internal.work.ZoomingCanvas;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Graphics;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** One open pane: its content, the work that it started, and its failure if it has one. */
final class PaneHost implements Site, Dockable {
  private static final int MILLIS_BEFORE_PROGRESS = 1000;

  private final InstalledServices.OfferedPane offer;
  private final WindowSession session;
  private final StatusBar status;
  private final Map<String, String> memory;
  private final JPanel whole = new JPanel(new BorderLayout());
  private final GuardedPanel frame = new GuardedPanel();
  private final Notice notice = new Notice(this::refresh);
  private final ProgressRow progress = new ProgressRow("Computing", MILLIS_BEFORE_PROGRESS);
  private final Set<Runnable> cancellers = new LinkedHashSet<>();
  private @Nullable Content content;
  private boolean inSight;

  PaneHost(
      InstalledServices.OfferedPane offer,
      WindowSession session,
      StatusBar status,
      Map<String, String> memory) {
    this.offer = offer;
    this.session = session;
    this.status = status;
    this.memory = memory;
    whole.setName("pane:" + offer.name());
    // The progress lies over the content, since a chart that changed its size would be drawn anew.
    whole.add(new CornerOverlay(frame, Styles.styled(progress, "border: 4,8,4,8")));
    frame.add(notice);
  }

  InstalledServices.OfferedPane offer() {
    return offer;
  }

  /** Has the content follow the selection, if it is in sight. */
  void refresh() {
    if (inSight) {
      Failures.guard(this::follow, this::fail);
    }
  }

  void open(Path file) {
    Failures.guard(() -> content().open(file), this::fail);
  }

  Optional<Exhibit> exhibit() {
    try {
      return content == null || notice.isVisible() ? Optional.empty() : content.exhibit();
    } catch (RuntimeException | LinkageError e) {
      fail(e);
      return Optional.empty();
    }
  }

  void close() {
    setInSight(false);
    List.copyOf(cancellers).forEach(Runnable::run);
  }

  @Override
  public String name() {
    return offer.name();
  }

  @Override
  public String title() {
    return offer.title();
  }

  @Override
  public JComponent component() {
    return whole;
  }

  @Override
  public void setInSight(boolean now) {
    if (now == inSight) {
      return;
    }
    inSight = now;
    if (now) {
      refresh();
    } else if (content != null) {
      Failures.guard(content::hide, this::fail);
    }
  }

  @Override
  public void select(Selection selection) {
    session.select(selection);
  }

  @Override
  public MapStudy study() {
    return session.study();
  }

  @Override
  public Lane lane() {
    Lane lane = new SerialLane(session.threads(), session::workers, this::fail, progress::reach);
    cancellers.add(lane::cancel);
    return lane;
  }

  @Override
  public Runnable job(String title, Work work, Runnable ended) {
    StatusJob job = new StatusJob(title, session, status);
    Runnable cancel = job::cancel;
    cancellers.add(cancel);
    job.start(
        work,
        () -> {
          cancellers.remove(cancel);
          Failures.guard(ended, this::fail);
        });
    return cancel;
  }

  @Override
  public Workers workers() {
    return session.workers();
  }

  @Override
  public ChartCanvas canvas() {
    return new ChartImageCanvas(lane(), session::theme);
  }

  @Override
  public ZoomableCanvas zoomableCanvas() {
    return new ZoomingCanvas(this);
  }

  @Override
  public Theme theme() {
    return session.theme();
  }

  @Override
  public Map<String, String> memory() {
    return memory;
  }

  @Override
  public void tell(String message) {
    status.tell(message);
  }

  private void follow() {
    Selection selection =
        session
            .selection()
            .orElseThrow(() -> new UnavailableException("no map family is installed"));
    Content shown = content();
    if (notice.isVisible()) {
      frame.cards.last(frame);
    }
    shown.show(selection);
  }

  private Content content() {
    if (content == null) {
      Content made = offer.pane().create(this);
      frame.add(made.component());

      if (made instanceof StudyContent withForm) {
        whole.add(withForm.form(this::refresh), BorderLayout.NORTH);

        withForm.whenBusy(progress::setRunning);
        whole.revalidate();
      }
      content = made;
    }
    return content;
  }

  private void fail(Throwable thrown) {
    if (content instanceof StudyContent withForm) {
      withForm.failed();
    }
    progress.setRunning(false);
    notice.explain(thrown);
    frame.cards.first(frame);
  }

  /** Shows the notice or the content, and survives content that fails as it is painted. */
  @SuppressWarnings("serial")
  private final class GuardedPanel extends JPanel {
    private final CardLayout cards = new CardLayout();

    GuardedPanel() {
      setLayout(cards);
    }

    @Override
    protected boolean isPaintingOrigin() {
      return true;
    }

    @Override
    protected void paintChildren(Graphics graphics) {
      Failures.guard(
          () -> super.paintChildren(graphics),
          thrown -> SwingUtilities.invokeLater(() -> fail(thrown)));
    }
  }
}
