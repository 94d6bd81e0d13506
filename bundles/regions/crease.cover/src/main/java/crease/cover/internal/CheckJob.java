package crease.cover.internal;

import crease.base.Services;
import crease.claims.Checkers;
import crease.jobs.Folder;
import crease.jobs.Job;
import crease.jobs.Request;
import crease.jobs.Setups;
import crease.jobs.Tile;
import java.io.IOException;
import java.util.Optional;

/**
 * Puts each tile to a {@link TileCheck}. The input is the index's entries. The summary is a line of
 * the boxes that show the exponent alone, and then the entries; or else {@link #FAULT} and a
 * reason.
 */
final class CheckJob implements Job {
  static final String KIND = "check";
  static final String WORK_LIMIT = "workLimit";
  static final String FAULT = "!";

  private final Request request;
  private final Setups.Family family;
  private final TileCheck check;

  CheckJob(Request request, Setups setups, Services services) {
    this.request = request;
    this.family = setups.family(request);
    this.check =
        new TileCheck(
            request,
            family.get(),
            Checkers.among(services),
            Boolean.parseBoolean(request.field(WORK_LIMIT)));
  }

  @Override
  public Request request() {
    return request;
  }

  /** Always empty: a check never reuses the result of an earlier one. */
  @Override
  public Optional<String> recall(Tile tile, Folder folder) {
    return Optional.empty();
  }

  @Override
  public String compute(Tile tile, Folder folder) throws IOException {
    TileCheck.TileOutcome outcome =
        check.of(folder, tile.name(), IndexEntry.parseAll(tile.input()));
    family.confirm();
    return outcome
        .fault()
        .map(cause -> FAULT + cause)
        .orElse(BoxNode.line(outcome.exponentOnly()) + "\n" + tile.input());
  }
}
