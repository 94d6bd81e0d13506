package crease.workbench.internal.forms;

import com.formdev.flatlaf.icons.FlatTreeCollapsedIcon;
import com.formdev.flatlaf.icons.FlatTreeExpandedIcon;
import com.formdev.flatlaf.util.UIScale;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** A section of the form: labelled controls, one under another. */
@SuppressWarnings("serial")
public final class FormSection extends JPanel {
  private static final int LABEL_WIDTH = 108;
  static final String HEADING_STYLE = "font: bold 85%; foreground: $Crease.faint";

  public FormSection() {
    super(new GridBagLayout());
  }

  public void addHeading(String words) {
    addHeading(Styles.styled(Styles.label(words), HEADING_STYLE));
  }

  /** Adds a heading that shows and hides a section under it. That starts hidden. */
  public AbstractButton addFold(String words, FormSection folded) {
    JCheckBox heading = Styles.styled(new JCheckBox(words), HEADING_STYLE + "; margin: 0,0,0,0");
    heading.setIcon(new FlatTreeCollapsedIcon());
    heading.setSelectedIcon(new FlatTreeExpandedIcon());
    heading.addItemListener(event -> folded.setVisible(heading.isSelected()));
    folded.setVisible(false);
    addHeading(heading);
    add(folded);
    return heading;
  }

  private void addHeading(JComponent heading) {
    GridBagConstraints place = place(0, 2);
    place.insets = UIScale.scale(new Insets(10, 0, 2, 0));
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

  /** Adds buttons of equal width, side by side, and returns their row. */
  public JComponent addButtons(AbstractButton... buttons) {
    JPanel row = new JPanel(new GridLayout(1, 0, UIScale.scale(6), 0));
    Stream.of(buttons).forEach(row::add);
    add(row);
    return row;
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
