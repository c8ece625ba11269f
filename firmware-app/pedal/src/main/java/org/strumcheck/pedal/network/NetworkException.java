package org.strumcheck.pedal.network;

/** NetworkManager refused or failed. The message is for the player. */
final class NetworkException extends Exception {
  private static final long serialVersionUID = 1;

  NetworkException(String message) {
    super(message);
  }
}
