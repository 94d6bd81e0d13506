package crease.cover.internal;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.base.MarkedMessage;
import crease.base.Names;
import crease.base.Services;
import crease.base.Workers;
import crease.certificate.CertificateReader;
import crease.certificate.Checker;
import crease.certificate.Judgement;
import crease.certificate.polytope.PolytopeCertificate;
import crease.claims.Checkers;
import crease.claims.Claim;
import crease.claims.Claims;
import crease.cover.Audit;
import crease.cover.Covering;
import crease.cover.Coverings;
import crease.cover.Goal;
import crease.cover.Mosaic;
import crease.cover.Part;
import crease.figure.Plane;
import crease.jobs.Folder;
import crease.jobs.Host;
import crease.jobs.Progress;
import crease.jobs.Request;
import crease.jobs.Setups;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Coverings kept in the folders of the highest-ranked {@link Host}. */
@Component
public final class FolderCoverings implements Coverings {
  /**
   * Two tiny boxes on which to test that a family has enclosures. They lie far apart and away from
   * round values.
   */
  private static final List<BoxNode> TRIALS =
      List.of(new BoxNode(40, 0x9E3779B97FL), new BoxNode(40, 0x517CC1B727L));

  private final Host host;
  private final Setups setups;
  private final Services services;

  @Activate
  public FolderCoverings(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) Host host, @Reference Setups setups) {
    this(host, setups, Services.seenBy(FolderCoverings.class));
  }

  FolderCoverings(Host host, Setups setups, Services services) {
    this.services = services;
    this.host = host;
    this.setups = setups;
  }

  @Override
  public Covering cover(Goal goal, String place, Workers workers, Listener listener)
      throws IOException {
    Halving halving = new Halving(goal.box());
    int depth = halving.depth(goal.resolution());
    Request request =
        new Request(CoverFiles.KIND, Map.of(CoverFiles.BOX, goal.box().toString()))
            .with(setups.describe(goal.family()))
            .with(describe(goal));
    if (!CoverFiles.format(request).equals(PolytopeCertificate.FORMAT)) {
      requireEnclosures(goal.family(), halving);
    }
    Folder folder = host.folder(place);
    CoverRun run =
        new CoverRun(host, new CoverJob(request, setups, services), folder, workers, listener);
    Closeable claim = folder.claim(request);
    try (claim) {
      return run.run(depth);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Refuses a planar family that cannot enclose even tiny boxes, since every box would stay open.
   */
  private static void requireEnclosures(MapFamily family, Halving halving) {
    try {
      family.enclose(halving.box(TRIALS.get(0)));
    } catch (BadInputException first) {
      try {
        family.enclose(halving.box(TRIALS.get(1)));
      } catch (BadInputException second) {
        // Ask for the whole box, so that the error message names the box that the user typed.
        family.enclose(halving.whole());
      }
    }
  }

  private Map<String, String> describe(Goal goal) {
    return goal.claim().equals(Claim.CHAOS)
        ? ChaosSearch.describe(goal.family(), goal.box(), goal.options().withCertificate(), setups)
        : ClaimSearch.describe(new Claims(services).named(goal.claim()), goal.options());
  }

  @Override
  public Audit check(
      String place,
      Optional<MapFamily> given,
      boolean workLimit,
      Workers workers,
      Consumer<Progress> progress)
      throws IOException {
    Folder folder = host.folder(place);
    Request held = CoverFiles.request(folder);
    // A covering whose checker is not installed is not thereby invalid.
    Checkers.among(services).of(CoverFiles.format(held));
    CheckRun run = new CheckRun(host, folder, workers, progress);
    try {
      String name = held.field(CoverFiles.MAP);
      Optional<MapFamily> known = given.or(() -> installed(name));
      MapFamily family = known.orElseGet(() -> setups.family(held).get());
      if (!family.name().equals(name)) {
        throw new BadInputException(
            "it names the family " + Names.quote(name) + ", not " + family.name());
      }
      Request request =
          new Request(CheckJob.KIND, setups.describe(family))
              .with(
                  Map.of(CoverFiles.BOX, boxOf(held, family), CheckJob.WORK_LIMIT, "" + workLimit))
              .with(
                  Map.of(
                      CoverFiles.CLAIM,
                      CoverFiles.claim(held),
                      CoverFiles.FORMAT,
                      CoverFiles.format(held)));
      Summary stated = summaryOf(folder, held);
      Covering covering = run.run(new CheckJob(request, setups, services), stated);
      return new Audit.Valid(
          covering, known.isEmpty(), stated.finished(), run.certificates() - covering.boxes());
    } catch (BadInputException e) {
      String reason = MarkedMessage.of(e).line().replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?");
      return new Audit.Invalid(reason, run.certificates());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public MapFamily family(String place) throws IOException {
    Request held = CoverFiles.request(host.folder(place));
    return installed(held.field(CoverFiles.MAP)).orElseGet(() -> setups.family(held).get());
  }

  /**
   * The installed family of this name. It takes precedence over a folder's own map file, so that no
   * file can pose as an installed family.
   */
  private Optional<MapFamily> installed(String name) {
    try {
      return Optional.of(
          setups.family(new Request(CheckJob.KIND, Map.of(CoverFiles.MAP, name))).get());
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private static Summary summaryOf(Folder folder, Request request) throws IOException {
    Summary summary = Summary.read(folder);
    if (summary.proves().filter(claim -> !claim.equals(CoverFiles.claim(request))).isPresent()) {
      throw new BadInputException(Summary.FILE + " states another claim than " + Folder.REQUEST);
    }
    return summary;
  }

  private static String boxOf(Request held, MapFamily family) {
    ParameterBox box = CoverFiles.halving(held).whole();
    List<String> names = family.parameters().stream().map(Parameter::name).toList();
    if (!box.ranges().keySet().equals(Set.copyOf(names))) {
      throw new BadInputException(
          "the box in %s does not have the parameters of %s: %s"
              .formatted(Folder.REQUEST, family.name(), String.join(", ", names)));
    }
    return box.toString();
  }

  @Override
  public Plane picture(String place) throws IOException {
    Request request = CoverFiles.request(host.folder(place));
    Mosaic mosaic =
        new Mosaic(
            request.field(CoverFiles.MAP),
            CoverFiles.halving(request).whole(),
            CoverFiles.claim(request));
    parts(place, mosaic::add);
    return mosaic.plane();
  }

  @Override
  public void parts(String place, Consumer<Part> action) throws IOException {
    Folder folder = host.folder(place);
    Request request = CoverFiles.request(folder);
    Halving halving = CoverFiles.halving(request);
    CoverTotals totals = new CoverTotals(request);
    Summary summary = summaryOf(folder, request);
    try {
      for (; totals.levels() < summary.levels(); totals.endLevel()) {
        Iterator<LevelReader.IndexPage> pages =
            new LevelReader(folder, totals.levels()).pages(totals.due());
        while (pages.hasNext()) {
          Interruption.check();
          LevelReader.IndexPage page = pages.next();
          page.entries().forEach(totals::add);
          Set<IndexEntry> unshown =
              summary.proves().isPresent() ? Set.of() : withoutChaos(folder, page, halving);
          page.entries().stream()
              .filter(entry -> !entry.isOpen() && !unshown.contains(entry))
              .forEach(entry -> action.accept(entry.part(halving)));
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** The entries that are called proved, but whose certificates do not meet condition 5. */
  private static Set<IndexEntry> withoutChaos(
      Folder folder, LevelReader.IndexPage page, Halving halving) throws IOException {
    Set<IndexEntry> unshown = new HashSet<>();
    new TileCertificates(folder, page.tile(), halving)
        .forEach(
            page.entries(),
            (entry, certificate) -> {
              if (!(Checker.judge(CertificateReader.read(certificate))
                  instanceof Judgement.Chaos)) {
                unshown.add(entry);
              }
            });
    return unshown;
  }
}
