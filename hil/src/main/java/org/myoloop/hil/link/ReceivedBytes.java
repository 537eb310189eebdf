package org.myoloop.hil.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/**
 * Bytes that a driver could not use, for an error message.
 *
 * @param latin1 one character for each byte
 */
public record ReceivedBytes(String latin1) {
  private static final int MAX_CHARS_QUOTED = 80;
  private static final int MAX_BYTES_QUOTED = 24;

  /** Noise is this many printable bytes in a row less than once in a hundred times. */
  private static final int MIN_TEXT_BYTES = 5;

  public boolean isEmpty() {
    return latin1.isEmpty();
  }

  /** Tells whether the bytes are legible text, which a wrong baud rate does not give. */
  public boolean isText() {
    String text = text();
    long illegible =
        text.chars()
            .filter(c -> c == '\uFFFD' || (Character.isISOControl(c) && !Character.isWhitespace(c)))
            .count();
    return text.length() >= MIN_TEXT_BYTES && illegible <= text.length() / 20;
  }

  private String text() {
    return new String(latin1.getBytes(ISO_8859_1), UTF_8);
  }

  /** Returns text in quotes, or other bytes in hexadecimal. Nothing in it can steer a terminal. */
  public String quoted() {
    return isText() ? quotedText() : hexadecimal();
  }

  /** Returns the bytes in quotes, however few they are. */
  public String quotedText() {
    String shown =
        text()
            .strip()
            .replace("\t", "\\t")
            .replaceAll("[\\r\\n]+", "\\\\n")
            .replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    return "'"
        + (shown.length() > MAX_CHARS_QUOTED ? shown.substring(0, MAX_CHARS_QUOTED) + "…" : shown)
        + "'";
  }

  public String hexadecimal() {
    return HexFormat.ofDelimiter(" ")
        .withUpperCase()
        .formatHex(latin1.getBytes(ISO_8859_1), 0, Math.min(latin1.length(), MAX_BYTES_QUOTED));
  }
}
