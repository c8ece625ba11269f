package org.strumcheck.pedal.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.store.Setting;
import org.strumcheck.pedal.store.SettingGroup;
import org.strumcheck.pedal.store.Settings;

/** The boot partition's {@code strumcheck.txt}. A bad line costs only itself. */
public final class BootFile {
  private static final String NAME = "wifi.name";
  private static final String PASSWORD = "wifi.password";
  private static final String HOTSPOT = "hotspot.password";
  private static final String HOST = "host.name";
  private static final String SSH = "ssh.key";
  private static final Set<String> OWN_KEYS =
      Set.of(NAME, PASSWORD, HOTSPOT, HOST, SSH, "country", "version");

  /** In these a # may be part of the value. */
  private static final Set<String> FREE_TEXT = Set.of(NAME, PASSWORD, HOTSPOT, SSH);

  private static final Map<String, String> ALIASES =
      Map.of("hostname", HOST, "ssid", NAME, "wifi.ssid", NAME, "wifi.country", "country");
  private static final Pattern PASSWORD_ALIASES =
      Pattern.compile("((wifi|wpa)\\.)?(psk|pass(word|phrase)?)");

  /** Room for a hundred SSH keys. Every bad line is kept and shown, so there must be an end. */
  private static final int MOST_CHARACTERS = 100_000;

  private final SettingGroup wiring;
  private final Map<String, String> values = new LinkedHashMap<>();
  private final Map<String, Integer> lineOf = new HashMap<>();
  private final List<String> sshKeys = new ArrayList<>();
  private final Map<String, String> pins = new LinkedHashMap<>();
  private final SortedMap<Integer, String> mistakes = new TreeMap<>();
  private boolean hasStrangeLine;
  private boolean hasSecondNetwork;

  /**
   * Reads decoded text, in which U+FFFD stands for bytes that were not Unicode.
   *
   * @param wiring the settings that the file may hold besides its own
   * @throws IllegalArgumentException if it is too long, or not plain text at all
   */
  public BootFile(String text, SettingGroup wiring) {
    this.wiring = wiring;
    String plain = text.replace("\uFEFF", "");
    if (plain.stripLeading().startsWith("{\\rtf")) {
      throw new IllegalArgumentException(
          "it is rich text; in TextEdit choose Format > Make Plain Text, and save it again");
    }
    if (plain.length() > MOST_CHARACTERS) {
      throw new IllegalArgumentException(
          "it is longer than the limit of " + MOST_CHARACTERS + " characters");
    }
    List<String> lines = plain.replace('\u2028', '\n').lines().toList();
    for (int number = 1; number <= lines.size(); number++) {
      try {
        read(BootValues.trimmed(lines.get(number - 1).replace("\u001A", "")), number);
      } catch (IllegalArgumentException e) {
        mistakes.put(number, String.valueOf(e.getMessage()));
      }
    }
    if (values.containsKey(PASSWORD) && !lineOf.containsKey(NAME)) {
      mistakes.put(lineOf.getOrDefault(PASSWORD, 0), "A Wi-Fi password needs a wifi_name line");
    }
    if (hasStrangeLine && values.containsKey(NAME) && !lineOf.containsKey(PASSWORD)) {
      values.remove(NAME);
      mistakes.put(
          lineOf.getOrDefault(NAME, 0),
          "This network is not saved, since a line that was not understood may be its password");
    }
    refuseClashingPins();
  }

  private void read(String line, int number) {
    if (line.isEmpty() || line.startsWith("#")) {
      return;
    }
    String[] sides = line.split("[=:]", 2);
    if (sides.length < 2) {
      hasStrangeLine = true;
      throw new IllegalArgumentException("A line is a setting's name, then =, then its value");
    }
    String typed = BootValues.trimmed(sides[0]).toLowerCase(Locale.ROOT).replace("wi-fi", "wifi");
    String dotted = typed.replaceAll("[\\h_-]+", ".");
    String key =
        PASSWORD_ALIASES.matcher(dotted).matches()
            ? PASSWORD
            : ALIASES.getOrDefault(dotted, dotted);
    String value = BootValues.unquoted(BootValues.trimmed(sides[1]));
    if (value.isEmpty()) {
      return;
    }
    hasStrangeLine |=
        !OWN_KEYS.contains(key)
            && wiring.settings().stream().noneMatch(setting -> setting.key().equals(key));
    Integer earlier = lineOf.putIfAbsent(key, number);
    hasSecondNetwork |= earlier != null && key.equals(NAME);
    if (key.equals(PASSWORD)) {
      refuseDoubtfulPassword(value, earlier);
    }
    if (earlier != null && !key.equals(SSH)) {
      throw new IllegalArgumentException("Line " + earlier + " has already set this");
    }
    if (value.contains("\uFFFD")) {
      throw new IllegalArgumentException("This is not Unicode text; save the file as UTF-8");
    }
    take(key, FREE_TEXT.contains(key) ? value : BootValues.withoutComment(value));
  }

