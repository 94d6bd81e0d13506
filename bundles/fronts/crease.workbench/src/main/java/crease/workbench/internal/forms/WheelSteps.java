package crease.workbench.internal.forms;

import java.awt.event.MouseWheelEvent;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;

/**
 * Shares the wheel between a form that scrolls and its controls that step. A scroll that has begun
 * goes on when it brings such a control under the pointer.
 */
public final class WheelSteps {
  /** The property of a scroll pane that holds when the wheel last scrolled it. */
  private static final String SCROLLED_AT = "crease.scrolledAt";

  /** A longer pause ends a scroll. */
  private static final long MILLIS_WITHIN_A_SCROLL = 700;

  private WheelSteps() {}

  /** Lets a pane's scrolling go before the steps of the controls in it. */
  public static void yieldTo(JScrollPane pane) {
    pane.addMouseWheelListener(
        event -> {
          if (pane.getVerticalScrollBar().isVisible()) {
            pane.putClientProperty(SCROLLED_AT, event.getWhen());
          }
        });
  }

  /** Reports each turn of a whole notch or more over a control, unless it continues a scroll. */
  static void listen(JComponent control, Consumer<MouseWheelEvent> step) {
    control.addMouseWheelListener(
        event -> {
          if (SwingUtilities.getAncestorOfClass(JScrollPane.class, control)
                  instanceof JScrollPane pane
              && pane.getClientProperty(SCROLLED_AT) instanceof Long millis
              && event.getWhen() - millis < MILLIS_WITHIN_A_SCROLL) {
            pane.dispatchEvent(SwingUtilities.convertMouseEvent(control, event, pane));
          } else if (event.getWheelRotation() != 0) {
            step.accept(event);
          }
        });
  }
}
