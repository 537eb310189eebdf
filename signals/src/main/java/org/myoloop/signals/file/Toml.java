package org.myoloop.signals.file;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.myoloop.signals.InputException;
import org.myoloop.signals.Names;

/** Reads TOML with snake_case keys into records. */
public final class Toml {
  private static final TomlMapper MAPPER =
      TomlMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();

  private Toml() {}

  /** Reads a class-path resource that lies beside {@code type}. */
  public static <T> T readResource(String name, Class<T> type) {
    try (InputStream in = Objects.requireNonNull(type.getResourceAsStream(name), name)) {
      return MAPPER.readValue(in, type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a user's file, and reports any mistake in it as an {@link InputException}. */
  public static <T> T readFile(Path file, Class<T> type) {
    String text = TextFiles.straightenQuotes(TextFiles.read(file));
    try {
      return MAPPER.readValue(text, type);
    } catch (JsonProcessingException e) {
      throw new InputException("%s: %s%s".formatted(file, place(e, text), reason(e)), e);
    }
  }

  /** Uses values of a file that was read earlier, and gives the line of any that is refused. */
  public static <T> T blaming(Path file, Supplier<T> use) {
    try {
      return use.get();
    } catch (TomlValue.Refusal refusal) {
      throw new InputException(
          "%s: %s%s"
              .formatted(
                  file,
                  place(
                      refusal.key, refusal.value, TextFiles.straightenQuotes(TextFiles.read(file))),
                  refusal.getMessage()),
          refusal);
    }
  }

  /**
   * Returns the line and key of a mistake. The parser keeps no lines, so the key is looked for in
   * the text.
   */
  private static String place(JsonProcessingException e, String text) {
    if (e.getCause() instanceof TomlValue.Refusal refusal) {
      return place(refusal.key, refusal.value, text);
    }
    if (e instanceof MismatchedInputException mismatch && !mismatch.getPath().isEmpty()) {
      return place(
          String.valueOf(mismatch.getPath().get(mismatch.getPath().size() - 1).getFieldName()),
          e instanceof InvalidFormatException format ? String.valueOf(format.getValue()) : "",
          text);
    }
    return "";
  }

  private static String place(String key, String value, String text) {
    List<String> lines = text.lines().toList();
    Pattern assignment =
        Pattern.compile(
            "^[^#]*?(?<![\\w-])%s[\"']?\\s*=[\\s\"']*%s"
                .formatted(
                    Pattern.quote(key),
                    value.isEmpty() ? "" : Pattern.quote(value) + "\\s*([\"',}#]|$)"));
    int[] found =
        IntStream.range(0, lines.size())
            .filter(line -> assignment.matcher(lines.get(line)).find())
            .toArray();
    if (found.length == 0 && !value.isEmpty()) {
      return place(key, "", text);
    }
    return found.length == 0
        ? ""
        : Arrays.stream(found)
            .mapToObj(line -> Integer.toString(line + 1))
            .collect(Collectors.joining(" or ", "line ", ", " + key + ": "));
  }

  private static String reason(JsonProcessingException e) {
    if (e instanceof UnrecognizedPropertyException unknown) {
      List<String> keys =
          unknown.getKnownPropertyIds().stream().map(String::valueOf).sorted().toList();
      return String.valueOf(Names.unknown("key", unknown.getPropertyName(), keys).getMessage());
    }
    if (e.getCause() instanceof InputException || e.getCause() instanceof TomlValue.Refusal) {
      return String.valueOf(e.getCause().getMessage());
    }
    if (e instanceof MismatchedInputException mismatch
        && mismatch.getTargetType() != null
        && List.class.isAssignableFrom(mismatch.getTargetType())
        && !mismatch.getPath().isEmpty()) {
      return "%1$s is a list. Begin each of its tables with [[%1$s]], or put its values in square brackets."
          .formatted(mismatch.getPath().get(mismatch.getPath().size() - 1).getFieldName());
    }
    if (e instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()) {
      return "the value of %s is of the wrong kind. Write names in quotes, and numbers bare."
          .formatted(mapping.getPath().get(mapping.getPath().size() - 1).getFieldName());
    }
    return "line %d is not TOML (%s). Write key = value, with names in quotes and a point in decimals."
        .formatted(e.getLocation().getLineNr(), e.getOriginalMessage());
  }
}
