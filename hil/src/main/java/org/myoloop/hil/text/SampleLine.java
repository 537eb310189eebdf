package org.myoloop.hil.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.myoloop.hil.link.ReceivedBytes;

/**
 * One line, split into fields. Whether it holds samples depends on the {@link LineFormat}.
 *
 * @param text the line without any colour codes
 * @param fields none if it has no such form
 */
record SampleLine(String text, List<Field> fields) {
  static final String WEIGHT = "force_weight";
  static final String OPENSCALE_MILLIS = "OpenScale's stamp";
  static final double NEWTONS_PER_KILOGRAM = 9.80665;
  static final double KILOGRAMS_PER_POUND = 0.45359237;

  private static final String NUMBER = "[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,2})?";

  /** What Arduino's print and C's printf write for a value that is no number. */
  private static final String NOT_A_NUMBER = "(?i:[-+]?(?:nan|inf|infinity|ovf|null|none))";

  private static final String SEPARATOR = "[,;|>\\s]";
  private static final String LABEL = "[\\p{L}_][\\p{L}\\w .()\\[\\]/%°#·-]{0,40}?";
  private static final String UNIT = "[\\p{L}°%][\\p{L}°%/·*.²]{0,9}";

  /**
   * A word after a space is a unit if the field ends there, or if it is a unit that is often
   * printed.
   */
  private static final String SPACED_UNIT =
      " (?!"
          + NOT_A_NUMBER
          + "\\b)("
          + UNIT
          + "(?= *(?:[,;|>\\t]|$))|(?:[mµu]?V|k?g|lbs?|N[·.]?m|N|deg|°C?|%|[mµu]s|counts)(?= ))";

  private static final Pattern FIELD =
      Pattern.compile(
          "\\G"
              + SEPARATOR
              + "*+(?!$)(?:("
              + LABEL
              + ") ?[:=]\\s*)?([^,;|>\\s:=]*+|)(?:"
              + SPACED_UNIT
              + ")?(?:"
              + SEPARATOR
              + "++|$)");
  private static final Pattern VALUE = Pattern.compile("(" + NUMBER + ")(?:§?(" + UNIT + "))?");
  private static final Pattern BAD_VALUE = Pattern.compile(NOT_A_NUMBER);
  private static final Pattern OPENSCALE =
      Pattern.compile("(?:(\\d{1,10}),)?(" + NUMBER + "),(lbs|kg),(?:" + NUMBER + ",){0,3}");
  private static final Pattern COLOUR_CODE = Pattern.compile("\u001B\\[[\\d;]*m");
  private static final Pattern TELEPLOT_FLAGS = Pattern.compile("^(>[^|]++)\\|(?:g|np)$");
  private static final Pattern JSON_PUNCTUATION = Pattern.compile("[{}\"]");
  private static final Pattern LIST =
      Pattern.compile("\\[[^,\\]]++,[^\\]]*+]|\\([^,)]++,[^)]*+\\)");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
  private static final Pattern OTHER_COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)|,\\d++,");
  private static final Pattern INNER_SEMICOLON = Pattern.compile(";\\s*[^;\\s]");

  /**
   * One value of a line.
   *
   * @param name its label, or a name made from its position
   * @param token the value as it was printed, with any unit that touches it
   * @param value NaN if the token is no number
   */
  record Field(String name, boolean isLabelled, String token, double value, String unit) {
    /** Tells whether the sketch printed a number here, or said that it had none. */
    boolean isValue() {
      return !Double.isNaN(value) || BAD_VALUE.matcher(token).matches();
    }
  }

  /**
   * Splits a line, given with one character for each byte, into numbers that may have labels and
   * units.
   */
  static SampleLine parse(String latin1) {
    String text =
        COLOUR_CODE.matcher(new String(latin1.getBytes(ISO_8859_1), UTF_8)).replaceAll("").strip();
    Matcher scale = OPENSCALE.matcher(text);
    return new SampleLine(text, scale.matches() ? openScaleFields(scale) : fields(plain(text)));
  }

  /**
   * Takes off Teleplot's flags, and the punctuation of JSON and of Python's lists. Between
   * semicolons, a comma within a number is a decimal point.
   */
  private static String plain(String text) {
    String bare =
        text.startsWith("{")
            ? JSON_PUNCTUATION
                .matcher(text)
                .replaceAll("")
                .replaceAll(": ?true", ":1")
                .replaceAll(": ?false", ":0")
            : TELEPLOT_FLAGS.matcher(text).replaceFirst("$1");
    if (LIST.matcher(bare).matches()) {
      return bare.substring(1, bare.length() - 1);
    }
    return INNER_SEMICOLON.matcher(bare).find() && !OTHER_COMMA.matcher(bare).find()
        ? DECIMAL_COMMA.matcher(bare).replaceAll(".")
        : bare;
  }

  private static List<Field> fields(String text) {
    List<Field> fields = new ArrayList<>();
    int end = 0;
    for (Matcher field = FIELD.matcher(text); field.find(); end = field.end()) {
      Matcher value = VALUE.matcher(field.group(2));
      boolean isNumber = value.matches() && Double.isFinite(Double.parseDouble(value.group(1)));
      String unit = isNumber && value.group(2) != null ? value.group(2) : field.group(3);
      fields.add(
          new Field(
              Objects.requireNonNullElse(field.group(1), defaultName(fields.size())).strip(),
              field.group(1) != null,
              field.group(2),
              isNumber ? Double.parseDouble(value.group(1)) : Double.NaN,
              Objects.requireNonNullElse(unit, "")));
    }
    return end == text.length() ? fields : List.of();
  }

  private static List<Field> openScaleFields(Matcher report) {
    double kilograms =
        Double.parseDouble(report.group(2))
            * (report.group(3).equals("kg") ? 1 : KILOGRAMS_PER_POUND);
    Field weight = new Field(WEIGHT, false, report.group(2), kilograms * NEWTONS_PER_KILOGRAM, "N");
    return report.group(1) == null
        ? List.of(weight)
        : List.of(
            weight,
            new Field(
                OPENSCALE_MILLIS, false, report.group(1), Double.parseDouble(report.group(1)), ""));
  }

  static String defaultName(int position) {
    return "ch" + (position + 1);
  }

  List<String> names() {
    return fields.stream().map(Field::name).toList();
  }

  /** Tells whether every value has a label, so that each can be read without the others. */
  boolean isLabelled() {
    return fields.stream().allMatch(Field::isLabelled);
  }

  /** Tells whether the line holds values and nothing else, and at least one number. */
  boolean isNumeric() {
    return fields.stream().allMatch(Field::isValue)
        && fields.stream().anyMatch(field -> !Double.isNaN(field.value));
  }

  boolean isLegible() {
    return text.chars().noneMatch(c -> c == '\uFFFD' || (Character.isISOControl(c) && c != '\t'));
  }

  Optional<Field> field(String name) {
    return fields.stream().filter(field -> field.name.equals(name)).findFirst();
  }

  String quoted() {
    return new ReceivedBytes(new String(text.getBytes(UTF_8), ISO_8859_1)).quotedText();
  }
}
