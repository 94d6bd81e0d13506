package crease.cover.internal;

import crease.base.BadInputException;
import crease.jobs.Folder;
import crease.jobs.Request;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * The index file of one tile.
 *
 * @param checksum of the request, the entries and the tile's certificates. It lets a resumed run
 *     notice damage, and the tiles of another covering; a check has no use for it.
 */
record Index(String checksum, List<IndexEntry> entries) {
  private static final String FORMAT = "crease-index/";
  private static final Pattern FIRST_LINE = Pattern.compile(FORMAT + "[12] ([0-9a-f]{8})\r?\n");

  static Index of(Request request, List<IndexEntry> entries, InputStream certificates)
      throws IOException {
    CRC32 sum = new CRC32();
    sum.update((request.toJson() + IndexEntry.lines(entries)).getBytes(StandardCharsets.UTF_8));
    certificates.transferTo(new CheckedOutputStream(OutputStream.nullOutputStream(), sum));
    return new Index(HexFormat.of().toHexDigits((int) sum.getValue()), entries);
  }

  /**
   * Reads a tile's index, which lists at least one box.
   *
   * @throws BadInputException if it is missing or damaged
   */
  static Index read(Folder folder, String tile) throws IOException {
    String name = CoverFiles.index(tile);
    if (!folder.exists(name)) {
      throw new BadInputException(name + " is missing");
    }
    String text = folder.readText(name);
    Matcher head = FIRST_LINE.matcher(text);
    if (!head.lookingAt() || head.end() == text.length()) {
      throw new BadInputException(
          name + " is not a list of boxes in the format " + FORMAT + "1 or 2");
    }
    try {
      return new Index(head.group(1), IndexEntry.parseAll(text.substring(head.end())));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    }
  }

  void write(Folder folder, String tile) throws IOException {
    int version = entries.stream().anyMatch(IndexEntry::needsSecondVersion) ? 2 : 1;
    folder.writeText(
        CoverFiles.index(tile),
        FORMAT + version + " " + checksum + "\n" + IndexEntry.lines(entries));
  }
}
