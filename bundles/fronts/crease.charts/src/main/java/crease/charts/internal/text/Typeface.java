package crease.charts.internal.text;

import crease.base.UnavailableException;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The faces that this bundle carries, so that no figure depends on the machine's fonts. */
public enum Typeface {
  UPRIGHT("DejaVuSerifCondensed"),
  ITALIC("DejaVuSerifCondensed-Italic");

  private static final Map<Typeface, Font> LOADED = new ConcurrentHashMap<>();

  private final String fontName;

  Typeface(String fontName) {
    this.fontName = fontName;
  }

  /** The face that a font was derived from, if it is one of these. */
  public static Optional<Typeface> of(Font font) {
    return Stream.of(values()).filter(face -> face.fontName.equals(font.getPSName())).findFirst();
  }

  /** This face at a size in points. */
  public Font at(float size) {
    return LOADED.computeIfAbsent(this, Typeface::load).deriveFont(size);
  }

  /** The TrueType file, for formats that embed it. */
  public InputStream open() {
    String path = "/crease/charts/fonts/" + fontName + ".ttf";
    return Objects.requireNonNull(Typeface.class.getResourceAsStream(path), path);
  }

  private Font load() {
    try (InputStream file = open()) {
      return Font.createFont(Font.TRUETYPE_FONT, file);
    } catch (IOException | FontFormatException e) {
      throw new UnavailableException(
          "Java cannot load a font: install fontconfig and any one font, and check that the"
              + " temporary folder is writable and not full",
          e);
    }
  }
}
