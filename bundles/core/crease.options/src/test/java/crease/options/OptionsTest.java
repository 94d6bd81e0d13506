package crease.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  private static final Option<Integer> STEPS =
      Option.whole("steps", "how many", 1, 1_000_000).preset(5);
  private static final Option<String> TAG =
      Option.text("tag", "WORD", "a tag").with(Option.Trait.REPEATED);
  private static final Option<String> TITLE = Option.text("title", "TEXT", "a title");
  private static final Option<Boolean> BARE = Option.flag("bare", "no frame");
  private static final List<Option<?>> ALL = List.of(STEPS, TAG, TITLE, BARE);

  @Test
  void aValueIsTheOneGivenOrThePreset() {
    assertThat(Options.NONE.get(STEPS)).isEqualTo(5);
    assertThat(Options.NONE.with("steps", "1e6").get(STEPS)).isEqualTo(1_000_000);
    assertThat(Options.NONE.find(TITLE)).isEmpty();
    assertThat(Options.NONE.get(BARE)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1000001", "2.5", "many", "", "1e999999999"})
  void aWholeNumberIsRefusedWithItsRange(String text) {
    assertThatThrownBy(() -> STEPS.read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("--steps must be a whole number from 1 to 1000000");
  }

  @Test
  void whatIsWrittenDownIsReadBack() {
    Random random = new Random(12);
    for (int trial = 0; trial < 500; trial++) {
      Options options =
          Options.NONE
              .with("title", "t" + text(random))
              .with("tag", Stream.generate(() -> text(random)).limit(random.nextInt(4)).toList());
      assertThat(Options.read(options.written(ALL), ALL)).isEqualTo(options);
    }
  }

  @Test
  void repeatedValuesAreWrittenWithSpacesBetween() {
    assertThat(Options.NONE.with("tag", List.of("0,0", "1,2")).written(ALL))
        .containsEntry("tag", "0,0 1,2");
  }

  @Test
  void wordsRepeatAnOptionAndGiveAFlagNoValue() {
    Options options = Options.NONE.with("tag", List.of("a", "b c")).with("bare", "true");
    assertThat(options.words(ALL)).containsExactly("--tag", "a", "--tag", "b c", "--bare");
    assertThat(options.with("bare", "false").words(ALL)).doesNotContain("--bare");
  }

  @Test
  void aCheckRefusesWhatIsForeignRepeatedOrMissing() {
    assertThatThrownBy(() -> Options.NONE.with("cells", "3").checked("the view v", ALL))
        .hasMessageContaining("the view v has no option --cells");
    assertThatThrownBy(() -> Options.NONE.with("steps", List.of("1", "2")).checked("v", ALL))
        .hasMessageContaining("given twice");
    assertThatThrownBy(() -> Options.NONE.checked("v", List.of(TITLE.with(Option.Trait.REQUIRED))))
        .hasMessageContaining("--title is missing");
  }

  private static String text(Random random) {
    return random
        .ints(random.nextInt(5), 0, 5)
        .mapToObj(i -> "a \"\t,".substring(i, i + 1))
        .collect(Collectors.joining());
  }
}
