package org.strumcheck.engine.chord;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.ListenerSettings;
import org.strumcheck.engine.chord.FingeringSearch.Found;
import org.strumcheck.engine.dsp.Analysis;
import org.strumcheck.engine.dsp.SampleHistory;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Pitch;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;
import org.strumcheck.engine.net.Network;
import org.strumcheck.engine.net.RowRunner;

/**
 * The default judge. It asks a network of every pitch whether it was struck, then finds the
 * fingering that best explains the answers. Costs and margins are log-odds.
 */
public final class ChordJudge {
  /** The cost of supposing that the player went for another chord altogether. */
  private static final double ANOTHER_CHORD = 4;

  /** Red has to beat every innocent explanation by this much: a false red costs the most. */
  private static final double LEAST_MARGIN_FOR_WRONG = 0.5;

  /** A name leaves the voicing open, so there are more ways to mishear it. */
  private static final double BENEFIT_OF_A_NAME = 2;

  /** A foreign note this likely is enough where the chord's name also speaks for it. */
  private static final double FAINT = -1;

  /** Beyond this many semitones, a sharp guitar may as well be a flat one a fret higher. */
  private static final double AMBIGUOUS_OFFSET = 0.33;

  /** The cost of supposing a guitar to be a whole semitone further out of tune. */
  private static final double PER_SEMITONE_OFF = 10;

  /**
   * What one stroke was.
   *
   * @param judgement null without a target
   */
  public record Reading(
      Evidence evidence, Shape frets, @Nullable ChordName chord, @Nullable Judgement judgement) {}

  private record Explanation(Evidence evidence, Found found) {
    double score() {
      return found.score() - PER_SEMITONE_OFF * Math.abs(evidence.offset());
    }
  }

  private final PitchFeatures features = new PitchFeatures();
  private final RowRunner network;
  private @Nullable Target aimed;
  private Fretboard aimedOn = Fretboard.STANDARD;
  private List<Shape> aims = List.of();

  public ChordJudge(Network pitches) {
    network = new RowRunner(pitches, PitchFeatures.ROWS);
  }

  public Reading read(
      SampleHistory history, Span span, @Nullable Target target, ListenerSettings settings) {
    Fretboard fretboard = settings.fretboard();
    aimAt(target, fretboard);
    Explanation best =
        listen(history, span, settings.a4()).stream()
            .map(evidence -> new Explanation(evidence, explain(evidence, fretboard)))
            .max(Comparator.comparingDouble(Explanation::score))
            .orElseThrow();
    ChordName named = ChordNamer.name(best.evidence, fretboard).orElse(null);
    Judgement judgement = target == null ? null : judge(target, best, named, settings);
    return new Reading(best.evidence, best.found.shape(), named, judgement);
  }

  private void aimAt(@Nullable Target target, Fretboard fretboard) {
    if (!Objects.equals(target, aimed) || !fretboard.equals(aimedOn)) {
      aims = target == null ? List.of() : Verdicts.aims(target, fretboard);
    }
    aimed = target;
    aimedOn = fretboard;
  }

  /** One reading of the pitches, or two a semitone apart if the guitar is far out of tune. */
  private List<Evidence> listen(SampleHistory history, Span span, double a4) {
    float[][] rows = network.run(features.of(history, span, a4));
    double sweep = Analysis.seconds(PitchFeatures.sweepLength(span));
    double offset = features.offset();
    List<Evidence> readings = new ArrayList<>();
    readings.add(new Evidence(rows, PitchFeatures.LOWEST_PITCH, sweep, offset));
    if (Math.abs(offset) > AMBIGUOUS_OFFSET) {
      int shift = offset > 0 ? 1 : -1;
      readings.add(new Evidence(rows, PitchFeatures.LOWEST_PITCH + shift, sweep, offset - shift));
    }
    return readings;
  }

  private Found explain(Evidence evidence, Fretboard fretboard) {
    FingeringSearch search = new FingeringSearch(fretboard, odds(evidence, fretboard), leniency());
    return nearAims(search).or(search.anywhere().less(ANOTHER_CHORD));
  }

  private double leniency() {
    return aimed instanceof Shape ? 0 : BENEFIT_OF_A_NAME;
  }

