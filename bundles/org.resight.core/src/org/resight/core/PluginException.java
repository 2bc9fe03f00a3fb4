package org.resight.core;

/** A plugin failed, through no fault of the user's. The message names the plugin. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Describes a failure. */
  public PluginException(String message, Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
