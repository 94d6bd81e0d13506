package crease.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Interval;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateWriterTest {
  private final Random random = new Random(5);

  @ParameterizedTest
  @ValueSource(strings = {"point", "box", "area"})
  void writesTheReferenceCertificatesAsTheyAre(String name) {
    Sample sample = Sample.named(name);
    assertThat(JsonParser.parseString(CertificateWriter.line(sample.read())))
        .isEqualTo(sample.root());
  }

  @Test
  void whatIsWrittenIsOneLineAndReadsBackEqual() {
    for (int trial = 0; trial < 100; trial++) {
      Certificate certificate = certificate();
      String line = CertificateWriter.line(certificate);
      assertThat(line).endsWith("\n").hasLineCount(1);
      assertThat(CertificateReader.readWithoutWorkLimit(line)).isEqualTo(certificate);
    }
  }

  private Certificate certificate() {
    int pieces = random.nextInt(1, 4);
    int cells = random.nextInt(4);
    Rational low = number();
    return new Certificate(
        name(),
        Map.of(name(), new Interval(low, low.plus(number().abs()))),
        some(pieces, this::piece),
        some(cells, () -> cell(pieces, cells)),
        random.nextBoolean()
            ? new AreaGauge(number(), some(cells, this::number))
            : new ConeGauge(number(), some(cells, () -> new ConeGauge.Rays(vector(), vector()))));
  }

  private Certificate.Piece piece() {
    return new Certificate.Piece(
        name(),
        some(random.nextInt(3), () -> HalfPlane.of(number(), number(), number())),
        some(
            random.nextInt(1, 3),
            () -> AffineMap.of(new Matrix(number(), number(), number(), number()), vector())));
  }

  private Cell cell(int pieces, int cells) {
    return new Cell(
        random.nextInt(pieces),
        some(random.nextInt(5), () -> Point.of(number(), number())),
        some(pieces, () -> random.nextInt(Cell.NONE, cells)));
  }

  private Vector vector() {
    return new Vector(number(), number());
  }

  private Rational number() {
    BigInteger digits = new BigInteger(random.nextInt(8) == 0 ? 1000 : random.nextInt(40), random);
    BigInteger signed = random.nextBoolean() ? digits : digits.negate();
    return random.nextBoolean()
        ? Rational.of(signed, BigInteger.valueOf(random.nextInt(1, 1000)))
        : Rational.of(new BigDecimal(signed, random.nextInt(-600, 600)));
  }

  private String name() {
    return String.join(
        "", some(3, () -> String.valueOf("a\"\\\n\r\u03c4<".charAt(random.nextInt(7)))));
  }

  private static <T> List<T> some(int count, Supplier<T> one) {
    return Stream.generate(one).limit(count).toList();
  }
}
