package crease.charts.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.View;
import crease.figure.Subject;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class ChartFiguresTest {
  private record Sketch(String title, Consumer<XYPlot> extra) implements Subject {}

  private record Other() implements Subject {}

  private static final class SketchView implements View<Sketch> {
    @Override
    public String name() {
      return "sketch";
    }

    @Override
    public String description() {
      return "a diagonal";
    }

    @Override
    public Class<Sketch> subjectType() {
      return Sketch.class;
    }

    @Override
    public JFreeChart chart(Sketch sketch) {
      List<Point2D> diagonal = List.of(new Point2D.Double(-1e30, -1e30), new Point2D.Double(1, 1));
      XYPlot plot =
          new Drawing()
              .curves("$Ω$", List.of(diagonal), Color.BLACK, HouseStyle.line(1, 2, 2))
              .plot(HouseStyle.axis("$τ_L$", new Range(-0.5, 1)), HouseStyle.angleAxis("$θ$"));
      sketch.extra().accept(plot);
      return HouseStyle.chart(plot, HouseStyle.literal(sketch.title()), List.of());
    }
  }

  private static final Sketch PLAIN = new Sketch("plain", plot -> {});
  private static final Sketch FAULTY =
      new Sketch(
          "faulty",
          plot -> {
            throw new IllegalStateException("drawn");
          });

  private final ChartFigures figures = new ChartFigures();
  private final SketchView view = new SketchView();
  @TempDir Path folder;

  @BeforeEach
  void install() {
    figures.addView(view);
  }

  @Test
  void offersAViewForItsOwnTypeWhileItIsInstalled() {
    assertThat(figures.views(Sketch.class)).containsExactly(view);
    assertThat(figures.views(Other.class)).isEmpty();
    figures.removeView(view);
    assertThat(figures.views(Sketch.class)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "skech, a.png, did you mean sketch",
    "sketch, a.jpg, '.png, .svg or .pdf'",
    "sketch, png, '.png, .svg or .pdf'",
    "sketch, absent/a.png, folder does not exist"
  })
  void refusesBeforeDrawing(String name, String file, String message) {
    assertThatThrownBy(() -> figures.write(name, FAULTY, folder.resolve(file)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aViewThatFailsLeavesTheOldFileAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("a.svg"), "old");
    assertThatThrownBy(() -> figures.write("sketch", FAULTY, file)).hasMessage("drawn");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.svg");
  }

  @Test
  void pngIsSixInchesWideAtThreeHundredDots() throws IOException {
    assertThat(ImageIO.read(write(PLAIN, "a.PNG").toFile()).getWidth()).isEqualTo(1800);
  }

  @Test
  void svgKeepsGreekAndAUsersTextAsText() throws Exception {
    String title = "<b a='1'> & $x_1$ \\ ]]>";
    Document svg = parse(write(new Sketch(title, plot -> {}), "a.svg"));
    assertThat(svg.getDoctype()).isNull();
    assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(title);
    assertThat(svg.getDocumentElement().getTextContent()).contains("τ", "θ", "Ω", "3π/4", "−0.4");
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    assertThat(svg.getElementsByTagName("image").getLength()).isZero();
  }

  @Test
  void pdfKeepsGreekAsText() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(write(PLAIN, "a.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("τ", "θ", "Ω", "3π/4", "−0.4");
    }
  }

  @Test
  void rastersAreEmbeddedWithSharpPixels() throws Exception {
    BufferedImage raster = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
    raster.setRGB(0, 0, Color.RED.getRGB());
    raster.setRGB(1, 0, Color.BLUE.getRGB());
    Sketch sketch =
        new Sketch(
            "raster",
            plot -> {
              plot.setBackgroundImage(raster);
              plot.setBackgroundImageAlpha(1);
            });

    Element image = (Element) parse(write(sketch, "a.svg")).getElementsByTagName("image").item(0);
    String data = image.getAttribute("xlink:href").replace("data:image/png;base64,", "");
    BufferedImage fromSvg =
        ImageIO.read(new ByteArrayInputStream(Base64.getMimeDecoder().decode(data)));
    assertThat(fromSvg.getRGB(1, 0)).isEqualTo(Color.BLUE.getRGB());

    try (PDDocument pdf = Loader.loadPDF(write(sketch, "a.pdf").toFile())) {
      for (BufferedImage page :
          List.of(
              new PDFRenderer(pdf).renderImage(0), ImageIO.read(write(sketch, "a.png").toFile()))) {
        int y = page.getHeight() / 3;
        assertThat(page.getRGB(page.getWidth() * 45 / 100, y)).isEqualTo(Color.RED.getRGB());
        assertThat(page.getRGB(page.getWidth() * 60 / 100, y)).isEqualTo(Color.BLUE.getRGB());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "svg", "pdf"})
  void theBytesDependOnNeitherTimeNorLocale(String extension) throws IOException {
    Path first = write(PLAIN, "a." + extension);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertThat(write(PLAIN, "b." + extension)).hasSameBinaryContentAs(first);
    } finally {
      Locale.setDefault(before);
    }
  }

  private Path write(Sketch sketch, String name) throws IOException {
    figures.write("sketch", sketch, folder.resolve(name));
    return folder.resolve(name);
  }

  private static Document parse(Path file) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
  }
}
