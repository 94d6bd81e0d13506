package crease.plane.internal;

import crease.base.BadInputException;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;

/**
 * A text field that is outlined when its text is refused, with the reason in an {@link ErrorLabel}.
 */
final class ValidatedField {
  private final JTextField field;
  private final ErrorLabel reason;
  private String settled = "";

  /** A field that commits changed text on Enter or when it is left; the commit may refuse it. */
  ValidatedField(String name, int columns, ErrorLabel reason, Consumer<String> commit) {
    this.field = new JTextField(columns);
    this.reason = reason;
    Runnable offer =
        () ->
            read(
                text -> {
                  if (!text.equals(settled)) {
                    commit.accept(text);
                    settled = field.getText().strip();
                  }
                  return text;
                });
    field.setName(name);
    field.addActionListener(event -> offer.run());
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!field.getText().strip().equals(settled)) {
              offer.run();
            }
          }
        });
  }

  JComponent component() {
    return field;
  }

  void describe(String placeholder, String tip) {
    field.putClientProperty("JTextField.placeholderText", placeholder);
    field.setToolTipText(tip);
  }

  void set(String text) {
    settled = text;
    field.setText(text);
    field.setCaretPosition(0);
    outline(null);
    reason.clear();
  }

  /** Parses the text. If the reader refuses it, shows the error and returns empty. */
  <T> Optional<T> read(Function<String, T> reader) {
    outline(null);
    reason.clear();
    try {
      return Optional.of(reader.apply(field.getText().strip()));
    } catch (BadInputException | IllegalArgumentException e) {
      outline("error");
      reason.tell(e);
      return Optional.empty();
    }
  }

  private void outline(@Nullable String kind) {
    field.putClientProperty("JComponent.outline", kind);
  }
}
