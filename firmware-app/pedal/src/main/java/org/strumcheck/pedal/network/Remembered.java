package org.strumcheck.pedal.network;

import java.security.SecureRandom;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.store.NetworkStore;
import org.strumcheck.pedal.store.StoreException;

/** What the pedal keeps about Wi-Fi. With a failing disk it lasts for this run. */
final class Remembered {
  private static final String PART = "network-store";

  /** Nothing that the OLED's small letters let one mistake for something else. */
  private static final String LETTERS = "abcdefhkmnprstuvwxyz23456789";

  /** 48 bits, and still one line beside the QR code. */
  private static final int PASSWORD_LENGTH = 10;

  private static final SecureRandom RANDOM = new SecureRandom();

  private final Map<String, String> values = new ConcurrentHashMap<>();
  private final NetworkStore store;
  private final Problems problems;

  Remembered(NetworkStore store, Problems problems) {
    this.store = store;
    this.problems = problems;
    boolean readable = true;
    try {
      values.putAll(store.read());
    } catch (StoreException e) {
      readable = false;
      report(e);
    }
    if (get("hotspot.name").isEmpty()) {
      values.put("hotspot.name", "Strumcheck-" + random(4).toUpperCase(Locale.ROOT));
      values.put("hotspot.password", random(PASSWORD_LENGTH));
      if (readable) {
        save(Map.copyOf(values));
      }
    }
  }

  private static String random(int length) {
    return RANDOM
        .ints(length, 0, LETTERS.length())
        .mapToObj(index -> LETTERS.substring(index, index + 1))
        .collect(Collectors.joining());
  }

  Credentials hotspot() {
    return new Credentials(get("hotspot.name"), get("hotspot.password"));
  }

  boolean setHotspotPassword(String password) {
    return save(Map.of("hotspot.password", password));
  }

  synchronized @Nullable Credentials home() {
    return get("home.name").isEmpty()
        ? null
        : new Credentials(get("home.name"), get("home.password"));
  }

  boolean setHome(@Nullable Credentials home) {
    return save(
        Map.of(
            "home.name", home == null ? "" : home.name(),
            "home.password", home == null ? "" : home.password()));
  }

  /** Whether a phone has ever reached the page. */
  boolean wasFound() {
    return !get("found").isEmpty();
  }

  void setFound() {
    save(Map.of("found", "yes"));
  }

  private String get(String key) {
    return values.getOrDefault(key, "");
  }

  private synchronized boolean save(Map<String, String> changes) {
    values.putAll(changes);
    try {
      store.write(changes);
      problems.clear(PART);
      return true;
    } catch (StoreException e) {
      report(e);
      return false;
    }
  }

  private void report(StoreException e) {
    problems.report(PART, "Wi-Fi settings last only until the pedal stops. " + e.getMessage());
  }
}
