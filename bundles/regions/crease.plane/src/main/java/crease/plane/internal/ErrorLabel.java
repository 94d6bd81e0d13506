package crease.plane.internal;

import crease.base.MarkedMessage;
import crease.workbench.Advice;
import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.JTextArea;

/** Says why something was refused, and takes no room otherwise. */
final class ErrorLabel {
  private final JTextArea text;

  ErrorLabel(String name) {
    text = Widgets.styled(Widgets.paragraph(name), "margin: 0,0,0,0; foreground: $Crease.bad");
    clear();
  }

  static String of(Throwable thrown) {
    String message = Objects.requireNonNullElse(thrown.getMessage(), thrown.toString());
    return Advice.forWindow(MarkedMessage.of(message).line());
  }

  JComponent component() {
    return text;
  }

  void tell(Throwable thrown) {
    text.setText(of(thrown));
    text.setVisible(true);
  }

  void clear() {
    text.setText("");
    text.setVisible(false);
  }
}
