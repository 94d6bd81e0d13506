package crease.workbench.internal;

import com.formdev.flatlaf.util.UIScale;
import crease.base.UnavailableException;
import crease.shell.CommandFailure;
import crease.shell.ExitStatus;
import crease.workbench.internal.forms.Styles;
import crease.workbench.internal.work.Failures;
import java.awt.BorderLayout;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** Stands in place of a pane that has failed, or has nothing to show. */
@SuppressWarnings("serial")
final class Notice extends JPanel {
  private final JLabel heading =
      Styles.styled(Styles.label("This pane has failed"), "font: bold 130%");
  private final JTextArea reason = Styles.note("faint", "100%");
  private final JButton again = new JButton("Try again");

  Notice(Runnable retry) {
    super(new BorderLayout());
    Styles.styled(this, "background: $Crease.paper; border: 24,24,24,24");
    reason.setName("notice");
    again.addActionListener(event -> retry.run());
    Box buttons = Box.createHorizontalBox();
    buttons.add(again);
    JPanel top = new JPanel(new BorderLayout(0, UIScale.scale(10)));
    top.setOpaque(false);
    top.add(heading, BorderLayout.NORTH);
    top.add(reason, BorderLayout.CENTER);
    top.add(buttons, BorderLayout.SOUTH);
    add(top, BorderLayout.NORTH);
  }

  /**
   * A pane that does not apply to the selection gets one quiet sentence. To try again is offered
   * only where that may help: after a fault, or while a service is missing.
   */
  void explain(Throwable thrown) {
    boolean missing = thrown instanceof UnavailableException;
    boolean refused = !missing && CommandFailure.of(thrown).status() == ExitStatus.BAD_INPUT;
    heading.setVisible(!missing && !refused);
    again.setVisible(!refused);
    reason.setText((heading.isVisible() ? "" : "Nothing to show: ") + Failures.line(thrown));
  }
}
