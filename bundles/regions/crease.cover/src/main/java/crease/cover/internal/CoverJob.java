package crease.cover.internal;

import crease.base.BadInputException;
import crease.certificate.Certificate;
import crease.certificate.CertificateWriter;
import crease.cover.Fate;
import crease.exact.Rational;
import crease.jobs.Folder;
import crease.jobs.Job;
import crease.jobs.Request;
import crease.jobs.Setups;
import crease.jobs.Tile;
import crease.model.ParameterBox;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Settles the boxes of a tile. Its input lists them, and its summary is its index's entries. */
final class CoverJob implements Job {
  private static final String CONE_FIELD = "cone-field";

  private final Request request;
  private final Setups.Family family;
  private final Setups.Proving proving;
  private final Halving halving;
  private final Screen screen;
  private final TileCheck check;
  private final boolean mayChooseCones;

  CoverJob(Request request, Setups setups) {
    this.request = request;
    this.family = setups.family(request);
    this.proving = setups.proving(request);
    this.halving = Layout.halving(request);
    this.screen = new Screen(family.get(), halving, proving.options().starts());
    this.check = new TileCheck(family.get(), halving, true);
    this.mayChooseCones =
        proving.options().cone().isEmpty()
            && proving.prover().strategies(proving.options()).stream()
                .anyMatch(strategy -> strategy.name().equals(CONE_FIELD));
  }

  static Tile tile(String name, List<Node> boxes) {
    return new Tile(name, Node.line(boxes));
  }

  private static List<Node> boxes(Tile tile) {
    return Node.parseAll(tile.input());
  }

  @Override
  public Request request() {
    return request;
  }

  /**
   * No box counts as proved on the word of a file. A tile that fails, or in which some certificate
   * shows the exponent alone, is computed again.
   */
  @Override
  public Optional<String> recall(Tile tile, Folder folder) throws IOException {
    Index index;
    try {
      index = Index.read(folder, tile.name());
    } catch (BadInputException e) {
      return Optional.empty();
    }
    List<Entry> entries = index.entries();
    boolean intact =
        entries.stream().map(Entry::node).toList().equals(boxes(tile))
            && hasItsChecksum(index, tile, folder)
            && check.of(folder, tile.name(), entries).isAllChaos();
    return intact ? Optional.of(Entry.lines(entries)) : Optional.empty();
  }

  private boolean hasItsChecksum(Index index, Tile tile, Folder folder) throws IOException {
    String name = Layout.certificates(tile.name());
    try (InputStream in = folder.exists(name) ? folder.read(name) : InputStream.nullInputStream()) {
      return index.equals(Index.of(request, index.entries(), in));
    }
  }

  @Override
  public String compute(Tile tile, Folder folder) throws IOException {
    List<Entry> entries = new ArrayList<>();
    StringBuilder lines = new StringBuilder();
    try {
      for (Node node : boxes(tile)) {
        entries.add(settle(node, certificate -> lines.append(CertificateWriter.line(certificate))));
      }
    } finally {
      // Whatever a stopped provider threw, its stopping is what the user must hear of.
      family.confirm();
      proving.confirm();
    }
    byte[] certificates = lines.toString().getBytes(StandardCharsets.UTF_8);
    String name = Layout.certificates(tile.name());
    // A file that does not belong here is emptied.
    if (certificates.length > 0 || folder.exists(name)) {
      folder.write(name, certificates);
    }
    Index.of(request, entries, new ByteArrayInputStream(certificates)).write(folder, tile.name());
    return Entry.lines(entries);
  }

  private Entry settle(Node node, Consumer<Certificate> keep) {
    ParameterBox box = halving.box(node);
    Screen.Advice advice = Screen.Advice.HALVE;
    Problem problem;
    try {
      advice = screen.advise(node, box);
      if (!advice.triesAProof()) {
        return new Entry(node, advice.fate(), Optional.empty());
      }
      problem = Problem.of(family.get(), box);
    } catch (BadInputException e) {
      // The family has no map, or no enclosure, somewhere here. If open, one half may do better.
      return new Entry(node, advice.fate(), Optional.empty());
    }
    Optional<Certificate> certificate =
        proving.prover().prove(problem, options(advice)).proof().flatMap(Proof::certificate);
    certificate.ifPresent(keep);
    Optional<Rational> rate = certificate.map(found -> found.gauge().rate());
    return new Entry(node, rate.isPresent() ? Fate.PROVED : advice.fate(), rate);
  }

  /** Where areas shrink only cones can serve, and each further strategy repeats the search. */
  private ProofOptions options(Screen.Advice advice) {
    ProofOptions options =
        advice.start().map(proving.options()::withStart).orElse(proving.options());
    return mayChooseCones && advice.losesArea() ? options.withCone(CONE_FIELD) : options;
  }
}
