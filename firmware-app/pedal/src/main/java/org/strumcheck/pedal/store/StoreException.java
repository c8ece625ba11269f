package org.strumcheck.pedal.store;

import org.jspecify.annotations.Nullable;

/** The database cannot be read or written. The message names the cause for the player. */
public final class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1;

  StoreException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
