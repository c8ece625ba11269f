package org.strumcheck.pedal.selftest;

import static org.strumcheck.pedal.selftest.Finding.Grade.FAIL;
import static org.strumcheck.pedal.selftest.Finding.Grade.WARN;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.strumcheck.pedal.network.NetworkStatus.Mode;
import org.strumcheck.pedal.panel.ConsolePins;

/** The parts that a running pedal holds, judged by what it has found of them. */
public final class Fittings {
  private static final String NOT_DRIVEN = "Not in use; see --hardware";

  private Fittings() {}

  /** For a test beside no pedal, which knows no wiring and so must drive no pin. */
  public static List<Finding> unchecked() {
    return List.of(
        Finding.skip("Parts", "To check pins, display and radio, name a running pedal's --port"));
  }

  /**
   * The radio's problems may name a network, so their words are left out.
   *
   * @param radio null unless the pedal manages it
   */
  public static List<Finding> check(
      boolean wired, @Nullable Mode radio, Map<String, String> problems) {
    return List.of(
        wired
            ? part(
                    "Pins",
                    "Claimed; the wiring test shows each LED and switch",
                    problems.get("gpio"))
                .unless(
                    !problems.containsKey("gpio") && problems.containsKey(ConsolePins.PROBLEM),
                    WARN,
                    problems.getOrDefault(ConsolePins.PROBLEM, ""))
            : Finding.skip("Pins", NOT_DRIVEN),
        wired
            ? part("Display", "It answers", problems.get("display"))
            : Finding.skip("Display", NOT_DRIVEN),
        radio == null
            ? Finding.skip("Radio", "Not managed; see --appliance")
            : Finding.pass("Radio", describe(radio))
                .unless(
                    radio == Mode.NO_WIFI,
                    WARN,
                    "Choose your country under Wi-Fi. If it stays away, use a cable or a USB adapter.")
                .unless(
                    problems.containsKey("network"),
                    FAIL,
                    "Read the cause under Wi-Fi in Settings, and check that NetworkManager runs."),
        Finding.pass(
                "Database",
                problems.containsKey("database") ? "It has reported a fault" : "No fault")
            .unless(
                problems.containsKey("database"),
                FAIL,
                "Read the notice on the page, and save a backup. The card may be failing."));
  }

  private static Finding part(String name, String fine, @Nullable String problem) {
    return problem == null
        ? Finding.pass(name, fine)
        : new Finding(name, FAIL, "Not working", problem);
  }

  private static String describe(Mode radio) {
    return switch (radio) {
      case STARTING -> "Starting";
      case NO_WIFI -> "No wireless device";
      case HOTSPOT -> "The hotspot is open";
      case JOINING -> "Joining a network";
      case JOINED -> "On a network";
    };
  }
}
