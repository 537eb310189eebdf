package org.myoloop.hil.text;

import java.util.function.Consumer;
import org.myoloop.hil.link.Chunk;

/** Splits bytes into lines at CR, LF or CRLF, in bounded memory. Not thread-safe. */
final class LineSplitter {
  private static final int MAX_LINE_CHARS = 4096;

  /** This is no byte of UTF-8, so it makes a line illegible. */
  private static final char SPOILT = 0xFF;

  private final StringBuilder line = new StringBuilder();
  private boolean isWhole;

  /** Unless the bytes are known to begin with a whole line, the first is discarded. */
  LineSplitter(boolean atLineStart) {
    this.isWhole = atLineStart;
  }

  /** Passes on each line that is not empty, with one character for each byte. */
  void accept(Chunk chunk, Consumer<String> lines) {
    for (int i = 0; i < chunk.length(); i++) {
      char next = (char) chunk.at(i);
      if (next == '\n' || next == '\r') {
        if (isWhole && !line.isEmpty()) {
          lines.accept(line.toString());
        }
        isWhole = true;
        line.setLength(0);
      } else if (line.length() < MAX_LINE_CHARS) {
        line.append(next);
      } else {
        line.setCharAt(MAX_LINE_CHARS - 1, SPOILT);
      }
    }
  }
}
