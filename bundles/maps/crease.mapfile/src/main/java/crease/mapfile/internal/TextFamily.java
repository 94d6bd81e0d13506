package crease.mapfile.internal;

import crease.mapfile.FormulaFamily;
import crease.model.MapFile;
import crease.model.formula.Equations;

/** The family that a user's text of formulas defines. */
final class TextFamily extends FormulaFamily implements MapFile {

  /**
   * Reads a text. A comment on its first line describes the family.
   *
   * @throws crease.base.BadInputException if it is faulty
   */
  TextFamily(String name, String text) {
    super(name, description(text), Equations.parse(text));
  }

  private static String description(String text) {
    return text.strip()
        .lines()
        .findFirst()
        .filter(line -> line.startsWith("#"))
        .map(line -> DefinitionReader.printable(line.substring(1)).strip())
        .orElse("A family written as formulas");
  }

  @Override
  public String text() {
    return equations().orElseThrow().text();
  }
}
