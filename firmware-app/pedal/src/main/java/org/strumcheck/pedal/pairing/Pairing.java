package org.strumcheck.pedal.pairing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.store.PairedStore;

/** Who is asking to be let in, and the code that admits them. It holds no tokens. */
public final class Pairing {
  /** The pairing page asks every second, so this much silence means that it has been closed. */
  static final double WAIT_SECONDS = 30;

  /** Time to walk from the pedal to the phone. */
  static final double INVITATION_SECONDS = 120;

  private static final int MOST_WAITING = 16;
  private static final int CODES = 1_000_000;

  /** What has become of a request. */
  public enum Standing {
    WAITING,
    /** Others are waiting too, so a foot could not say which one it means. */
    CONTESTED,
    ADMITTED,
    UNKNOWN
  }

  private static final class Request {
    final String ticket = PairedStore.randomToken();
    double askedAt;
    boolean admitted;
  }

  private final SecureRandom random = new SecureRandom();
  private final DoubleSupplier clock;
  private final Guesses guesses = new Guesses();
  private final Map<String, Request> byAddress = new HashMap<>();
  private double invitedUntil = Double.NEGATIVE_INFINITY;
  private @Nullable String code;

  public Pairing(DoubleSupplier clock) {
    this.clock = clock;
  }

  /** Joins the queue, in place of any earlier request from that address, and returns a ticket. */
  public synchronized String ask(String address) {
    expire();
    if (byAddress.size() >= MOST_WAITING && !byAddress.containsKey(address)) {
      throw new TooManyAttempts("Too many devices are asking to pair. Enter the code instead");
    }
    Request request = new Request();
    request.askedAt = clock.getAsDouble();
    byAddress.put(address, request);
    return request.ticket;
  }

  /** Keeps the request alive. A ticket is admitted only once. */
  public synchronized Standing check(String address, String ticket) {
    expire();
    Request request = byAddress.get(address);
    if (request == null || !same(request.ticket, ticket)) {
      return Standing.UNKNOWN;
    }
    request.askedAt = clock.getAsDouble();
    if (request.admitted) {
      byAddress.remove(address);
      return Standing.ADMITTED;
    }
    return byAddress.size() > 1 ? Standing.CONTESTED : Standing.WAITING;
  }

  /** Returns if the code is right, and uses it up. Throws with the reason otherwise. */
  public synchronized void enter(String address, String typed) {
    String digits = typed.replaceAll("[\\s\\p{Z}-]", "");
    if (!digits.matches("\\d{6}")) {
      throw new IllegalArgumentException("The code is the six digits on the pedal's display");
    }
    guesses.checkAllowed(clock.getAsDouble());
    if (!code().map(right -> same(right, digits)).orElse(false)) {
      guesses.missed(clock.getAsDouble());
      throw new IllegalArgumentException("That is not the code on the pedal's display");
    }
    byAddress.remove(address);
    useUpCode();
  }

  /** The owner wants a code. That lifts any wait that a stranger's guesses have earned. */
  public synchronized void invite() {
    expire();
    invitedUntil = clock.getAsDouble() + INVITATION_SECONDS;
    guesses.forgive();
  }

  public synchronized boolean isInvited() {
    return clock.getAsDouble() < invitedUntil;
  }

  /** Admits the one device that is waiting, and returns its address. With several, admits none. */
  public synchronized Optional<String> confirm() {
    expire();
    if (byAddress.size() != 1) {
      return Optional.empty();
    }
    Map.Entry<String, Request> only = byAddress.entrySet().iterator().next();
    only.getValue().admitted = true;
    useUpCode();
    return Optional.of(only.getKey());
  }

  /** A code exists only while someone is waiting or invited. */
  public synchronized Optional<String> code() {
    expire();
    if (code == null && isWanted()) {
      code = String.format(Locale.ROOT, "%06d", random.nextInt(CODES));
    }
    return Optional.ofNullable(code);
  }

  private void useUpCode() {
    code = null;
    invitedUntil = Double.NEGATIVE_INFINITY;
    guesses.forgive();
  }

  private boolean isWanted() {
    return isInvited() || byAddress.values().stream().anyMatch(request -> !request.admitted);
  }

  private void expire() {
    double now = clock.getAsDouble();
    byAddress.values().removeIf(request -> now - request.askedAt > WAIT_SECONDS);
    if (!isWanted()) {
      code = null;
    }
  }

  private static boolean same(String secret, String offered) {
    return MessageDigest.isEqual(secret.getBytes(UTF_8), offered.getBytes(UTF_8));
  }
}
