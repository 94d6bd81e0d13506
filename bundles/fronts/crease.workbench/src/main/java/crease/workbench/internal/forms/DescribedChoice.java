package crease.workbench.internal.forms;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.util.function.UnaryOperator;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import org.jspecify.annotations.Nullable;

/** Draws a name in a pulled-down list with its description, and its group if it begins one. */
record DescribedChoice(UnaryOperator<String> group, UnaryOperator<String> description)
    implements ListCellRenderer<String> {
  private static final int NAME_WIDTH = 124;

  /** A longer description is cut short. */
  private static final int DESCRIPTION_WIDTH = 540;

  /** The components are made afresh, so they always have the present theme. */
  @Override
  public Component getListCellRendererComponent(
      JList<? extends String> list,
      @Nullable String name,
      int index,
      boolean selected,
      boolean focused) {
    JLabel label = Styles.label(name == null ? "" : name);
    if (name == null || index < 0) {
      // The list is made as wide as the closed box would like its names to be.
      return withWidth(label, NAME_WIDTH + DESCRIPTION_WIDTH);
    }
    JLabel about =
        Styles.styled(
            Styles.label(description.apply(name)), "font: 90%; foreground: $Crease.faint");
    JPanel line = Styles.styled(new JPanel(new BorderLayout()), "border: 3,8,3,8");
    line.add(withWidth(label, NAME_WIDTH), BorderLayout.WEST);
    line.add(withWidth(about, DESCRIPTION_WIDTH));
    line.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
    if (selected) {
      label.setForeground(list.getSelectionForeground());
      about.setForeground(list.getSelectionForeground());
    }
    JPanel cell = new JPanel(new BorderLayout());
    cell.setBackground(list.getBackground());
    cell.add(line);
    String heading = group.apply(name);
    if (index == 0 || !heading.equals(group.apply(list.getModel().getElementAt(index - 1)))) {
      cell.add(
          Styles.styled(Styles.label(heading), FormSection.HEADING_STYLE + "; border: 5,8,0,8"),
          BorderLayout.NORTH);
    }
    return cell;
  }

  private static JLabel withWidth(JLabel label, int width) {
    label.setPreferredSize(new Dimension(UIScale.scale(width), label.getPreferredSize().height));
    return label;
  }
}
