package crease.proof;

import crease.base.BadInputException;
import crease.options.Option;
import java.util.ArrayList;
import java.util.List;

/**
 * A limit on a strategy's search, which users may change: {@code max-p} is the option {@code
 * --max-p}.
 *
 * @param preset the value when none is given
 * @param least the smallest value allowed
 * @param most the largest value allowed
 * @deprecated declare an {@link Option} in {@link Strategy#options}
 */
@Deprecated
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

  /** The option that it stands for. */
  public Option<Integer> option() {
    return Option.whole(name, description, least, most).preset(preset);
  }

  /** The budgets for those of the options that are whole numbers with a preset. */
  public static List<Budget> among(List<Option<?>> options) {
    List<Budget> budgets = new ArrayList<>();
    for (Option<?> option : options) {
      if (option.range().isPresent()
          && option.preset().map(option::read).orElse(null) instanceof Integer value) {
        Option.Range range = option.range().get();
        budgets.add(
            new Budget(
                option.name(), option.help(), value, (int) range.least(), (int) range.most()));
      }
    }
    return List.copyOf(budgets);
  }
}
