package org.strumcheck.pedal.network;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.strumcheck.pedal.system.Commands;

/**
 * Speaks to NetworkManager. Profiles live in its memory alone and never connect by themselves, so
 * nothing is written to a read-only root, and the pedal decides when the radio scans.
 */
record Nmcli(Commands commands) {
  static final String HOTSPOT = "strumcheck-hotspot";
  static final String HOME = "strumcheck-home";

  /** Long enough for a slow router's DHCP. */
  private static final int WAIT_SECONDS = 90;

  /** Most networks have let the pedal in by now. */
  private static final int OFFER_PASSWORD_SECONDS = 15;

  private static final Duration LIMIT = Duration.ofSeconds(WAIT_SECONDS + 30);
  private static final int TIMED_OUT = 3;
  private static final int NO_SUCH_THING = 10;

  /**
   * Channel 6 is allowed everywhere, and a fixed one needs no scan. The Pi's chip is known to fail
   * as a hotspot with protected management frames.
   */
  private static final String HOTSPOT_SETTINGS =
      "wifi.mode ap wifi.band bg wifi.channel 6 wifi-sec.key-mgmt wpa-psk wifi-sec.proto rsn"
          + " wifi-sec.pairwise ccmp wifi-sec.group ccmp wifi-sec.pmf disable"
          + " ipv6.method disabled ipv4.method shared ipv4.addresses "
          + Wifi.HOTSPOT_ADDRESS
          + "/24";

  /** Power saving delays the page by tenths of a second, and loses calls for the .local name. */
  private static final String HOME_SETTINGS = "wifi.powersave disable";

  /** How a refused password shows. The supplicant's other failures are not the player's doing. */
  private static final List<String> WRONG_PASSWORD =
      List.of(
          "Secrets were required",
          "No valid secrets",
          "supplicant disconnected",
          "supplicant took too long");

  List<Device> devices() throws NetworkException {
    return Device.parse(checked(words("--terse --fields " + Device.FIELDS + " device show")));
  }

  void switchOn() throws NetworkException {
    checked(words("radio wifi on"));
  }

  /** Whether the system has Wi-Fi profiles of its own, such as Raspberry Pi Imager's. */
  boolean knowsOtherNetworks() throws NetworkException {
    return checked(words("--terse --fields TYPE,AUTOCONNECT connection show"))
        .lines()
        .anyMatch("802-11-wireless:yes"::equals);
  }

  /** The strongest of each name first; empty if the scan failed. */
  Optional<List<Nearby>> scan(Device device) throws NetworkException {
    Commands.Result result =
        run(
            words(
                "--terse --fields SIGNAL,SECURITY,SSID device wifi list --rescan yes ifname",
                device.name()),
            "");
    Map<String, Nearby> byName = new LinkedHashMap<>();
    result
        .output()
        .lines()
        .filter(line -> line.matches("\\d{1,3}:[^:]*:.+"))
        .map(line -> line.split(":", 3))
        .map(
            row ->
                new Nearby(
                    row[2].replaceAll("\\\\(.)", "$1"),
                    Integer.parseInt(row[0]),
                    Nearby.Security.of(row[1])))
        .sorted(Comparator.comparingInt(Nearby::signal).reversed())
        .forEach(network -> byName.putIfAbsent(network.name(), network));
    return result.succeeded() ? Optional.of(List.copyOf(byName.values())) : Optional.empty();
  }

  void openHotspot(Device device, Credentials hotspot) throws NetworkException {
    Commands.Result result = activate(HOTSPOT, device, hotspot, HOTSPOT_SETTINGS);
    if (!result.succeeded()) {
      throw new NetworkException("The hotspot did not open: " + cause(result));
    }
  }

  /** A network that the scan did not see may be hidden, and is called by name. */
  void join(Device device, Credentials network, Optional<Nearby> seen) throws NetworkException {
    String settings = HOME_SETTINGS + (seen.isEmpty() ? " wifi.hidden yes" : "");
    boolean wpa3 = seen.filter(it -> it.security() == Nearby.Security.WPA3_ONLY).isPresent();
    if (!network.password().isEmpty()) {
      settings += " wifi-sec.wps-method disabled wifi-sec.key-mgmt " + (wpa3 ? "sae" : "wpa-psk");
    }
    Commands.Result result = activate(HOME, device, network, settings);
    if (!result.succeeded()) {
      String name = network.name();
      throw new NetworkException(wpa3 ? whyNotWpa3(name, result) : whyNot(name, result));
    }
  }

