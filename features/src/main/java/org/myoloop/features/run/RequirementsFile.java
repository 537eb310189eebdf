package org.myoloop.features.run;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.myoloop.signals.InputException;
import org.myoloop.signals.file.TextFiles;

/** Reads a list of requirements: on each line a name such as REQ-12, and then perhaps its text. */
public final class RequirementsFile {
  private static final Pattern LINE =
      Pattern.compile(
          "[-*|\\s]*\"?@?(\\p{L}[\\w.-]*?\\d(?:[\\w.-]*\\w)?|REQ-[\\w.-]*\\w)\\.?\"?(?:\\s*[:,;|\\t–—-]\\s+|\\s*[:,;|\\t]\\s*|\\s+|$)(.*?)[,;|\\s]*");

  private RequirementsFile() {}

  /** Returns each one's text by its name, in the file's order. The first line may be a heading. */
  public static Map<String, String> read(Path file) {
    Map<String, String> texts = new LinkedHashMap<>();
    List<String> lines =
        TextFiles.straightenQuotes(TextFiles.read(file)).lines().map(String::strip).toList();
    boolean headed = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Matcher parts = LINE.matcher(line);
      if (parts.matches()) {
        String text =
            parts.group(2).matches("\".*\"")
                ? parts.group(2).replaceAll("^\"|\"$", "").replace("\"\"", "\"")
                : parts.group(2);
        if (texts.put(parts.group(1), text) != null) {
          throw new InputException(
              "%s: line %d repeats %s. Give each requirement one line."
                  .formatted(file, i + 1, parts.group(1)));
        }
      } else if (!line.matches("#.*|sep=.|[-,;|:\"\\s]*")) {
        if (headed || !texts.isEmpty() || line.contains("REQ-")) {
          throw new InputException(
              "%s: line %d does not begin with a requirement's name, such as REQ-12. Mend it, or begin it with #."
                  .formatted(file, i + 1));
        }
        headed = true;
      }
    }
    if (texts.isEmpty()) {
      throw new InputException(
          "%s lists no requirement. Give each a line such as: REQ-12, The estimate survives a slip"
              .formatted(file));
    }
    return Collections.unmodifiableMap(texts);
  }
}
