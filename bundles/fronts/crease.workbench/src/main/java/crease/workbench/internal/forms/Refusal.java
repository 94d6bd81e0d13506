package crease.workbench.internal.forms;

import crease.base.MarkedMessage;
import java.util.stream.Collectors;
import javax.swing.JTextArea;

/** Says why a text is refused and, for a formula, shows the place. It is hidden otherwise. */
public final class Refusal {
  /** How many characters are shown before the mark. The form is narrow. */
  private static final int LEAD = 16;

  private final JTextArea reason = Styles.note("bad", "90%");
  private final JTextArea place = Styles.note("bad", "90% $monospaced.font");

  /** The components are named after a field. */
  public Refusal(String name) {
    reason.setName("reason:" + name);
    place.setName("place:" + name);
    place.setLineWrap(false);
    clear();
  }

  public void addTo(FormSection rows) {
    rows.add(reason);
    rows.add(place);
  }

  public void show(MarkedMessage message) {
    reason.setText(message.line());
    reason.setVisible(!message.line().isEmpty());
    place.setText(narrowed(message.place()));
    place.setVisible(!message.place().isEmpty());
  }

  public void clear() {
    show(MarkedMessage.of(""));
  }

  /** The two lines of a place, cut alike on both sides of the mark. */
  static String narrowed(String place) {
    int mark = place.substring(place.lastIndexOf('\n') + 1).indexOf('^');
    int from = Math.max(2, mark - LEAD);
    return place
        .lines()
        .skip(1)
        .map(line -> line.codePoints().skip(from).limit(2 * LEAD).toArray())
        .map(kept -> new String(kept, 0, kept.length))
        .collect(Collectors.joining("\n"));
  }
}