  /** A Pi's radio fails at WPA3 as if the network were missing, or else the password wrong. */
  private static String whyNotWpa3(String name, Commands.Result result) {
    String cause = cause(result);
    if (cause.contains("could not be found")) {
      return name + " takes only WPA3, which a Pi lacks. Allow WPA2 on the router.";
    }
    return WRONG_PASSWORD.stream().anyMatch(cause::contains)
        ? whyNot(name, result) + " If not, allow WPA2 on the router."
        : whyNot(name, result);
  }

  private static String whyNot(String name, Commands.Result result) {
    String cause = cause(result);
    if (WRONG_PASSWORD.stream().anyMatch(cause::contains)) {
      return "Wrong password for " + name + ".";
    }
    if (cause.contains("could not be found")) {
      return name + " was not found.";
    }
    if (cause.contains("IP configuration")) {
      return name + " gave the pedal no address.";
    }
    return result.status() == TIMED_OUT
        ? name + " did not answer in time."
        : "Could not join " + name + ": " + cause;
  }

  void remove(String profile) throws NetworkException {
    Commands.Result result = run(words("connection delete id", profile), "");
    if (!result.succeeded() && result.status() != NO_SUCH_THING) {
      throw new NetworkException("Wi-Fi cannot be changed: " + cause(result));
    }
  }

  private Commands.Result activate(
      String profile, Device device, Credentials network, String settings) throws NetworkException {
    remove(profile);
    List<String> add =
        words(
            "connection add save no type wifi autoconnect no con-name " + profile + " ifname",
            device.name(),
            "ssid",
            network.name());
    add.addAll(words(settings));
    checked(add);
    if (!network.password().isEmpty()) {
      Commands.Result result =
          run(
              up(profile, OFFER_PASSWORD_SECONDS, "passwd-file", "/dev/stdin"),
              passwordFile(network.password()));
      if (result.status() != TIMED_OUT) {
        return result;
      }
      // nmcli repeats a refused password for as long as it waits. The profile has it by now, so a
      // second try needs no file, and ends at the first refusal.
    }
    return run(up(profile, WAIT_SECONDS), "");
  }

  private static List<String> up(String profile, int seconds, String... options) {
    return words("--wait " + seconds + " connection up id " + profile, options);
  }

  /** nmcli trims the value and reads backslash escapes in it, so every byte goes in octal. */
  private static String passwordFile(String password) {
    StringBuilder line = new StringBuilder("802-11-wireless-security.psk:");
    for (byte value : password.getBytes(StandardCharsets.UTF_8)) {
      line.append("\\%03o".formatted(value & 0xFF));
    }
    return line.append('\n').toString();
  }

  /** Splits the fixed part at its spaces. Each value stays one argument. */
  private static List<String> words(String fixed, String... values) {
    List<String> words = new ArrayList<>(List.of(fixed.split(" ", -1)));
    words.addAll(List.of(values));
    return words;
  }

  private String checked(List<String> arguments) throws NetworkException {
    Commands.Result result = run(arguments, "");
    if (!result.succeeded()) {
      throw new NetworkException("Wi-Fi cannot be managed: " + cause(result));
    }
    return result.output();
  }

  private Commands.Result run(List<String> arguments, String input) throws NetworkException {
    List<String> command = words("nmcli");
    command.addAll(arguments);
    try {
      return commands.run(command, input, LIMIT);
    } catch (IOException e) {
      throw new NetworkException("Wi-Fi needs NetworkManager's nmcli: " + e.getMessage());
    }
  }

  private static String cause(Commands.Result result) {
    return result
        .errors()
        .lines()
        .filter(line -> line.startsWith("Error: "))
        .map(line -> line.replaceFirst("Error: (Connection activation failed: )?", ""))
        .findFirst()
        .orElse("nmcli ended with status " + result.status());
  }
}
