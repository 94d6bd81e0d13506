package crease.charts.internal.export;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Paint;
import java.awt.font.FontRenderContext;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * SVG that needs nothing beside it. Letters are drawn as outlines, which look the same in every
 * viewer, under transparent text that can be searched, copied and read aloud.
 */
final class Svg {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";

  private static final int DECIMALS = 3;

  private Svg() {}

  static void write(Page page, OutputStream out) throws IOException {
    Document document = newDocument();
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(Page.CREATOR);
    context.setPrecision(DECIMALS);
    context.setImageHandler(new EmbeddedRasters());
    OutlineGraphics canvas = new OutlineGraphics(context);
    page.draw(canvas);

    Element root = canvas.getRoot();
    root.setAttribute("version", "1.1");
    root.setAttribute("width", length(page.width()) + "pt");
    root.setAttribute("height", length(page.height()) + "pt");
    root.setAttribute("viewBox", "0 0 " + length(page.width()) + " " + length(page.height()));
    Element title = document.createElementNS(NAMESPACE, "title");
    title.setTextContent(page.title());
    root.insertBefore(title, root.getFirstChild());

    StringWriter xml = new StringWriter();
    canvas.stream(root, xml, false, false);
    // Batik names a DTD on the web, which XML parsers would try to fetch.
    out.write(
        xml.toString().replaceFirst("<!DOCTYPE[^>]*>\\s*", "").getBytes(StandardCharsets.UTF_8));
  }

  private static String length(double points) {
    return BigDecimal.valueOf(points)
        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static Document newDocument() {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK has no XML support", e);
    }
  }

  private static final class EmbeddedRasters extends ImageHandlerBase64Encoder {
    @Override
    public void encodeImage(RenderedImage image, OutputStream out) {
      try (out) {
        Png.encode(image, out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static final class OutlineGraphics extends SVGGraphics2D {
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
    private static final Color INVISIBLE = new Color(0, true);

    OutlineGraphics(SVGGeneratorContext context) {
      super(context, false);
    }

    private OutlineGraphics(OutlineGraphics parent) {
      super(parent);
    }

    @Override
    public Graphics create() {
      return new OutlineGraphics(this);
    }

    @Override
    public void drawString(String text, float x, float y) {
      fill(getFont().createGlyphVector(UNHINTED, text).getOutline(x, y));
      Paint ink = getPaint();
      setPaint(INVISIBLE);
      super.drawString(text, x, y);
      setPaint(ink);
    }
  }
}
