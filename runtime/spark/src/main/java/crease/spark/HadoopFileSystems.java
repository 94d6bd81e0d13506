package crease.spark;

import crease.spark.link.FileSystems;
import java.io.IOException;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Opens Hadoop file systems. The application's settings are fetched only when one is opened. */
@SuppressWarnings("try") // A ContextLoader acts by being open.
record HadoopFileSystems(Supplier<ExecutorSetup> setup) implements FileSystems {
  @Override
  public FileSystem of(Path path) throws IOException {
    try (ContextLoader spark = ContextLoader.ofSpark()) {
      Configuration configuration = new Configuration(false);
      setup.get().hadoop().forEach(configuration::set);
      FileSystem files = path.getFileSystem(configuration);
      // A client may look for its providers at its first request, so that is made here.
      files.exists(path);
      return files;
    }
  }
}
