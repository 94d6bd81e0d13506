package crease.shell.internal.commands;

import crease.base.Named;
import crease.figure.MapStudy;
import crease.shell.Result;
import crease.shell.internal.cli.Action;
import crease.shell.internal.cli.Context;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;

/** The command {@code views}. */
@Command(
    name = "views",
    description = "Lists the views that plot can draw.",
    footer = {"  views", "  views --json"})
public final class ListViews implements Action {
  @Override
  public Result run(Context context) {
    List<Named> views = context.services().figures().get().views(MapStudy.class);
    return Result.of(Map.of("views", Listing.fields(views)), () -> Listing.text("", views));
  }
}
