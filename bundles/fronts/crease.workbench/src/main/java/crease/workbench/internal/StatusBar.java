package crease.workbench.internal;

import com.formdev.flatlaf.util.UIScale;
import crease.workbench.internal.forms.Styles;
import java.awt.BorderLayout;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;

/** The last message, and the jobs that are running. */
@SuppressWarnings("serial")
final class StatusBar extends JPanel {
  private final JLabel message = Styles.label("");
  private final Box jobs = Box.createHorizontalBox();

  StatusBar() {
    super(new BorderLayout());
    message.setName("status");
    jobs.setName("jobs");
    JPanel line = Styles.styled(new JPanel(new BorderLayout()), "border: 0,12,0,4");
    line.add(Box.createVerticalStrut(UIScale.scale(24)), BorderLayout.WEST);
    line.add(message);
    line.add(jobs, BorderLayout.EAST);
    add(new JSeparator(), BorderLayout.NORTH);
    add(line);
  }

  void tell(String text) {
    say(text, "faint");
  }

  void warn(String text) {
    say(text, "bad");
  }

  void addJob(JComponent row) {
    jobs.add(row);
    revalidate();
  }

  void removeJob(JComponent row) {
    jobs.remove(row);
    revalidate();
    repaint();
  }

  private void say(String text, String colour) {
    Styles.styled(message, "foreground: $Crease." + colour).setText(text);
    // The space keeps a tool tip from being read as HTML.
    message.setToolTipText(text.isEmpty() ? null : " " + text);
  }
}
