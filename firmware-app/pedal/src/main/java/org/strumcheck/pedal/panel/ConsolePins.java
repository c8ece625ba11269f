package org.strumcheck.pedal.panel;

import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.store.Settings;

/**
 * Warns of a part on the serial console's pins. Refusing the setting would not help: the console
 * drives GPIO 14 from the first second of booting, so it is the wire that must move.
 */
public record ConsolePins(boolean consoleOnHeader, Problems problems) {
  public static final String PROBLEM = "console";

  public void look(Settings settings) {
    if (consoleOnHeader && WiringSettings.usesConsolePins(settings)) {
      problems.report(
          PROBLEM, "Rewire GPIO 14 and 15. They are the serial console, and a switch shorts 14.");
    } else {
      problems.clear(PROBLEM);
    }
  }
}
