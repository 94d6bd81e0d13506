package crease.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
  private static final List<String> SOUGHT = List.of("tauL", "deltaL", "mu");

  @TempDir Path folder;
  private List<String> columns;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tauL,deltaL,note\n1.35,-0.2,a b\n2,1e-3,\n",
        "\uFEFFtauL,deltaL,note\r\n1.35,-0.2,a b\r2,1e-3",
        "tauL;deltaL;note\n1,35;-0,2;a b\n2;1e-3;\n",
        "sep=;\ntauL;deltaL;note;\n1.35;-0.2;a b;\n2;1e-3;;\n;;;\n",
        "TAUL\tDelta L\tnote\n1,35\t−0,2\t\"a b\"\n2\t1e−3\t\n",
        "τ_L,$\\delta_{L}$,note\n１.３５,-0.2,a b\n2,1e-3,\n",
        "# tauL, \"deltaL\" , note\n\u00A01.35 , -0.2, a b\n\n   \n# a remark\n2,1e-3,\n\n",
        "\"Runs of tauL, deltaL\ndeltaL,0.2\n\ntauL,deltaL,note\n1.35,-0.2,a b\n2,1e-3,\n",
        "```csv\ntauL,deltaL,note\n\"1,35\",\"-0,2\",a b\n2,1e-3,\n```\n"
      })
  void readsEverySpellingOfOneTable(String text) throws IOException {
    List<Row> rows = read(text);
    assertThat(columns).containsExactly("tauL", "deltaL", "note");
    assertThat(rows)
        .allMatch(row -> row.problem().isEmpty())
        .extracting(Row::cells)
        .containsExactly(List.of("1.35", "-0.2", "a b"), List.of("2", "1e-3", ""));
  }

  @Test
  void numbersRowsByTheLineOnWhichTheyStart() throws IOException {
    List<Row> rows =
        read("Title\r\n\r\ntauL,note\r\n1,\"two\r\n\r\n\"\"lines\"\"\"\r\n\r\n2,5\" disk\r\n");
    assertThat(rows)
        .containsExactly(
            new Row(4, List.of("1", "two\n\n\"lines\""), Optional.empty()),
            new Row(8, List.of("2", "5\" disk"), Optional.empty()));
  }

  @Test
  void keepsEmptyCellsInPlaceBetweenTabs() throws IOException {
    assertThat(read("note\ttauL\tmu\tlast\n\"a\"\t\t1\t\"b\"\n").get(0).cells())
        .containsExactly("a", "", "1", "b");
  }

  @Test
  void aStrayQuoteSpoilsOnlyItsOwnRow() throws IOException {
    List<Row> rows = read("tauL,note\n1,\"open\n2,plain\n3,\"quoted\"\n4,\"open\n");
    assertThat(rows)
        .extracting(row -> row.problem().isPresent())
        .containsExactly(true, false, false, true);
  }

  @Test
  void surplusCellsAreAProblemButAnUnnamedColumnIsKept() throws IOException {
    assertThat(read("tauL,deltaL\n1,35,0,2\n").get(0).problem().orElseThrow())
        .contains("4 cells under 2 columns", "'0,2'");
    assertThat(read("tauL,,\n1\n2,remark\n").get(1).cells()).containsExactly("2", "remark");
  }

  @Test
  void aDecimalCommaCannotPushCellsIntoAnEmptyLastColumn() throws IOException {
    List<Row> rows = read("tauL,deltaL,note\n1,35,0.2,\n1.35,0,2,\n1,2,text,\n1,2,,\n1,2,3\n");
    assertThat(rows)
        .map(row -> row.problem().orElse("").replaceAll(" may be one number.*", ""))
        .containsExactly("'1,35'", "'0,2'", "", "", "");
  }

  @Test
  void doesNotTakeAFirstTableForTheTitleOfASecond() throws IOException {
    assertThat(read("tauL\n1\ntauL,mu\n2,1\n").get(0).cells()).containsExactly("1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ;   | 1,234  | 2    | 1.234
      ;   | 1,234  | 0.5  | ambiguous
      ;   | 1.234  | 0,5  | ambiguous
      ;   | 1.234  | 0.5  | 1.234
      ;   | 0,234  | 0.5  | 0.234
      tab | 1,234  | 2    | ambiguous
      tab | 1,234  | 0,5  | 1.234
      ,   | 1,234  | 2    | ambiguous
      ,   | 1,35   | 0.5  | ambiguous
      ,   | 1.234  | 0,5  | 1.234
      ;   | 1.2,5  | 0,5  | 1.2,5
      ;   | 2²     | 0,5  | 2²
      """)
  void readsADecimalMarkByTheRestOfTheFile(
      String separator, String cell, String later, String expected) throws IOException {
    String text = "tauL|mu\n\"" + cell + "\"|1\n\"" + later + "\"|1\n";
    Row row = read(text.replace("|", separator.replace("tab", "\t"))).get(0);
    assertThat(row.problem().map(problem -> "ambiguous").orElse(row.cells().get(0)))
        .isEqualTo(expected);
  }

  @Test
  void namesThatDifferOnlyInCaseMustBeSpelledExactly() throws IOException {
    try (TableReader table = open("A,a,B\n1,2,3\n", List.of("a", "A", "b"))) {
      assertThat(table.columns()).containsExactly("A", "a", "b");
    }
  }

  @Test
  void refusesAFaultOfTheWholeFileOnOpening() {
    assertRefused("", "is empty");
    assertRefused("1.35,0.2\n", "has no header");
    assertRefused("\n".repeat(100) + "tauL\n1\n", "has no header");
    assertRefused("tauL,x,TAUL\n1,2,3\n", "columns 1 and 3 are both tauL");
    assertRefused("tauL\n" + "1\n".repeat(500) + "1".repeat(65_537), "line 502: longer than");
  }

  private void assertRefused(String text, String cause) {
    assertThatThrownBy(() -> open(text, SOUGHT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private TableReader open(String text, List<String> sought) throws IOException {
    return TableReader.open(
        Files.writeString(folder.resolve("in.csv"), text), StandardCharsets.UTF_8, sought);
  }

  private List<Row> read(String text) throws IOException {
    try (TableReader table = open(text, SOUGHT)) {
      List<Row> rows = new ArrayList<>();
      table.forEachRemaining(rows::add);
      assertThat(table.rowCount()).hasValue(rows.size());
      columns = table.columns();
      return rows;
    }
  }
}
