package crease.mapfile.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.model.MapFile;
import crease.model.MapFiles;
import crease.model.ParameterBox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class GalleryTest {
  private final MapFiles files = new JsonMapFiles();

  @Test
  void everyFileIsListed() {
    assertThat(Path.of("src/main/resources/gallery").toFile().list())
        .containsExactlyInAnyOrderElementsOf(
            files.galleryNames().stream().map(name -> name + ".map").toList());
  }

  @Test
  void everyMapHasItsPresetsADescriptionAndASource() {
    for (String name : files.galleryNames()) {
      MapFile map = files.fromGallery(name).orElseThrow();
      assertThat(map.name()).isEqualTo(name);
      assertThat(map.text()).startsWith("# " + map.description() + "\n").contains("\n# Source");
      assertThat(ParameterBox.of(map, List.of()).isPoint()).as(name).isTrue();
    }
  }

  @Test
  void aNameIsNoPath() {
    assertThat(files.fromGallery("../gallery/henon")).isEmpty();
  }
}
