package org.strumcheck.lab.measure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.pedal.Rehearsal;
import org.strumcheck.pedal.RehearsalSettings;
import org.strumcheck.pedal.audio.file.AudioFile;
import org.strumcheck.pedal.audio.file.WavWriter;
import org.strumcheck.pedal.drill.framework.DrillView;
import org.strumcheck.pedal.drill.framework.Led;
import org.strumcheck.pedal.drill.framework.View;

/** All that the pedal showed while it heard some audio, with its default settings. */
record Shown(List<Rehearsal.State> states) {
  /** The audio is at the analysis rate. */
  static Shown hearing(float[] audio, Map<String, String> settings) {
    try {
      Path file = Files.createTempFile("strumcheck-lab", ".wav");
      try {
        Files.write(file, WavWriter.header(Analysis.RATE, audio.length));
        Files.write(file, WavWriter.samples(audio), StandardOpenOption.APPEND);
        return rehearse(file, settings);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Shown rehearse(Path file, Map<String, String> texts) throws IOException {
    List<Rehearsal.State> states = new ArrayList<>();
    try (RehearsalSettings settings = new RehearsalSettings()) {
      settings.choose(texts);
      try (AudioFile audio = AudioFile.open(file);
          Rehearsal rehearsal = new Rehearsal(settings, List.of(), states::add)) {
        rehearsal.play(file, audio, seconds -> true);
      }
    }
    return new Shown(states);
  }

  DrillView at(double time) {
    return viewAt(time).content();
  }

  /** The verdict lights that were on at any moment of a stretch. */
  Set<Led> verdicts(double from, double to) {
    Set<Led> lit = new HashSet<>(viewAt(from).leds());
    states.stream()
        .filter(state -> state.time() > from && state.time() <= to)
        .forEach(state -> lit.addAll(state.view().leds()));
    lit.retainAll(Set.of(Led.GREEN, Led.AMBER, Led.RED));
    return lit;
  }

  private View viewAt(double time) {
    return states.stream()
        .filter(state -> state.time() <= time)
        .reduce(states.get(0), (earlier, later) -> later)
        .view();
  }
}
