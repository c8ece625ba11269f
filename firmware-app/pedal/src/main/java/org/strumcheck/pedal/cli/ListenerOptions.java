package org.strumcheck.pedal.cli;

import static org.strumcheck.engine.ListenerSettings.DEFAULTS;

import org.strumcheck.engine.ChordEngine;
import org.strumcheck.engine.DirectionEngine;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.ModeEngine;
import org.strumcheck.engine.Strictness;
import org.strumcheck.engine.ToneEngine;
import org.strumcheck.engine.music.Capo;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Instrument;
import org.strumcheck.engine.music.Tuning;
import picocli.CommandLine.Option;

/** The options that make up {@link ListenerSettings}. */
final class ListenerOptions {
  @Option(names = "--capo", paramLabel = "N", description = "The capo's fret, 0 to 12.")
  Capo capo = DEFAULTS.fretboard().capo();

  @Option(
      names = "--instrument",
      paramLabel = "I",
      description = "guitar (default), bass, piano, organ, harp or violin.")
  Instrument instrument = DEFAULTS.instrument();

  @Option(
      names = "--tuning",
      paramLabel = "T",
      description = "A name such as drop-d or dadgad, or six pitches: \"D2 A2 D3 G3 B3 E4\".")
  Tuning tuning = DEFAULTS.fretboard().tuning();

  @Option(names = "--a4", paramLabel = "HZ", description = "The reference pitch (default 440).")
  double a4 = DEFAULTS.a4();

  @Option(
      names = "--strictness",
      paramLabel = "S",
      description = "strict (default); relaxed passes partial strokes; teacher is the pedal's own.")
  Strictness strictness = DEFAULTS.strictness();

  @Option(
      names = "--chord-engine",
      paramLabel = "E",
      description = "One of ${COMPLETION-CANDIDATES} (default ${DEFAULT-VALUE}).")
  ChordEngine chordEngine = DEFAULTS.chordEngine();

  @Option(
      names = "--direction-engine",
      paramLabel = "E",
      description = "One of ${COMPLETION-CANDIDATES} (default ${DEFAULT-VALUE}).")
  DirectionEngine directionEngine = DEFAULTS.directionEngine();

  @Option(
      names = "--mode-engine",
      paramLabel = "E",
      description = "One of ${COMPLETION-CANDIDATES} (default ${DEFAULT-VALUE}).")
  ModeEngine modeEngine = DEFAULTS.modeEngine();

  @Option(
      names = "--tone-engine",
      paramLabel = "E",
      description = "One of ${COMPLETION-CANDIDATES} (default ${DEFAULT-VALUE}).")
  ToneEngine toneEngine = DEFAULTS.toneEngine();

  ListenerSettings settings() {
    return DEFAULTS
        .withFretboard(new Fretboard(tuning, capo))
        .withInstrument(instrument)
        .withA4(a4)
        .withStrictness(strictness)
        .withChordEngine(chordEngine)
        .withDirectionEngine(directionEngine)
        .withModeEngine(modeEngine)
        .withToneEngine(toneEngine);
  }
}
