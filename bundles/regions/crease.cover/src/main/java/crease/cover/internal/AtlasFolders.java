package crease.cover.internal;

import crease.base.BadInputException;
import crease.claims.Claim;
import crease.cover.Atlas;
import crease.cover.Covering;
import crease.jobs.Folder;
import crease.jobs.Host;
import crease.jobs.Request;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Where an atlas keeps its two coverings. The one that came first has the top folder, just as if it
 * were alone. The other has a subfolder, named for its claim.
 *
 * @param topClaim the claim of the covering in the top folder
 */
record AtlasFolders(String topClaim, Folder top, Folder sub) {
  /** The folders that an atlas has, or would have, under a top folder. */
  static AtlasFolders at(Host host, Folder top) throws IOException {
    boolean stableFirst = top.request().map(CoverFiles::claim).equals(Optional.of(Atlas.STABLE));
    return stableFirst
        ? new AtlasFolders(Atlas.STABLE, top, host.folder(top + "/" + Claim.CHAOS))
        : new AtlasFolders(Claim.CHAOS, top, host.folder(top + "/" + Atlas.STABLE));
  }

  /** The folders of an atlas, if work on the second covering has begun. */
  static Optional<AtlasFolders> in(Host host, Folder top) throws IOException {
    AtlasFolders folders = at(host, top);
    boolean begun =
        folders.sub.exists(Summary.FILE)
            || folders.sub.exists(CoverFiles.index(CoverFiles.tile(0, 0)));
    return Optional.of(folders).filter(any -> begun);
  }

  Folder of(String claim) {
    return claim.equals(topClaim) ? top : sub;
  }

  Folder chaos() {
    return of(Claim.CHAOS);
  }

  Folder stable() {
    return of(Atlas.STABLE);
  }

  /** Locks both for their requests, as {@link Folder#claim} does. */
  Closeable claim(Request chaos, Request stable) throws IOException {
    boolean chaosFirst = topClaim.equals(Claim.CHAOS);
    Closeable outer = top.claim(chaosFirst ? chaos : stable);
    try {
      Closeable inner = sub.claim(chaosFirst ? stable : chaos);
      return () -> {
        try (outer) {
          inner.close();
        }
      };
    } catch (IOException | RuntimeException e) {
      outer.close();
      throw e;
    }
  }

  /**
   * Makes sure that the two coverings are of the right claims, and of the same maps.
   *
   * @throws BadInputException if they are not
   */
  void requireAlike() throws IOException {
    Request chaos = CoverFiles.request(chaos());
    Request stable = CoverFiles.request(stable());
    if (!List.of(CoverFiles.claim(chaos), CoverFiles.claim(stable)).equals(Atlas.CLAIMS)) {
      throw new BadInputException("its two coverings are not one for chaos and one for stable");
    }
    for (String field : List.of(CoverFiles.MAP, CoverFiles.BOX, CoverFiles.WHERE)) {
      if (!Objects.equals(chaos.fields().get(field), stable.fields().get(field))) {
        throw new BadInputException("the requests of its two coverings differ in " + field);
      }
    }
  }

  /** The atlas of the two coverings, which are those that the folders hold. */
  Atlas atlas(Covering chaos, Covering stable) throws IOException {
    List<Iterator<BoxNode>> levels = new ArrayList<>(new StoredBoxes(top).proved());
    levels.addAll(new StoredBoxes(sub).proved());
    return new Atlas(chaos, stable, Overlap.of(levels));
  }
}
