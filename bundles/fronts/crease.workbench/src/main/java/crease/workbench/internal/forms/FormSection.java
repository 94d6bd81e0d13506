package crease.workbench.internal.forms;

import com.formdev.flatlaf.util.UIScale;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** A section of the form: labelled controls, one under another. */
@SuppressWarnings("serial")
public final class FormSection extends JPanel {
  private static final int LABEL_WIDTH = 108;

  public FormSection() {
    super(new GridBagLayout());
  }

  public void addHeading(String words) {
    JLabel heading =
        Styles.styled(Styles.label(words), "font: bold 85%; foreground: $Crease.faint");
    GridBagConstraints place = place(0, 2);
    place.insets = UIScale.scale(new Insets(14, 0, 4, 0));
    add(heading, place);
  }

  public void add(String name, JComponent control) {
    JLabel label = Styles.label(name);
    label.setLabelFor(control);
    GridBagConstraints left = place(0, 1);
    left.weightx = 0;
    left.ipadx = Math.max(6, UIScale.scale(LABEL_WIDTH) - label.getPreferredSize().width);
    add(label, left);
    add(control, place(1, 1));
  }

  /** Adds what takes the whole width. */
  public void add(JComponent wide) {
    add(wide, place(0, 2));
  }

  private static GridBagConstraints place(int column, int width) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridx = column;
    place.gridwidth = width;
    place.weightx = 1;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.insets = UIScale.scale(new Insets(2, 0, 2, 0));
    return place;
  }
}
