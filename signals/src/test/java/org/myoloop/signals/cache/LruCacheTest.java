package org.myoloop.signals.cache;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LruCacheTest {
  private final LruCache<Integer, String> cache = new LruCache<>(6, String::length);

  @Test
  void theResultThatWasUsedLeastRecentlyMakesRoom() {
    cache.put(1, "one");
    cache.put(2, "two");
    cache.find(1);
    cache.put(6, "six");

    assertThat(cache.find(1)).contains("one");
    assertThat(cache.find(2)).isEmpty();
  }

  @Test
  void aRemovedResultLeavesItsRoomToOthers() {
    cache.put(1, "one");
    cache.put(2, "two");
    cache.removeIf(key -> key == 2);

    assertThat(cache.find(2)).isEmpty();
    cache.put(6, "six");
    assertThat(cache.find(1)).contains("one");
  }
}
