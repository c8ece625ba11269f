package org.strumcheck.pedal.audio.live;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Mixer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Java Sound's mixers, kept true. It asks each card once for its number and formats, and again only
 * when the count of devices changes. A card that was busy then would offer nothing for ever, and
 * one that was plugged in again between two scans would keep its old number.
 */
final class Mixers {
  private static final Logger LOG = LoggerFactory.getLogger(Mixers.class);

  private final AlsaDevices alsa;
  private Set<String> freeBefore = Set.of();
  private boolean canForget = true;

  Mixers(AlsaDevices alsa) {
    this.alsa = alsa;
  }

  /** Asking afresh opens every card, so it is done only when one has appeared or become free. */
  synchronized List<Mixer> all() {
    Set<String> free = alsa.free();
    if (canForget && !freeBefore.containsAll(free)) {
      forget();
    }
    List<Mixer> mixers = new ArrayList<>();
    for (Mixer.Info info : AudioSystem.getMixerInfo()) {
      try {
        mixers.add(AudioSystem.getMixer(info));
      } catch (IllegalArgumentException e) {
        // It was unplugged a moment after being listed.
      }
    }
    // One that was taken during the scan may have been asked too late.
    free.retainAll(alsa.free());
    freeBefore = free;
    return mixers;
  }

  /** There is no API for this. The jar's manifest opens the package. Open lines are untouched. */
  private void forget() {
    try {
      Class<?> provider = Class.forName("com.sun.media.sound.DirectAudioDeviceProvider");
      Field known = provider.getDeclaredField("infos");
      known.setAccessible(true);
      synchronized (provider) {
        known.set(null, Array.newInstance(known.getType().getComponentType(), 0));
      }
    } catch (ReflectiveOperationException | InaccessibleObjectException e) {
      canForget = false;
      LOG.warn(
          "An interface that is not found may need unplugging for two seconds: {}", e.toString());
    }
  }
}
