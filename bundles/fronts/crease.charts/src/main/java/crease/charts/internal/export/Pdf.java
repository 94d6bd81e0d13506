package crease.charts.internal.export;

import crease.charts.internal.text.Typeface;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.Map;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** A one-page vector PDF with its fonts embedded, in version 1.4, which pdfTeX can include. */
final class Pdf {
  private Pdf() {}

  static void write(Page page, OutputStream out) throws IOException {
    try (PDDocument document = new PDDocument();
        EmbeddedFonts fonts = new EmbeddedFonts()) {
      PDRectangle size = new PDRectangle((float) page.width(), (float) page.height());
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
      graphics.setFontTextDrawer(fonts);
      page.draw(graphics);
      graphics.dispose();

      PDPage sheet = new PDPage(size);
      document.addPage(sheet);
      try (PDPageContentStream content = new PDPageContentStream(document, sheet)) {
        content.drawForm(graphics.getXFormObject());
      }
      document.getDocumentInformation().setTitle(page.title());
      document.getDocumentInformation().setCreator(Page.CREATOR);
      // Otherwise the time of day goes into the file's identifier.
      document.setDocumentId(0L);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      bytes.writeTo(out);
    }
  }

  /**
   * Embeds the bundle's faces, and leaves any other font to be drawn as outlines. PDFBox is never
   * asked for a system font, which would make it scan the disk and write a cache in the home
   * folder.
   */
  private static final class EmbeddedFonts extends PdfBoxGraphics2DFontTextDrawer {
    private final Map<Typeface, PDFont> embedded = new EnumMap<>(Typeface.class);

    @Override
    protected boolean hasDynamicFontMapping() {
      return true;
    }

    @Override
    protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv environment)
        throws IOException {
      Typeface face = Typeface.of(font).orElse(null);
      if (face != null && !embedded.containsKey(face)) {
        try (InputStream file = face.open()) {
          embedded.put(face, PDType0Font.load(environment.getDocument(), file));
        }
      }
      return embedded.get(face);
    }
  }
}
