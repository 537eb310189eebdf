package org.myoloop.hil.rig;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers the latest few results of a costly function. Thread-safe. */
public final class Memo<K, V> {
  private final int capacity;
  private final Map<K, V> results = new LinkedHashMap<>(16, 0.75f, true);

  public Memo(int capacity) {
    this.capacity = capacity;
  }

  /** Two threads that ask for one missing key both compute it, so that neither holds up others. */
  public V get(K key, Supplier<V> compute) {
    synchronized (results) {
      V known = results.get(key);
      if (known != null) {
        return known;
      }
    }
    V value = compute.get();
    synchronized (results) {
      results.put(key, value);
      if (results.size() > capacity) {
        results.remove(results.keySet().iterator().next());
      }
    }
    return value;
  }
}
