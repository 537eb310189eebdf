package org.myoloop.features.run;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.myoloop.signals.InputException;

/**
 * Runs work, with all its parallel streams, on a fixed number of threads that see the caller's
 * plug-ins.
 */
public final class WorkerPool {
  private WorkerPool() {}

  public static <T> T run(int threads, Supplier<T> work) {
    ClassLoader plugins = Thread.currentThread().getContextClassLoader();
    ForkJoinPool pool =
        new ForkJoinPool(
            threads,
            owner -> {
              ForkJoinWorkerThread thread =
                  ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(owner);
              thread.setContextClassLoader(plugins);
              return thread;
            },
            null,
            false);
    try {
      return pool.submit(work::get).join();
    } catch (InputException wrapped) {
      // The pool rethrows a copy whose message begins with the class's name, so unwrap it.
      throw wrapped.getCause() instanceof InputException original ? original : wrapped;
    } finally {
      pool.shutdownNow();
    }
  }

  /** Returns the number of threads that the calling thread's work may use. */
  static int threads() {
    return ForkJoinTask.inForkJoinPool()
        ? ForkJoinTask.getPool().getParallelism()
        : Runtime.getRuntime().availableProcessors();
  }

  /**
   * Applies a function on all those threads. Unlike a parallel stream, it begins the items in
   * order.
   */
  static <T, R> List<R> mapInOrder(List<T> items, Function<T, R> function) {
    AtomicInteger next = new AtomicInteger();
    Map<Integer, R> results = new ConcurrentSkipListMap<>();
    IntStream.range(0, threads())
        .parallel()
        .forEach(
            worker -> {
              for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                results.put(i, function.apply(items.get(i)));
              }
            });
    return List.copyOf(results.values());
  }
}
