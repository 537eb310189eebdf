package org.myoloop.signals.cache;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * Caches the most recently used results of a costly function, up to a total weight. Thread-safe.
 */
public final class LruCache<K, V> {
  private final long capacity;
  private final ToLongFunction<V> weight;
  private final Map<K, V> results = new LinkedHashMap<>(16, 0.75f, true);
  private long totalWeight;

  public LruCache(long capacity, ToLongFunction<V> weight) {
    this.capacity = capacity;
    this.weight = weight;
  }

  /** Two threads that ask for one missing key both compute it, so that neither holds up others. */
  public V get(K key, Supplier<V> compute) {
    return find(key).orElseGet(() -> put(key, compute.get()));
  }

  public Optional<V> find(K key) {
    synchronized (results) {
      return Optional.ofNullable(results.get(key));
    }
  }

  /** Keeps a result, and returns it. All results of one key must have the same weight. */
  public V put(K key, V value) {
    synchronized (results) {
      totalWeight += results.put(key, value) == null ? weight.applyAsLong(value) : 0;
      for (Iterator<V> oldest = results.values().iterator();
          totalWeight > capacity && results.size() > 1;
          oldest.remove()) {
        totalWeight -= weight.applyAsLong(oldest.next());
      }
    }
    return value;
  }

  public void removeIf(Predicate<K> isUnwanted) {
    synchronized (results) {
      for (K key : results.keySet().stream().filter(isUnwanted).toList()) {
        totalWeight -= weight.applyAsLong(Objects.requireNonNull(results.remove(key)));
      }
    }
  }
}
