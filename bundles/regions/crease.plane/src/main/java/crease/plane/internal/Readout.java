package crease.plane.internal;

import crease.model.ParameterBox;
import crease.workbench.Lane;
import java.awt.BorderLayout;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** The line under the plane: what lies under the pointer, and whether the grid is being refined. */
final class Readout {
  private static final String HINT = "Click to select, scroll to zoom, Shift-drag a box to cover";

  private final Lane lane;
  private final JPanel panel = Widgets.strip(new BorderLayout());
  private final JLabel point = Widgets.label("plane:pointer");
  private final JLabel value = Widgets.styled(Widgets.label("plane:value"), "font: bold");
  private final JButton finer;
  private Optional<ParameterBox> shown = Optional.empty();

  Readout(Lane lane, Runnable refine) {
    this.lane = lane;
    finer = Widgets.button("plane:finer", "Finer", "Doubles the grid along each side", refine);
    panel.add(Widgets.line(point, value, finer));
    clear();
  }

  JComponent component() {
    return panel;
  }

  void clear() {
    lane.cancel();
    shown = Optional.empty();
    Widgets.styled(point, "foreground: $Crease.faint").setText(HINT);
    value.setText("");
  }

  /** Shows a point at once, and its value when that is known. */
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
          String reading = reading(sliceSweep, at);
          feedback.post(() -> value.setText(reading));
        });
  }

  void setRefining(boolean refining, boolean canRefine) {
    finer.setText(refining ? "Refining…" : "Finer");
    finer.setEnabled(!refining && canRefine);
  }

  private static String reading(SliceSweep sliceSweep, ParameterBox at) {
    try {
      return sliceSweep.reading(at);
    } catch (RuntimeException | LinkageError e) {
      return ErrorLabel.of(e);
    }
  }
}
