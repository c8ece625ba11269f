package org.strumcheck.engine.note;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.strumcheck.engine.chord.Evidence;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.music.Pitch;

/**
 * What speaks for and against one pitch as the note that an onset began. To add a clue, add a line
 * and train again. Times are in frames from the onset; an unknown clue is not a number. Each is
 * capped where more would tell nothing.
 */
final class Clues {
  private record Clue(String name, ToDoubleFunction<Clues> value) {}

  private static final List<Clue> ALL =
      List.of(
          new Clue("odds", c -> c.onset.isFlagged() ? Math.min(6, c.onset.odds()) : -2),
          new Clue("stroke", c -> flag(c.onset.played().stroke())),
          new Clue("flagged", c -> flag(c.onset.isFlagged())),
          new Clue("lateness", c -> Math.min(40, c.onset.lateness())),
          new Clue("unheard", c -> flag(c.onset.pitches() == null)),
          new Clue("room", c -> Math.min(20, Contour.frameAt(c.limit) - c.at)),
          new Clue("pitch", c -> c.midi),
          new Clue("deep", c -> flag(Range.isDeep(c.settings.instrument()))),
          new Clue("sustains", c -> flag(Range.sustains(c.settings.instrument()))),
          new Clue("struck", c -> c.network(heard -> heard.struck(c.note()))),
          new Clue("ringing", c -> c.network(heard -> heard.ringing(c.note()))),
          new Clue("first-note", c -> c.network(heard -> heard.oddsOfNote(1))),
          new Clue("second-note", c -> c.network(heard -> heard.oddsOfNote(2))),
          new Clue("third-note", c -> c.network(heard -> heard.oddsOfNote(3))),
          new Clue("fit", c -> c.spectrum.fit(c.midi)),
          new Clue("fit-above", c -> c.spectrum.fit(c.midi + 12)),
          new Clue("fit-below", c -> c.spectrum.fit(c.midi - 12)),
          new Clue("contrast", c -> c.spectrum.contrast(c.midi)),
          new Clue("fundamental", c -> c.spectrum.fundamental(c.midi)),
          new Clue("new-share", c -> Math.sqrt(c.spectrum.newShare(c.midi))),
          new Clue("share-of-new", c -> c.spectrum.shareOfNew(c.midi)),
          new Clue("yin-before", c -> c.yin(0, -8, -2)),
          new Clue("yin-early", c -> c.yin(0, 2, 6)),
          new Clue("yin", c -> c.yin(0)),
          new Clue("yin-later", c -> c.yin(0, 11, 20)),
          new Clue("yin-below", c -> c.yin(-12) + c.yin(-19) + c.yin(-24)),
          new Clue("yin-above", c -> c.yin(12) + c.yin(19)),
          new Clue("rough-before", c -> c.roughness(-8, -2)),
          new Clue("rough-at", c -> log(c.contour.worstAperiodicity(c.at - 2, c.at + 3))),
          new Clue("rough", c -> c.roughness(Onset.CLICK, c.settled)),
          new Clue("rise", c -> c.gain(-3, 4)),
          new Clue("sustain", c -> c.gain(4, c.settled)),
          new Clue("level", c -> ratio(c.contour.level(c.at + 4), c.contour.playingLevel())),
          new Clue("attack-fall", c -> Math.tanh(c.attack.fallDb() / 20)),
          new Clue("attack-rise", c -> Math.tanh(c.attack.riseDb() / 20)),
          new Clue("treble-fall", c -> Math.tanh(c.attack.trebleFallDb() / 20)),
          new Clue("treble-rise", c -> Math.tanh(c.attack.trebleRiseDb() / 20)),
          new Clue("own-share", c -> ratio(c.own, c.contour.level(c.at + 4))),
          new Clue("own-before", c -> ratio(c.partials(-6), c.own)),
          new Clue("own-touched", c -> ratio(c.partials(-2), c.own)),
          new Clue("own-early", c -> ratio(c.partials(1), c.own)),
          new Clue("own-settled", c -> ratio(c.partials(c.settled - 1), c.own)),
          new Clue("own-later", c -> ratio(c.partials(16), c.own)),
          new Clue("in-line", c -> flag(c.voice.isSounding())),
          new Clue("same", c -> flag(c.step() < Contour.SAME_NOTE)),
          new Clue("step", c -> Math.min(c.step(), 5)),
          new Clue("age", c -> Math.min(25, c.age())),
          new Clue("unbroken", c -> flag(c.contour.isUnbroken(c.at - 2, c.at + 7))),
          new Clue("drift", c -> Math.min(1, c.drift())));

