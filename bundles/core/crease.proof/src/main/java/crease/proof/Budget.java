package crease.proof;

import crease.base.BadInputException;

/**
 * A limit on a strategy's search, which users may change: {@code max-p} is the option {@code
 * --max-p}.
 *
 * @param preset the value when none is given
 * @param least the smallest value allowed
 * @param most the largest value allowed
 */
public record Budget(String name, String description, int preset, int least, int most) {
  /**
   * Returns a value that is in range.
   *
   * @throws BadInputException for any other
   */
  public int check(long value) {
    if (value < least || value > most) {
      throw new BadInputException(
          "--" + name + " must be from " + least + " to " + most + ", not " + value);
    }
    return (int) value;
  }
}
