package org.myoloop.features.verdict;

import java.nio.file.Path;
import org.myoloop.signals.file.Sha256;

/** A file that a run read, and the SHA-256 of its bytes. */
public record FileDigest(String name, String sha256) {
  public static FileDigest of(Path file) {
    return new FileDigest(file.toString(), Sha256.of(file));
  }

  public static FileDigest of(String name, String text) {
    return new FileDigest(name, Sha256.of(text));
  }
}