  private Found nearAims(FingeringSearch search) {
    Found best = new Found(Shape.SILENCE, Double.NEGATIVE_INFINITY);
    for (Shape aim : aims) {
      best = best.or(search.near(aim));
    }
    return best;
  }

  /** A string still ringing from before counts for the target, and never against it. */
  private float[] odds(Evidence evidence, Fretboard fretboard) {
    float[] odds = new float[Evidence.PITCHES];
    for (int midi = 0; midi < odds.length; midi++) {
      odds[midi] = evidence.struck(midi);
    }
    for (Shape aim : aims.subList(0, Math.min(1, aims.size()))) {
      fretboard.pitches(aim).forEach(p -> odds[p.midi()] = evidence.ringing(p.midi()));
    }
    return odds;
  }

  private Judgement judge(
      Target target, Explanation heard, @Nullable ChordName named, ListenerSettings settings) {
    if (heard.found.shape().soundingStrings().size() < 2) {
      return Verdicts.unsure(target, Doubt.UNCLEAR);
    }
    Fretboard fretboard = settings.fretboard();
    Judgement judgement =
        Verdicts.judge(target, aims, heard.found.shape(), fretboard, settings.strictness());
    if (judgement.verdict() == Verdict.WRONG) {
      judgement = secondThoughts(judgement, heard, settings);
    }
    if (judgement.verdict() != Verdict.CORRECT
        && target instanceof ChordName chord
        && named != null) {
      judgement = consideringTheName(judgement, chord, named, heard.evidence);
    }
    Shape meant = judgement.meant();
    if (meant == null || judgement.faults().size() > 2) {
      return judgement;
    }
    double a4 = settings.a4() * Math.pow(2, heard.evidence.offset() / 12);
    OptionalInt untuned = StringTuning.oddOneOut(features.ringing(), a4, meant, fretboard);
    // A fault on another string comes first, unless the stray partials may have caused it.
    boolean excuses =
        untuned.isPresent()
            && (judgement.faults().isEmpty()
                || judgement.faults().stream().anyMatch(f -> f.string() == untuned.getAsInt()));
    return excuses ? Verdicts.outOfTune(judgement, untuned.getAsInt(), fretboard) : judgement;
  }

  /**
   * Faint notes are easily explained away as dead strings, which makes a neighbouring chord look
   * like a flawed target. If the stroke goes by a name with a foreign note, that will not do.
   */
  private static Judgement consideringTheName(
      Judgement judged, ChordName target, ChordName named, Evidence evidence) {
    double foreign = Double.NEGATIVE_INFINITY;
    for (int midi = 0; midi < Evidence.PITCHES; midi++) {
      PitchClass note = new PitchClass(midi);
      if (named.needs(note) && !target.contains(note)) {
        foreign = Math.max(foreign, evidence.struck(midi));
      }
    }
    if (foreign == Double.NEGATIVE_INFINITY) {
      return judged;
    }
    return foreign > FAINT || judged.verdict() == Verdict.WRONG
        ? Verdicts.anotherChord(judged, named)
        : Verdicts.unsure(target, Doubt.UNCLEAR);
  }

  /** Asks how well the stroke is explained if no foreign note was played after all. */
  private Judgement secondThoughts(Judgement wrong, Explanation heard, ListenerSettings settings) {
    Fretboard fretboard = settings.fretboard();
    Target target = wrong.target();
    float[] odds = odds(heard.evidence, fretboard);
    ChordName chord = ChordLibrary.nameOf(target, fretboard).orElse(null);
    for (int midi = 0; midi < odds.length && chord != null; midi++) {
      odds[midi] = chord.contains(new Pitch(midi).pitchClass()) ? odds[midi] : -Evidence.MOST_ODDS;
    }
    Found innocent = nearAims(new FingeringSearch(fretboard, odds, leniency()));
    Judgement milder =
        Verdicts.judge(target, aims, innocent.shape(), fretboard, settings.strictness());
    double margin = heard.found.score() - innocent.score();
    return margin >= LEAST_MARGIN_FOR_WRONG || milder.verdict() == Verdict.WRONG
        ? wrong
        : Verdicts.unsure(target, Doubt.UNCLEAR);
  }
}
