package crease.sweep.internal;

import crease.jobs.Folder;
import crease.jobs.Request;
import crease.sweep.Column;
import crease.sweep.Readings;
import crease.sweep.Run;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.CRC32;

/** The tiles of one request as files, in the format that docs/reference/tables.md gives. */
final class TileFiles {
  static final String FOLDER = "tiles";

  private static final byte[] FORMAT = line("crease-tile/2");

  /**
   * The header of the old format. The layout is the same, but a tile is used only if the meter
   * upholds it.
   */
  private static final byte[] FIRST_FORMAT = line("crease-tile/1");

  private static final int TILES_PER_FOLDER = 1000;

  private final Request request;
  private final List<Column> columns;

  private final Predicate<Readings> upheld;

  TileFiles(Request request, List<Column> columns, Predicate<Readings> upheld) {
    this.upheld = upheld;
    this.request = request;
    this.columns = columns;
  }

  void write(Folder folder, long number, Readings readings) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.write(FORMAT);
    byte[] outcomes = readings.outcomes();
    for (int start = 0, end; start < outcomes.length; start = end) {
      end = OutcomeCounts.stretchEnd(outcomes, start);
      out.writeShort(end - start - 1);
      out.writeByte(outcomes[start]);
    }
    for (Column column : columns) {
      double[] values = readings.values(column.name());
      for (int start = 0, end; start < values.length; start = end) {
        end = stretchEnd(values, start);
        out.writeShort(end - start - 1);
        out.writeDouble(values[start]);
      }
    }
    out.writeInt(checksum(number, bytes.toByteArray(), bytes.size()));
    folder.write(name(number), bytes.toByteArray());
  }

  /** A tile's readings; empty if its file is absent, damaged, outdated, or that of another tile. */
  Optional<Readings> read(Folder folder, long number, Run run) throws IOException {
    if (!folder.exists(name(number))) {
      return Optional.empty();
    }
    int longest = FORMAT.length + run.length() * (3 + 10 * columns.size()) + Integer.BYTES;
    byte[] bytes;
    try (InputStream in = folder.read(name(number))) {
      bytes = in.readNBytes(longest + 1);
    }
    int body = bytes.length - Integer.BYTES;
    ByteBuffer in = ByteBuffer.wrap(bytes);
    byte[] format = Arrays.copyOf(bytes, FORMAT.length);
    boolean first = Arrays.equals(format, FIRST_FORMAT);
    if (body < FORMAT.length
        || !(first || Arrays.equals(format, FORMAT))
        || in.getInt(body) != checksum(number, bytes, body)) {
      return Optional.empty();
    }
    return Optional.of(decode(in.position(FORMAT.length), run))
        .filter(tile -> !first || upheld.test(tile));
  }

  private Readings decode(ByteBuffer in, Run run) {
    Readings readings = new Readings(run, columns);
    for (int start = 0, end; start < run.length(); start = end) {
      end = start + 1 + in.getChar();
      Arrays.fill(readings.outcomes(), start, end, in.get());
    }
    for (Column column : columns) {
      double[] values = readings.values(column.name());
      for (int start = 0, end; start < values.length; start = end) {
        end = start + 1 + in.getChar();
        Arrays.fill(values, start, end, in.getDouble());
      }
    }
    return readings;
  }

  private static int stretchEnd(double[] values, int start) {
    long bits = Double.doubleToLongBits(values[start]);
    int end = start + 1;
    while (end < values.length && Double.doubleToLongBits(values[end]) == bits) {
      end++;
    }
    return end;
  }

  private int checksum(long number, byte[] bytes, int length) {
    CRC32 sum = new CRC32();
    request.fields().values().forEach(value -> sum.update(line(value)));
    sum.update(line(name(number)));
    sum.update(bytes, 0, length);
    return (int) sum.getValue();
  }

  private static byte[] line(String text) {
    return (text + "\n").getBytes(StandardCharsets.UTF_8);
  }

  private static String name(long number) {
    return FOLDER + "/" + number / TILES_PER_FOLDER + "/" + number + ".tile";
  }
}
