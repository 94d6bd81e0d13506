package crease.sweep.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.base.UnavailableException;
import crease.base.Workers;
import crease.jobs.Folder;
import crease.jobs.Host;
import crease.jobs.Progress;
import crease.jobs.Request;
import crease.jobs.internal.InstalledSetups;
import crease.jobs.internal.LocalHost;
import crease.maps.internal.LoziFamily;
import crease.model.MapFamily;
import crease.sweep.Column;
import crease.sweep.Grid;
import crease.sweep.Readings;
import crease.sweep.Run;
import crease.sweep.Sweep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TiledSweepTest {
  /** 400 points in tiles of 64. The sum is negative where a < -b: at 19 + 18 + ... + 1 points. */
  private static final String TRIANGLE = "a=0:19:20 b=-19:0:20";

  private static final Map<String, Long> COUNTS = Map.of("negative", 190L, "other", 210L);

  private final MapFamily lozi = new LoziFamily();
  private final InstalledSetups setups = new InstalledSetups();
  private final InstalledSweeps sweeps = new InstalledSweeps(setups);
  private final Host host = new LocalHost();
  private final Sums sums = new Sums();
  private final List<Progress> reports = new ArrayList<>();
  @TempDir Path root;

  @BeforeEach
  void install() {
    setups.addFamily(lozi);
    sweeps.addMeasure(sums);
  }

  private Sweep sweep(String words, Map<String, String> settings) {
    return sweeps.of(lozi, Grid.parse(lozi, List.of(words.split(" "))), "sums", settings);
  }

  private Map<String, Long> finish(Sweep sweep, int threads) throws IOException {
    return sweep.finish(host, host.folder(root.toString()), new Workers(threads), reports::add);
  }

  private List<Double> kept(Sweep sweep, String column) throws IOException {
    List<Double> values = new ArrayList<>();
    sweep.read(
        host.folder(root.toString()),
        tile -> Arrays.stream(tile.values(column)).forEach(values::add));
    return values;
  }

  private void assertKeptSums(Sweep sweep) throws IOException {
    assertThat(kept(sweep, "sum"))
        .isEqualTo(IntStream.range(0, 400).mapToObj(n -> (double) (n / 20 + n % 20 - 19)).toList());
    assertThat(kept(sweep, "never")).hasSize(400).containsOnly(Double.NaN);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void memoryAndFolderHoldTheSameOnAnyNumberOfThreads(int threads) throws IOException {
    Sweep sweep = sweep(TRIANGLE, Map.of());
    List<Long> firsts = new ArrayList<>();
    assertThat(
            sweep.evaluate(
                new Workers(threads), reports::add, tile -> firsts.add(tile.run().first())))
        .isEqualTo(COUNTS);
    assertThat(firsts).containsExactly(0L, 64L, 128L, 192L, 256L, 320L, 384L);
    assertThat(finish(sweep, threads)).isEqualTo(COUNTS);
    assertKeptSums(sweep);
  }

  @Test
  void onlyTilesThatAreMissingDamagedOrMisplacedAreComputedAgain() throws IOException {
    Sweep sweep = sweep(TRIANGLE, Map.of());
    finish(sweep, 2);
    Path tiles = root.resolve("tiles/0");
    byte[] flipped = Files.readAllBytes(tiles.resolve("1.tile"));
    flipped[40] ^= 1;
    Files.delete(tiles.resolve("0.tile"));
    Files.write(tiles.resolve("1.tile"), flipped);
    Files.write(tiles.resolve("2.tile"), new byte[0]);
    Files.copy(
        tiles.resolve("4.tile"), tiles.resolve("3.tile"), StandardCopyOption.REPLACE_EXISTING);
    assertThatThrownBy(() -> kept(sweep, "sum")).hasMessageContaining("missing or damaged");

    sums.measured.set(0);
    assertThat(finish(sweep, 2)).isEqualTo(COUNTS);
    assertThat(sums.measured).hasValue(4 * 64);
    assertThat(reports).endsWith(new Progress("", "points", 400, 400, 400 - 4 * 64, 0));
    assertKeptSums(sweep);
  }

  @Test
  void theTilesOfAnotherRequestAreNeverRecalled() throws IOException {
    finish(sweep("a=100:119:20 b=-19:0:20", Map.of()), 1);
    assertThat(finish(sweep(TRIANGLE, Map.of()), 1)).isEqualTo(COUNTS);
  }

  @Test
  void theLongestTileSurvivesAsOneStretch() throws IOException {
    Grid grid = Grid.parse(lozi, List.of("a=0:1:65536", "b=0"));
    Readings readings = new Readings(new Run(grid, 0, 65536), sums.columns());
    sums.measure(readings);
    TileFiles files = new TileFiles(new Request("sweep", Map.of()), sums.columns(), sums::upholds);
    Folder folder = host.folder(root.toString());
    files.write(folder, 0, readings);
    Readings read = files.read(folder, 0, readings.run()).orElseThrow();
    assertThat(Arrays.mismatch(read.outcomes(), readings.outcomes())).isEqualTo(-1);
    assertThat(Arrays.mismatch(read.values("sum"), readings.values("sum"))).isEqualTo(-1);
  }

  @Test
  void aRequestIsTheSameHoweverItIsSpeltAndOpensAsTheSameSweep() {
    Sweep sweep = sweep("a=1e-300:1/3:7 b=0.5", Map.of()).keeping(List.of("never"));
    assertThat(
            sweep("b=1/2 a=1e-300:2/6:7", Map.of("times", "1")).keeping(List.of("never")).request())
        .isEqualTo(sweep.request());
    Sweep opened = sweeps.open(Request.fromJson(sweep.request().toJson()));
    assertThat(opened.grid()).isEqualTo(sweep.grid());
    assertThat(opened.columns()).containsExactly(Column.ofNumbers("never"));
  }

  @Test
  void aRequestOfAMeasureThatHasChangedIsNotOpened() {
    Request request = sweep(TRIANGLE, Map.of()).request();
    sweeps.removeMeasure(sums);
    sweeps.addMeasure(
        new Sums() {
          @Override
          public Map<String, String> basis() {
            return Map.of("edition", "2");
          }
        });
    assertThatThrownBy(() -> sweeps.open(request))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("basis.edition");
  }

  @Test
  void nothingIsKeptOfAMeasureThatHasStopped() {
    Sweep sweep = sweep(TRIANGLE, Map.of());
    sweeps.removeMeasure(sums);
    assertThatThrownBy(() -> finish(sweep, 2))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("the measure sums has stopped");
    assertThat(root).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "steps, 5, no option --steps",
    "times, 1.5, --times must be a whole number from 1 to 1000",
    "times, 1e4, --times must be",
    "times, many, not 'many'"
  })
  void aFaultySettingIsRefused(String name, String value, String message) {
    assertThatThrownBy(() -> sweep(TRIANGLE, Map.of(name, value)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
