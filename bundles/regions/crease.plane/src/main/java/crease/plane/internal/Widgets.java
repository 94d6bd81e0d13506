package crease.plane.internal;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.LayoutManager;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** The small parts of the bars. Their styles are FlatLaf's, which follow a change of theme. */
final class Widgets {
  private static final int GAP = 6;

  private Widgets() {}

  static <C extends JComponent> C styled(C component, String style) {
    component.putClientProperty("FlatLaf.style", style);
    return component;
  }

  /** A bar above or below a picture. */
  static JPanel strip(LayoutManager layout) {
    return styled(new JPanel(layout), "border: 3,10,3,6");
  }

  /** Parts side by side. */
  static JComponent row(JComponent... parts) {
    Box row = Box.createHorizontalBox();
    for (Component part : parts) {
      if (row.getComponentCount() > 0) {
        row.add(Box.createHorizontalStrut(GAP));
      }
      row.add(part);
    }
    return row;
  }

  /** Flat buttons side by side, whose own margins keep them apart. */
  static JComponent buttons(JComponent... buttons) {
    Box row = Box.createHorizontalBox();
    Stream.of(buttons).forEach(row::add);
    return row;
  }

  /** One part at the left, others at the right, and between them one that gives way. */
  static JComponent line(JComponent left, JComponent middle, JComponent... right) {
    // Within a panel of its own, the left part is cut short and never runs under the right.
    JPanel rest = new JPanel(new BorderLayout(GAP, 0));
    rest.add(left, BorderLayout.WEST);
    rest.add(middle);
    if (right.length == 0) {
      return rest;
    }
    JPanel line = new JPanel(new BorderLayout(GAP, 0));
    line.add(rest);
    line.add(row(right), BorderLayout.EAST);
    return line;
  }

  /** An empty label, which never reads its text as HTML. */
  static JLabel label(String name) {
    JLabel label = new JLabel();
    label.setName(name);
    label.putClientProperty("html.disable", true);
    return label;
  }

  /** Empty text that wraps. */
  static JTextArea paragraph(String name) {
    JTextArea text = styled(new JTextArea(), "margin: 0,0,0,0");
    text.setName(name);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setOpaque(false);
    text.setFocusable(false);
    text.setEditable(false);
    return text;
  }

  static JLabel caption(String text) {
    JLabel caption = styled(label(""), "foreground: $Crease.faint");
    caption.setText(text);
    return caption;
  }

  static JButton button(String name, String text, String tip, Runnable action) {
    return flat(new JButton(text), name, tip, action);
  }

  static <B extends AbstractButton> B flat(B button, String name, String tip, Runnable action) {
    button.setName(name);
    button.setToolTipText(tip);
    button.setRequestFocusEnabled(false);
    button.addActionListener(event -> action.run());
    return styled(button, "buttonType: toolBarButton; margin: 3,6,3,6");
  }
}