  static final List<String> NAMES = ALL.stream().map(Clue::name).toList();

  private static final int PARTIALS = 3;

  private final Contour contour;
  private final StruckPitch spectrum;
  private final Attack attack;
  private final Voice voice;
  private final PartialTracker partial;
  private final double[] values = new double[ALL.size()];
  private NoteSettings settings = NoteSettings.USUAL;
  private Onset onset = Onset.NONE;
  private long limit;
  private long at;
  private long settled;
  private double midi;
  private double own;

  /** The spectrum must have been measured at each onset that is asked about. */
  Clues(SampleHistory history, Contour contour, StruckPitch spectrum, Voice voice) {
    this.contour = contour;
    this.spectrum = spectrum;
    this.voice = voice;
    attack = new Attack(history);
    partial = new PartialTracker(history);
  }

  /** In the order of {@link #NAMES}. The next call overwrites them. */
  double[] of(Onset onset, long limit, double midi, NoteSettings settings) {
    this.onset = onset;
    this.limit = limit;
    this.midi = midi;
    this.settings = settings;
    at = onset.frame();
    settled = onset.settledBy(limit) - at;
    attack.measure(onset.position(), Pitch.hertz(midi, settings.a4()));
    own = partials(4);
    for (int i = 0; i < values.length; i++) {
      values[i] = ALL.get(i).value.applyAsDouble(this);
    }
    return values;
  }

  private int note() {
    return (int) Math.round(midi);
  }

  private double network(ToDoubleFunction<Evidence> question) {
    Evidence heard = onset.pitches();
    return heard == null ? Double.NaN : question.applyAsDouble(heard);
  }

  private double yin(int interval) {
    return yin(interval, Onset.CLICK, settled);
  }

  private double yin(int interval, long from, long to) {
    return contour.shareAt(midi + interval, at + from, at + to);
  }

  private double roughness(long from, long to) {
    return log(contour.medianAperiodicity(at + from, at + to));
  }

  private double gain(long from, long to) {
    return ratio(contour.level(at + to), contour.level(at + from));
  }

  private double step() {
    return voice.isSounding() ? Math.abs(midi - voice.pitch()) : Double.POSITIVE_INFINITY;
  }

  private double age() {
    return voice.isSounding() ? at - voice.startFrame() : Double.POSITIVE_INFINITY;
  }

  private double drift() {
    return Math.abs(contour.midi(at + settled - 1) - contour.midi(at + Onset.CLICK));
  }

  /** The level of the pitch's lowest partials, whatever else is ringing. */
  private double partials(long frames) {
    double hertz = Pitch.hertz(midi, settings.a4());
    double length = PartialTracker.periods(hertz, 4, 0.04);
    double power = 0;
    for (int number = 1; number <= PARTIALS; number++) {
      partial.measure((at + frames) * Contour.HOP, number * hertz, length);
      power += partial.level() * partial.level();
    }
    return Math.sqrt(power);
  }

  /** From -1 to 1, and finest near even levels. */
  private static double ratio(double level, double reference) {
    return (level - reference) / (level + reference + Float.MIN_NORMAL);
  }

  private static double log(double aperiodicity) {
    return Math.log(0.005 + aperiodicity);
  }

  private static double flag(boolean holds) {
    return holds ? 1 : 0;
  }
}
