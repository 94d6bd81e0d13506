package crease.cover.internal;

import crease.base.BadInputException;
import crease.base.Services;
import crease.claims.Checkers;
import crease.claims.Claim;
import crease.cover.Atlas;
import crease.cover.Fate;
import crease.jobs.Folder;
import crease.jobs.Job;
import crease.jobs.Request;
import crease.jobs.Setups;
import crease.jobs.Tile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Settles the boxes of a tile. Its input lists them, and its summary is its index's entries. */
final class CoverJob implements Job {
  private final Request request;
  private final Setups.Family family;
  private final TileCheck check;
  private final BoxSearch search;

  CoverJob(Request request, Setups setups, Services services) {
    this.request = request;
    this.family = setups.family(request);
    this.check = new TileCheck(request, family.get(), Checkers.among(services), true);
    this.search =
        switch (CoverFiles.claim(request)) {
          case Claim.CHAOS -> new ChaosSearch(request, family.get(), setups);
          case Atlas.STABLE -> new StableBoxSearch(request, family.get(), services, check);
          default -> new ClaimSearch(request, family.get(), services, check);
        };
  }

  static Tile tile(String name, List<BoxNode> boxes) {
    return new Tile(name, BoxNode.line(boxes));
  }

  private static List<BoxNode> boxes(Tile tile) {
    return BoxNode.parseAll(tile.input());
  }

  @Override
  public Request request() {
    return request;
  }

  /**
   * Checks a stored tile's certificates again before reusing it. A tile that fails, or in which
   * some certificate shows less than the claim, is recomputed.
   */
  @Override
  public Optional<String> recall(Tile tile, Folder folder) throws IOException {
    Index index;
    try {
      index = Index.read(folder, tile.name());
    } catch (BadInputException e) {
      return Optional.empty();
    }
    List<IndexEntry> entries = index.entries();
    boolean intact =
        entries.stream().map(IndexEntry::node).toList().equals(boxes(tile))
            && hasItsChecksum(index, tile, folder)
            && check.of(folder, tile.name(), entries).isAllProved();
    return intact ? Optional.of(IndexEntry.lines(entries)) : Optional.empty();
  }

  private boolean hasItsChecksum(Index index, Tile tile, Folder folder) throws IOException {
    String name = CoverFiles.certificates(tile.name());
    try (InputStream in = folder.exists(name) ? folder.read(name) : InputStream.nullInputStream()) {
      return index.equals(Index.of(request, index.entries(), in));
    }
  }

  @Override
  public String compute(Tile tile, Folder folder) throws IOException {
    List<IndexEntry> entries = new ArrayList<>();
    StringBuilder lines = new StringBuilder();
    try {
      for (BoxNode node : boxes(tile)) {
        entries.add(
            check.isOutside(node)
                ? IndexEntry.unproved(node, Fate.OUTSIDE)
                : search.settle(node, certificate -> lines.append(certificate).append('\n')));
      }
    } finally {
      // If a provider has stopped, report that instead of whatever it threw.
      family.confirm();
      search.confirm();
    }
    byte[] certificates = lines.toString().getBytes(StandardCharsets.UTF_8);
    String name = CoverFiles.certificates(tile.name());
    // With no certificates, a stale file of this name is overwritten with an empty one.
    if (certificates.length > 0 || folder.exists(name)) {
      folder.write(name, certificates);
    }
    Index.of(request, entries, new ByteArrayInputStream(certificates)).write(folder, tile.name());
    return IndexEntry.lines(entries);
  }
}
