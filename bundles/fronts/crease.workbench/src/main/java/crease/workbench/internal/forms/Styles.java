package crease.workbench.internal.forms;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import crease.workbench.Theme;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;

/** FlatLaf in the colours of a theme. */
public final class Styles {
  private Styles() {}

  public static void apply(Theme theme) {
    System.getProperties().putIfAbsent("flatlaf.useNativeLibrary", "false");
    // Swing finds FlatLaf's classes by name, and would not look in its bundle.
    UIManager.put("ClassLoader", FlatLaf.class.getClassLoader());
    boolean dark = theme == Theme.DARK;
    FlatLaf look = dark ? new FlatDarkLaf() : new FlatLightLaf();
    Map<String, String> defaults = new HashMap<>();
    defaults.put("@accentColor", dark ? "#3D8FC4" : hex(theme.accent()));
    defaults.put("@background", dark ? "#2B2D31" : "#F3F4F6");
    defaults.put("@foreground", hex(theme.ink()));
    defaults.put("Crease.faint", hex(theme.faint()));
    defaults.put("Crease.good", hex(theme.good()));
    defaults.put("Crease.bad", hex(theme.bad()));
    defaults.put("Crease.paper", hex(theme.paper()));
    defaults.put("Component.arc", "6");
    defaults.put("TextComponent.arc", "6");
    defaults.put("TabbedPane.tabHeight", "27");
    defaults.put("TabbedPane.tabInsets", "3,10,3,4");
    defaults.put("TabbedPane.focusColor", "@background");
    defaults.put("TabbedPane.scrollButtonsPolicy", "never");
    defaults.put("ScrollBar.thumbArc", "999");
    defaults.put("ScrollBar.thumbInsets", "2,2,2,2");
    defaults.put("SplitPaneDivider.style", "plain");
    look.setExtraDefaults(defaults);
    FlatLaf.setup(look);
  }

  /** The window's icon: the graph of a map with one crease. */
  public static Image icon() {
    BufferedImage icon = new BufferedImage(128, 128, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = icon.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(Theme.LIGHT.accent());
    graphics.fillRoundRect(4, 4, 120, 120, 32, 32);
    graphics.setColor(Theme.LIGHT.paper());
    graphics.setStroke(new BasicStroke(12, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.drawPolyline(new int[] {26, 56, 102}, new int[] {98, 30, 84}, 3);
    graphics.dispose();
    return icon;
  }

  /** Styles a component in FlatLaf's own terms, which follow a change of theme. */
  public static <C extends JComponent> C styled(C component, String style) {
    component.putClientProperty(FlatClientProperties.STYLE, style);
    return component;
  }

  /** Makes a button small and flat, as those over a chart are, and names it. */
  public static <B extends AbstractButton> B small(B button, String name, String tip) {
    button.setName(name);
    button.setToolTipText(tip);
    button.setFocusable(false);
    return styled(button, "buttonType: toolBarButton; font: 90%; margin: 1,5,1,5");
  }

  /** A label that never reads its text as HTML. */
  public static JLabel label(String text) {
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", true);
    label.setText(text);
    return label;
  }

  /** A button, whose name is its words. A click leaves the focus where it is. */
  public static JButton button(String words, String tip, Runnable action) {
    JButton button = styled(new JButton(words), "margin: 2,6,2,6");
    button.setName(words);
    button.setRequestFocusEnabled(false);
    button.setToolTipText(tip);
    button.addActionListener(event -> action.run());
    return button;
  }

  /** Text that wraps, in a colour that {@link #apply} has named. */
  public static JTextArea note(String colour, String size) {
    JTextArea note = new JTextArea();
    note.setEditable(false);
    note.setFocusable(false);
    note.setOpaque(false);
    // A caret that followed each new text would scroll the form to the note.
    DefaultCaret still = new DefaultCaret();
    still.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    note.setCaret(still);
    note.setLineWrap(true);
    note.setWrapStyleWord(true);
    return styled(note, "margin: 0,0,0,0; font: " + size + "; foreground: $Crease." + colour);
  }

  /** A colour as FlatLaf and CSS write it. */
  public static String hex(Color colour) {
    return "#%06X".formatted(colour.getRGB() & 0xFFFFFF);
  }
}
