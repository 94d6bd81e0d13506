package crease.workbench.internal.panes;

import crease.analysis.Paragraph;
import crease.analysis.Result;
import crease.workbench.Exhibit;
import crease.workbench.Site;
import crease.workbench.internal.work.ZoomingCanvas;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;

/**
 * A result's report, below its figure if it has one. Use it on Swing's thread, except where it says
 * otherwise.
 */
final class ResultDisplay {
  private static final double SHARE_OF_THE_FIGURE = 0.66;

  private final ZoomingCanvas canvas;
  private final ReportText text;
  private final JPanel panel = new JPanel(new GridBagLayout());

  ResultDisplay(Site site) {
    canvas = new ZoomingCanvas(site);
    text = new ReportText(site::theme);
    stack(canvas.component(), SHARE_OF_THE_FIGURE);
    stack(text, 1 - SHARE_OF_THE_FIGURE);
    canvas.component().setVisible(false);
  }

  /**
   * The forms in which a result can be exported: its figure or else its report, and its table or
   * else its fields. Any thread may call this.
   */
  static Exhibit exhibit(
      String name,
      List<String> command,
      Result result,
      List<Paragraph> report,
      Optional<DrawnChart> drawn) {
    Exhibit.Data data =
        result
            .data()
            .map(table -> new Exhibit.Data("csv", table::write))
            .or(() -> drawn.map(DrawnChart::data))
            .orElseGet(
                () ->
                    new Exhibit.Data(
                        "json",
                        out -> out.write((result.json() + "\n").getBytes(StandardCharsets.UTF_8))));
    return new Exhibit(
        name,
        command,
        Optional.of(drawn.map(DrawnChart::figure).orElseGet(() -> PrintView.figure(report))),
        Optional.of(data));
  }

  JComponent component() {
    return panel;
  }

  ZoomingCanvas canvas() {
    return canvas;
  }

  /** Shows text with no figure. */
  void say(List<Paragraph> words) {
    canvas.outdate();
    canvas.component().setVisible(false);
    text.write(words);
  }

  void show(List<Paragraph> report, Optional<DrawnChart> drawn) {
    if (drawn.isEmpty()) {
      canvas.setWindow(Optional.empty());
      say(report);
      return;
    }
    text.write(report);
    canvas.component().setVisible(true);
    canvas.show(drawn.get().chart(), drawn.get().size());
  }

  private void stack(JComponent part, double weight) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridx = 0;
    place.weightx = 1;
    place.weighty = weight;
    place.fill = GridBagConstraints.BOTH;
    part.setPreferredSize(new Dimension());
    panel.add(part, place);
  }
}
