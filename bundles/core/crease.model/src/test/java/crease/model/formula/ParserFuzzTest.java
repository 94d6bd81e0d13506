package crease.model.formula;

import static org.assertj.core.api.Assertions.assertThat;

import crease.base.BadInputException;
import crease.base.MarkedMessage;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Any text gives equations that can be evaluated, or a short error that shows its place. */
class ParserFuzzTest {
  private static final List<String> WORDS =
      List.of(
          ("x y a z n x' y' = = ; \n \r # ( ) ( ) [ ] { } _ _{ | , + - * / ^ ** % < <= > >= 0 1 2 .5"
                  + " 1e9 1e-400 1e999999999 9^9^9 pi mod and or not if( min( abs( sqrt( log( exp("
                  + " tan( floor( x[n+1] x_n ' \" \\ \t \0 \u2028 \uD835 \uD835\uDC65 − ² é $")
              .split(" ", -1));
  private static final List<String> SEEDS =
      List.of(
          "a = 1.7; b = -2/3\nx' = 1 - a*|x| + y # fold\ny' = b*x",
          "z = min(1, max(0, x - y)); x[n+1] = exp(-z)*x[n]; y_{n+1} = y_n + z (mod 2*pi)",
          "t = (1/3)^2; x' = if(0 < x <= 1 and not y > t, x^2, -x % 1); y' = x'");

  private final Random random = new Random(1414);

  @Test
  void randomWords() {
    int read = 0;
    for (int i = 0; i < 3000; i++) {
      StringBuilder text = new StringBuilder(List.of("", "x' =", "x' = a; a =").get(i % 3));
      for (int n = random.nextInt(8); n >= 0; n--) {
        text.append(random.nextBoolean() ? " " : "").append(word());
      }
      read += isRead(text.toString()) ? 1 : 0;
    }
    assertThat(read).isBetween(30, 2970);
  }

  @Test
  void mutatedMaps() {
    int read = 0;
    for (int i = 0; i < 1500; i++) {
      StringBuilder text = new StringBuilder(SEEDS.get(i % SEEDS.size()));
      for (int n = random.nextInt(3); n >= 0; n--) {
        int from = random.nextInt(text.length());
        text.replace(from, from + random.nextInt(4), random.nextBoolean() ? word() : "");
      }
      read += isRead(text.toString()) ? 1 : 0;
    }
    assertThat(read).isBetween(30, 1470);
  }

  @Test
  void longRepetitionsDoNotOverflowTheStack() {
    for (String part : List.of("(", "-", "|", "x^", "not ", "abs(", "x+", "x<", "x mod ", "9")) {
      assertThat(isRead("x' = " + part.repeat(5000) + "x")).as(part).isFalse();
    }
    StringBuilder forwards = new StringBuilder("x' = z0");
    for (int i = 0; i < 3000; i++) {
      forwards.append(";z").append(i).append("=z").append(i + 1);
    }
    assertThat(isRead(forwards.toString())).isFalse();
  }

  @Test
  void hugeConstantsAreRefusedWithoutBeingWorkedOut() {
    for (String value : List.of("9^9^9", "exp(1e9)", "2^1e200", "pi^-1e200", "exp(exp(99))")) {
      assertThat(isRead("x' = a*x; a = " + value)).as(value).isFalse();
    }
  }

  private String word() {
    return WORDS.get(random.nextInt(WORDS.size()));
  }

  private static boolean isRead(String text) {
    try {
      Equations map = Equations.parse(text);
      double[] point = new double[map.variables().size()];
      new PlainEvaluator(map, new double[map.parameters().size()]).step(point);
      assertThat(point).as(text).doesNotContain(Double.NaN);
      return true;
    } catch (BadInputException e) {
      MarkedMessage message = MarkedMessage.of(e);
      assertThat(message.line()).as(text).doesNotContain("\n", "\r").hasSizeLessThan(400);
      if (!message.line().startsWith("there is no variable")) {
        assertThat(message.place()).as(text).endsWith("^");
      }
      return false;
    }
  }
}
