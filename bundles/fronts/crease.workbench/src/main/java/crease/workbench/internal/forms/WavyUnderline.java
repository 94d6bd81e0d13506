package crease.workbench.internal.forms;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import javax.swing.UIManager;
import javax.swing.text.BadLocationException;
import javax.swing.text.JTextComponent;
import javax.swing.text.LayeredHighlighter;
import javax.swing.text.Position;
import javax.swing.text.View;

/** Underlines a part of a text in the theme's colour for faults. */
final class WavyUnderline extends LayeredHighlighter.LayerPainter {
  @Override
  public Shape paintLayer(
      Graphics graphics, int start, int end, Shape bounds, JTextComponent text, View view) {
    Rectangle part;
    try {
      part =
          view.modelToView(start, Position.Bias.Forward, end, Position.Bias.Backward, bounds)
              .getBounds();
    } catch (BadLocationException e) {
      return bounds;
    }
    float rise = UIScale.scale(2f);
    double foot = part.getMaxY() - 1;
    Path2D wave = new Path2D.Double();
    wave.moveTo(part.x, foot);
    for (int i = 1; i * rise <= part.width; i++) {
      wave.lineTo(part.x + i * rise, foot - i % 2 * rise);
    }
    Graphics2D pen = (Graphics2D) graphics.create();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setColor(UIManager.getColor("Crease.bad"));
    pen.setStroke(new BasicStroke(UIScale.scale(1.5f)));
    pen.draw(wave);
    pen.dispose();
    return part;
  }

  /** Swing calls {@link #paintLayer} instead, once for each line. */
  @Override
  public void paint(Graphics graphics, int start, int end, Shape bounds, JTextComponent text) {}
}