  /** A second network's password leaves the first network's alone, and never stands in for it. */
  private void refuseDoubtfulPassword(String value, @Nullable Integer earlier) {
    if (hasSecondNetwork && earlier == null) {
      throw new IllegalArgumentException(
          "The pedal keeps one network. Neither is saved, since this may be the password of either");
    }
    if (!hasSecondNetwork && earlier != null && !value.equals(values.get(PASSWORD))) {
      values.remove(PASSWORD);
      throw new IllegalArgumentException(
          "Line " + earlier + " gives another Wi-Fi password, so the network is not saved");
    }
  }

  private void take(String key, String value) {
    switch (key) {
      case NAME -> values.put(key, Credentials.checkName(value));
      case PASSWORD, HOTSPOT -> values.put(key, BootValues.password(value));
      case "country" -> values.put(key, Country.parse(value));
      case HOST -> values.put(key, BootValues.hostName(value));
      case SSH -> sshKeys.add(BootValues.sshKey(value));
      case "version" -> {
        if (!value.equals("1")) {
          throw new IllegalArgumentException("This Strumcheck reads version 1 of the file");
        }
      }
      default -> pins.put(key, checked(setting(key), value.replaceFirst("(?i)^gpio\\h*", "")));
    }
  }

  private static <T> String checked(Setting<T> setting, String value) {
    return setting.writer().apply(setting.reader().apply(value));
  }

  private Setting<?> setting(String key) {
    return wiring.settings().stream()
        .filter(setting -> setting.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("There is no setting of this name"));
  }

  /** Pins are judged together, so that two may swap. Of those that clash, the later goes. */
  private void refuseClashingPins() {
    for (String clash = clashOf(pins.keySet()); clash != null; clash = clashOf(pins.keySet())) {
      String culprit = "";
      for (String key : pins.keySet()) {
        if (clash.contains("GPIO " + pins.get(key) + " ") || culprit.isEmpty()) {
          culprit = key;
        }
      }
      pins.remove(culprit);
      mistakes.put(lineOf.getOrDefault(culprit, 0), clash);
    }
  }

  private @Nullable String clashOf(Set<String> keys) {
    Settings settings = Settings.DEFAULTS;
    for (String key : keys) {
      settings = settings.withText(setting(key), pins.get(key));
    }
    try {
      wiring.rule().accept(settings);
      return null;
    } catch (IllegalArgumentException e) {
      return e.getMessage();
    }
  }

  public List<String> mistakes() {
    return mistakes.entrySet().stream()
        .map(mistake -> "line " + mistake.getKey() + ": " + mistake.getValue())
        .toList();
  }

  /** A network whose password was refused is left out, and not taken for an open one. */
  public Preset preset() {
    String name = values.get(NAME);
    boolean whole = values.containsKey(PASSWORD) || !lineOf.containsKey(PASSWORD);
    return new Preset(
        Preset.VERSION,
        name != null && whole ? new Credentials(name, values.getOrDefault(PASSWORD, "")) : null,
        values.get(HOTSPOT),
        pins,
        mistakes());
  }

  /** Writes a file for each thing that is set, and leaves the others alone. */
  public void writeInto(Path folder) throws IOException {
    Files.createDirectories(folder);
    Map<String, String> files =
        Map.of(
            "hostname", values.getOrDefault(HOST, ""),
            "country", values.getOrDefault("country", ""),
            "authorized_keys", String.join("\n", sshKeys));
    for (Map.Entry<String, String> file : files.entrySet()) {
      if (!file.getValue().isEmpty()) {
        PlainFile.write(folder, file.getKey(), file.getValue(), PlainFile.PUBLIC);
      }
    }
    PlainFile.write(folder, Preset.FILE_NAME, preset().json(), PlainFile.PRIVATE);
  }
}
