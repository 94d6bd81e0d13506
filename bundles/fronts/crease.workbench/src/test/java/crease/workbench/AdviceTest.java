package crease.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdviceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (an estimate; try --from or --max-starts) | (an estimate; try the field 'from' or 'max-starts')
          may be missed; --from X,Y adds a start. | may be missed; the field 'from' adds a start.
          add --method cells and leave out --cone. | choose the method cells in the form and leave the field 'cone' empty.
          none was found within --max-cells 4000 | none was found within max-cells = 4000
          --from 'a --bc' is no point | from = 'a --bc' is no point
          --max-p must be a whole number | the field 'max-p' must be a whole number
          a nonlinear map then needs --cone volume | a nonlinear map then needs the cone volume
          may have more entropy. --within sets another. | may have more entropy. The field 'within' sets another.
          not 0; write just one as NAME=LOW:HIGH | not 0; in the field 'parameters', enter just one as NAME=LOW:HIGH
          A smaller --gap raises them. | A smaller 'gap' raises them.
          and 3 more; --out FILE.csv has them all | and 3 more; File > Export data has them all
          the map's steps (--max-q), the orbit's too | the map's steps (the field 'max-q'), the orbit's too
          add --cycle WORD or --five-steps | add a value for 'cycle' or 'five-steps'
          The command 'entropy' may still prove it | Analyse > Entropy report may still prove it
          """)
  void flagsBecomeControls(String written, String shown) {
    assertThat(Advice.forWindow(written)).isEqualTo(shown);
    assertThat(Advice.forWindow(shown)).isEqualTo(shown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'cover --claim entropy --resolution 0.1' halves one",
        "Copied: crease prove --map lozi --method cells",
        "cannot read 'x' = 1 --ab*x'",
        "cannot read /data/my --notes.json",
        "y = a--b",
        "x' = 1 --alpha + y",
        "Without --short it has 4 cells",
        "--no-work-limit lifts it"
      })
  void commandsAndTheUsersTextStay(String text) {
    assertThat(Advice.forWindow(text)).isEqualTo(text);
  }
}
