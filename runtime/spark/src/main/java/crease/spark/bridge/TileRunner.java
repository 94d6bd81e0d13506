package crease.spark.bridge;

import crease.base.BadInputException;
import crease.base.Catalog;
import crease.base.Interruption;
import crease.base.UnavailableException;
import crease.jobs.Folder;
import crease.jobs.Host;
import crease.jobs.Job;
import crease.jobs.JobKind;
import crease.jobs.Request;
import crease.jobs.Tile;
import crease.spark.link.TaskRunner;
import crease.spark.link.TileAnswer;
import crease.spark.link.TileTask;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Computes a task's tiles in an executor, with a job that it makes from the request. */
@Component
public final class TileRunner implements TaskRunner {
  private record Opened(String request, String place, Job job, Folder folder) {}

  private final Catalog<JobKind> kinds = new Catalog<>("kind of job");
  private final Folders folders;
  private @Nullable Opened last;

  @Activate
  public TileRunner(@Reference Folders folders) {
    this.folders = folders;
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addKind(JobKind kind) {
    kinds.add(kind);
  }

  public void removeKind(JobKind kind) {
    kinds.remove(kind);
  }

  /** Whatever is thrown leaves as an exception of the JDK, whose class the driver can load. */
  @Override
  public List<TileAnswer> run(TileTask task) throws IOException {
    try {
      Opened opened = open(task);
      // Otherwise each executor would fill a folder of that name on its own disk.
      if (!opened.folder().exists(Folder.REQUEST)) {
        throw new IOException(
            "an executor cannot see " + task.place() + "; choose a folder that all machines share");
      }
      List<TileAnswer> answers = new ArrayList<>();
      for (TileTask.Item item : task.tiles()) {
        Interruption.check();
        answers.add(answer(opened, new Tile(item.name(), item.input())));
      }
      return answers;
    } catch (BadInputException | UnavailableException e) {
      throw failure("on an executor, " + e.getMessage(), e);
    } catch (RuntimeException e) {
      throw failure(e.toString(), e);
    }
  }

  private synchronized Opened open(TileTask task) {
    if (last == null
        || !last.request().equals(task.request())
        || !last.place().equals(task.place())) {
      Request request = Request.fromJson(task.request());
      Job job = kinds.get(request.kind()).open(request);
      last = new Opened(task.request(), task.place(), job, folders.at(task.place()));
    }
    return last;
  }

  private static TileAnswer answer(Opened opened, Tile tile) throws IOException {
    long start = System.nanoTime();
    try {
      Host.Done done = Host.Done.of(opened.job(), tile, opened.folder());
      return new TileAnswer.Finished(done.summary(), done.recalled(), System.nanoTime() - start);
    } catch (BadInputException e) {
      return new TileAnswer.Refused(String.valueOf(e.getMessage()));
    }
  }

  private static IOException failure(String message, RuntimeException original) {
    IOException failure = new IOException(message);
    failure.setStackTrace(original.getStackTrace());
    return failure;
  }
}
