package org.strumcheck.pedal.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.strumcheck.pedal.base.Problems;
import org.strumcheck.pedal.store.SettingsStore;
import org.strumcheck.pedal.store.StoreException;

/** Applies the data folder's {@code preset.json}, and removes it once it is safely stored. */
final class PresetInbox {
  private PresetInbox() {}

  static void take(Path data, Remembered remembered, SettingsStore settings, Problems problems) {
    Path file = data.resolve(Preset.FILE_NAME);
    if (!Files.exists(file)) {
      return;
    }
    List<String> mistakes = new ArrayList<>();
    try {
      Preset preset = Preset.read(file);
      mistakes.addAll(preset.mistakes());
      boolean stored = preset.wifi() == null || remembered.setHome(preset.wifi());
      if (preset.hotspotPassword() != null) {
        stored &= remembered.setHotspotPassword(preset.hotspotPassword());
      }
      try {
        settings.change(new HashMap<>(preset.settings()));
      } catch (IllegalArgumentException e) {
        mistakes.add("its pins were passed over: " + e.getMessage());
      }
      if (stored) {
        Files.delete(file);
      }
    } catch (IOException | StoreException e) {
      mistakes.add(String.valueOf(e.getMessage()));
    }
    if (!mistakes.isEmpty()) {
      problems.report("preset", "In strumcheck.txt, " + String.join("; ", mistakes) + ".");
    }
  }
}
