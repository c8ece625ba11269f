package org.strumcheck.pedal.audio.live;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.strumcheck.pedal.audio.AudioException;

/** Finds an interface among those plugged in now. Any thread may ask. */
final class Soundcards {
  private final Supplier<List<Soundcard>> scan;

  Soundcards(Supplier<List<Soundcard>> scan) {
    this.scan = scan;
  }

  /** The likeliest to have a guitar in it comes first: USB, the system's choice, the rest. */
  List<Soundcard> all() {
    return scan.get().stream()
        .sorted(
            Comparator.comparing((Soundcard card) -> !card.isUsb())
                .thenComparing(card -> !card.device().name().equals(Soundcard.SYSTEM_DEFAULT)))
        .toList();
  }

  /** By its name, or failing that by part of its description, in any case. */
  Soundcard named(String name) throws AudioException {
    List<Soundcard> cards = all();
    String part = name.toLowerCase(Locale.ROOT);
    Optional<Soundcard> exact =
        cards.stream().filter(card -> card.device().name().equalsIgnoreCase(name)).findFirst();
    Optional<Soundcard> described =
        cards.stream()
            .filter(card -> card.device().description().toLowerCase(Locale.ROOT).contains(part))
            .findFirst();
    return exact.or(() -> described).orElseThrow(() -> missing(name, cards));
  }

  private static AudioException missing(String name, List<Soundcard> cards) {
    String found =
        cards.stream().map(card -> card.device().name()).collect(Collectors.joining(", "));
    return new AudioException(
        "Waiting for \""
            + name
            + "\" to be plugged in"
            + (found.isEmpty() ? "" : "; found " + found));
  }
}
