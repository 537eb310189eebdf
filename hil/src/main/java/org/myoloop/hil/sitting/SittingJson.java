package org.myoloop.hil.sitting;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Path;
import java.util.Arrays;
import org.myoloop.signals.InputException;
import org.myoloop.signals.file.AtomicFile;
import org.myoloop.signals.file.TextFiles;

/** Reads and writes the JSON files of a sitting. */
final class SittingJson {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(
              DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .build();

  private SittingJson() {}

  static void write(Object value, Path file) {
    AtomicFile.write(
        file,
        out -> out.write(MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n"));
  }

  /** Any of {@code optionalLists} that the file lacks is read as empty. */
  static <T> T read(Path file, Class<T> type, int formatVersion, String... optionalLists) {
    try {
      JsonNode root = MAPPER.readTree(TextFiles.read(file));
      if (root.path("formatVersion").asInt() != formatVersion) {
        throw new InputException(
            "%s is not of formatVersion %d, which this release reads. Use the release that wrote it."
                .formatted(file, formatVersion));
      }
      Arrays.stream(optionalLists).forEach(root::withArrayProperty);
      return MAPPER.treeToValue(root, type);
    } catch (JsonProcessingException e) {
      throw new InputException(
          "%s is damaged: %s. Restore it, or move it out of its folder."
              .formatted(
                  file, String.valueOf(e.getOriginalMessage()).lines().findFirst().orElse("")),
          e);
    }
  }
}
