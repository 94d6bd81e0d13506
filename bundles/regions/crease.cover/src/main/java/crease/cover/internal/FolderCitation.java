package crease.cover.internal;

import crease.base.Place;
import crease.base.Sha256;
import crease.claims.Citation;
import crease.jobs.Folder;
import crease.jobs.Host;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Cites a covering or an atlas by the SHA-256 of its files, one after another as {@code cat} gives
 * them. A user's own files at the top of the folder are left out.
 */
final class FolderCitation {
  private final MessageDigest digest = Sha256.start();
  private final List<String> patterns = new ArrayList<>();

  private FolderCitation() {}

  static Citation of(Host host, Place place) throws IOException {
    FolderCitation files = new FolderCitation();
    Folder top = host.folder(place.text());
    files.add("", top);
    Optional<AtlasFolders> atlas = AtlasFolders.in(host, top);
    if (atlas.isPresent()) {
      files.add(name(atlas.get().sub()) + "/", atlas.get().sub());
    }
    return new Citation(
        place
            .path()
            .map(path -> path.toAbsolutePath().normalize().getFileName())
            .map(String::valueOf)
            .orElse(name(top)),
        HexFormat.of().formatHex(files.digest.digest()),
        files.patterns,
        Optional.empty());
  }

  private static String name(Folder folder) {
    return folder.toString().replaceFirst("(?s)^.*[/\\\\](?=[^/\\\\])", "");
  }

  private void add(String prefix, Folder folder) throws IOException {
    for (String file : List.of(Folder.REQUEST, Summary.FILE)) {
      if (folder.exists(file)) {
        patterns.add(prefix + file);
        Sha256.add(folder.read(file), digest);
      }
    }
    for (String subfolder : List.of(CoverFiles.INDEX, CoverFiles.CERTIFICATES)) {
      SortedSet<String> names = names(folder, subfolder);
      if (!names.isEmpty()) {
        patterns.add(prefix + subfolder + "/*");
      }
      for (String name : names) {
        Sha256.add(folder.read(subfolder + "/" + name), digest);
      }
    }
  }

  /** A test that no name passes is shown all of them. */
  private static SortedSet<String> names(Folder folder, String subfolder) throws IOException {
    SortedSet<String> names = new TreeSet<>();
    folder.first(
        subfolder,
        name -> {
          names.add(name);
          return false;
        });
    return names;
  }
}
