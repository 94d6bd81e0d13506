package crease.plane.internal;

import crease.model.ParameterBox;
import crease.workbench.Lane;
import java.awt.BorderLayout;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** The line under the plane: what lies under the pointer, or else what is still being tried. */
final class Readout {
  private static final String HINT = "Click to select, scroll to zoom, Shift-drag a box to cover";

  private static final String ABOUT_PROOFS =
      "A proof holds at its grid point, and colours what looks alike in that point's cell";

  private final Lane lane;
  private final JPanel panel = Widgets.strip(new BorderLayout());
  private final JLabel point = Widgets.label("plane:pointer");
  private final JLabel value = Widgets.styled(Widgets.label("plane:value"), "font: bold");
  private final JButton finer;
  private final JButton pause;
  private String status = HINT;
  private Optional<ParameterBox> shown = Optional.empty();

  Readout(Lane lane, Runnable refine, Runnable pauseOrResume) {
    this.lane = lane;
    finer = Widgets.button("plane:finer", "Finer", "Doubles the grid along each side", refine);
    pause = Widgets.button("plane:pause", "", "Pauses or resumes the proofs", pauseOrResume);
    panel.add(Widgets.line(point, value, pause, finer));
    hideProofs();
    clear();
  }

  JComponent component() {
    return panel;
  }

  void clear() {
    lane.cancel();
    shown = Optional.empty();
    Widgets.styled(point, "foreground: $Crease.faint").setText(status);
    value.setText("");
  }

  /** Shows a point at once, and its value when that is known: first the quick one, if any. */
  void show(SliceSweep sliceSweep, ParameterBox at) {
    if (shown.equals(Optional.of(at))) {
      return;
    }
    shown = Optional.of(at);
    Widgets.styled(point, "")
        .setText(
            sliceSweep.slice().viewport().names().stream()
                .map(name -> name + "=" + at.range(name) + "  ")
                .collect(Collectors.joining()));
    value.setText("");
    lane.start(
        feedback -> {
          if (sliceSweep.quick()) {
            String first = orError(() -> sliceSweep.reading(at));
            feedback.post(() -> value.setText(first + " …"));
          }
          String last =
              orError(() -> (sliceSweep.quick() ? sliceSweep.thorough() : sliceSweep).reading(at));
          feedback.post(() -> value.setText(last));
        });
  }

  void setRefining(boolean refining, boolean canRefine) {
    finer.setText(refining ? "Refining…" : "Finer");
    finer.setEnabled(!refining && canRefine);
  }

  /** Says how far the proofs have come, and offers to pause or resume them. */
  void showProofs(String progress, boolean paused) {
    pause.setText(paused ? "Resume" : "Pause");
    pause.setVisible(true);
    point.setToolTipText(ABOUT_PROOFS);
    setStatus(progress);
  }

  void hideProofs() {
    pause.setVisible(false);
    point.setToolTipText(null);
    setStatus(HINT);
  }

  private void setStatus(String text) {
    status = text;
    if (shown.isEmpty()) {
      point.setText(status);
    }
  }

  private static String orError(Supplier<String> reading) {
    try {
      return reading.get();
    } catch (RuntimeException | LinkageError e) {
      return ErrorLabel.of(e);
    }
  }
}
