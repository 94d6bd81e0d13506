package crease.certificate;

import java.util.OptionalInt;

/**
 * Why a certificate is invalid.
 *
 * @param condition the number of the condition that fails, from 1 to 4
 * @param cell the index of the cell where it fails, if it is one cell's fault
 */
public record Flaw(int condition, OptionalInt cell, String cause) {
  /** One line, such as "cell 3, condition 1: the body has no area". */
  @Override
  public String toString() {
    String place = cell.isPresent() ? "cell " + cell.getAsInt() + ", " : "";
    return place + "condition " + condition + ": " + cause;
  }
}
