package crease.plane.internal;

import crease.analysis.Result;
import crease.base.BadInputException;
import crease.cover.Covering;
import crease.cover.CoveringTable;
import crease.cover.Fate;
import crease.exact.Rational;
import crease.workbench.Exhibit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** The proved boxes of a covering, as CSV and in a few words. */
final class BoxTable {
  private BoxTable() {}

  /**
   * A folder's parts, which throw {@link BadInputException} after the last of a claim unless as
   * many were proved as its check found. That detects another run adding to the folder since.
   */
  static CoveringTable.Parts asChecked(List<Covering> checked, CoveringTable.Parts folder) {
    return (claim, action) -> {
      AtomicLong proved = new AtomicLong();
      folder.forEach(
          claim, action.andThen(part -> proved.addAndGet(part.fate() == Fate.PROVED ? 1 : 0)));
      if (checked.stream()
          .noneMatch(one -> one.claim().equals(claim) && one.boxes() == proved.get())) {
        throw new BadInputException("the covering has changed since its check; open it again");
      }
    };
  }

  /** A table as the window exports it. */
  static Exhibit.Data of(CoveringTable table) {
    return new Exhibit.Data("csv", new Result.Data(CoveringTable.LAYOUT, table)::write);
  }

  /** A line such as "50% is proved, in 3 boxes". The percentage is rounded down. */
  static String summary(Rational share, long boxes) {
    BigDecimal percent = share.times(Rational.of(100)).round(3, RoundingMode.FLOOR);
    return "%s%% is proved, in %s %s"
        .formatted(
            percent.stripTrailingZeros().toPlainString(), boxes, boxes == 1 ? "box" : "boxes");
  }
}
