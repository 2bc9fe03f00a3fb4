package org.resight.core;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.resight.core.cluster.ClusterException;
import org.resight.data.InputException;

/**
 * Something that a plugin adds, described without loading its class.
 *
 * @param <T> what it adds
 * @param name its name
 * @param description a line about it, or empty
 * @param plugin the plugin's symbolic name
 * @param version the plugin's version
 * @param factory loads the class and makes an instance
 */
public record Contribution<T>(
    String name, String description, String plugin, String version, Supplier<T> factory) {
  /**
   * Returns a new instance.
   *
   * @throws PluginException if the plugin cannot give one
   */
  public T load() {
    return guard(factory);
  }

  /**
   * Runs the plugin's code. Refusals, cancellation and the cluster's failures pass through.
   *
   * @throws PluginException for any other failure
   */
  public <R> R guard(Supplier<R> code) {
    try {
      return code.get();
    } catch (InputException | CancellationException | PluginException | ClusterException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new PluginException(
          name + " (plugin " + plugin + " " + version + ") failed: " + e
              + ". Please tell the plugin's author.",
          e);
    }
  }
}
