package crease.sweep.internal;

import crease.model.MapFamily;
import crease.sweep.Colouring;
import crease.sweep.Column;
import crease.sweep.Measure;
import crease.sweep.Meter;
import crease.sweep.Readings;
import crease.sweep.Setting;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** A measure of the Lozi family whose results can be worked out by hand: a + b, and its sign. */
class Sums implements Measure, Meter {
  static final Setting TIMES = Setting.ofWhole("times", "a factor", 1);

  final AtomicLong measured = new AtomicLong();

  @Override
  public String name() {
    return "sums";
  }

  @Override
  public String description() {
    return "a + b";
  }

  @Override
  public List<Setting> settings() {
    return List.of(TIMES);
  }

  @Override
  public Meter meter(MapFamily family, Map<String, String> settings) {
    TIMES.whole(settings, 1, 1000);
    return this;
  }

  @Override
  public Column outcome() {
    return new Column("sign", List.of("negative", "other"));
  }

  @Override
  public List<Column> columns() {
    return List.of(Column.ofNumbers("sum"), Column.ofNumbers("never"));
  }

  @Override
  public List<Colouring> colourings() {
    return List.of();
  }

  @Override
  public void measure(Readings readings) {
    double[] a = readings.run().doubles("a");
    double[] b = readings.run().doubles("b");
    double[] sums = readings.wants("sum") ? readings.values("sum") : new double[a.length];
    for (int i = 0; i < a.length; i++) {
      sums[i] = a[i] + b[i];
      readings.outcomes()[i] = (byte) (sums[i] < 0 ? 0 : 1);
    }
    measured.addAndGet(a.length);
  }
}
