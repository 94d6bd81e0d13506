package crease.spark;

import crease.launcher.Embedded;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What an executor needs besides the job's jar. It is sent to each once.
 *
 * @param userFiles the user's plug-ins and configuration, by their names in the user's folder
 * @param hadoop the settings of the file systems
 */
record ExecutorSetup(Map<String, byte[]> userFiles, Map<String, String> hadoop)
    implements Serializable {
  static ExecutorSetup of(Path user, Iterable<Map.Entry<String, String>> settings)
      throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (Path file : Embedded.userFiles(user)) {
      if (Files.isRegularFile(file)) {
        files.put(user.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    Map<String, String> hadoop = new TreeMap<>();
    settings.forEach(setting -> hadoop.put(setting.getKey(), setting.getValue()));
    return new ExecutorSetup(files, hadoop);
  }

  void unpackIn(Path user) throws IOException {
    for (Map.Entry<String, byte[]> file : userFiles.entrySet()) {
      Path target = user.resolve(file.getKey());
      Files.createDirectories(Objects.requireNonNull(target.getParent()));
      Files.write(target, file.getValue());
    }
  }
}
