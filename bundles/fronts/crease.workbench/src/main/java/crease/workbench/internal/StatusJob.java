package crease.workbench.internal;

import com.formdev.flatlaf.util.UIScale;
import crease.workbench.Lane;
import crease.workbench.Work;
import crease.workbench.internal.forms.Styles;
import crease.workbench.internal.work.Failures;
import crease.workbench.internal.work.SerialLane;
import java.awt.FlowLayout;
import java.util.concurrent.ExecutorService;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Long work, with a row in the status bar for as long as it runs. */
final class StatusJob {
  private static final int STEPS = 1000;
  private static final int MILLIS_BETWEEN_UPDATES = 100;

  private final String title;
  private final StatusBar status;
  private final Lane lane;
  private final JPanel row = new JPanel(new FlowLayout(FlowLayout.TRAILING, UIScale.scale(6), 0));
  private final JLabel label;
  private final JProgressBar bar = new JProgressBar(0, STEPS);
  private final Timer timer = new Timer(MILLIS_BETWEEN_UPDATES, event -> update());
  private volatile @Nullable Reached reached;
  private @Nullable Runnable ended;

  private record Reached(String text, double fraction) {}

  StatusJob(String title, ExecutorService threads, StatusBar status) {
    this.title = title;
    this.status = status;
    lane = new SerialLane(threads, this::fail, (text, part) -> reached = new Reached(text, part));
    label = Styles.label(title);
    bar.setIndeterminate(true);
    JButton cancel =
        Styles.styled(new JButton("Cancel"), "buttonType: toolBarButton; margin: 1,6,1,6");
    cancel.setName("cancel");
    cancel.addActionListener(
        event -> {
          cancel();
          status.tell(title + " was cancelled.");
        });
    row.add(label);
    row.add(bar);
    row.add(cancel);
  }

  void start(Work work, Runnable afterwards) {
    ended = afterwards;
    status.addJob(row);
    timer.start();
    lane.start(
        feedback -> {
          work.run(feedback);
          feedback.post(this::cancel);
        });
  }

  /** Ends the job, if it has not ended. */
  void cancel() {
    lane.cancel();
    timer.stop();
    status.removeJob(row);
    Runnable afterwards = ended;
    ended = null;
    if (afterwards != null) {
      afterwards.run();
    }
  }

  private void fail(Throwable thrown) {
    cancel();
    status.warn(title + " failed: " + Failures.line(thrown));
  }

  private void update() {
    Reached now = reached;
    if (now != null) {
      label.setText(title + ": " + now.text());
      bar.setIndeterminate(false);
      bar.setValue((int) (now.fraction() * STEPS));
    }
  }
}
