package org.strumcheck.engine.chord;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.chord.ShapeSearch.Found;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.event.Verdict;
import org.strumcheck.engine.music.ChordLibrary;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.PitchClass;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Target;

/**
 * The pitches of one stroke, and the shape that best explains them given a target. Costs and
 * margins are log-odds. Immutable.
 */
public record HeardChord(
    PitchReader.Pitches pitches, Fretboard fretboard, Leniency leniency, JudgeCosts costs)
    implements Judgeable {
  /** The cost of supposing a guitar to be a whole semitone further out of tune. */
  private static final double PER_SEMITONE_OFF = 10;

  /** What the player was going for: no shapes without a target. */
  private record Aim(List<Shape> shapes, double benefitOfDoubt) {}

  private record Explanation(Evidence evidence, Found found, ShapeSearch search) {
    double score() {
      return found.score() - PER_SEMITONE_OFF * Math.abs(evidence.offset());
    }
  }

  public HeardChord(PitchReader.Pitches pitches, Fretboard fretboard, Leniency leniency) {
    this(pitches, fretboard, leniency, JudgeCosts.SHIPPED);
  }

  public ChordReading read(@Nullable Target target) {
    Aim aim =
        new Aim(
            target == null ? List.of() : Verdicts.aims(target, fretboard),
            target instanceof Shape ? 0 : costs.of(Cost.BENEFIT_OF_A_NAME));
    Explanation best = explain(pitches.plainest(), aim);
    for (int i = 1; i < pitches.readings().size(); i++) {
      Explanation other = explain(pitches.readings().get(i), aim);
      best = other.score() > best.score() ? other : best;
    }
    ChordName named = ChordNamer.name(best.evidence, fretboard).orElse(null);
    Judgement judgement = target == null ? null : judge(target, aim, best, named);
    return new ChordReading(best.evidence, best.found.shape(), named, judgement, this);
  }

  @Override
  public Judgement against(Target target) {
    return Objects.requireNonNull(read(target).judgement());
  }

  private Explanation explain(Evidence evidence, Aim aim) {
    ShapeSearch search = new ShapeSearch(fretboard, odds(evidence, aim), costs, aim.benefitOfDoubt);
    Found another = search.anywhere().less(costs.of(Cost.ANOTHER_CHORD));
    return new Explanation(evidence, search.near(aim.shapes).or(another), search);
  }

  /** A string still ringing from before counts for the target, and never against it. */
  private float[] odds(Evidence evidence, Aim aim) {
    float[] odds = new float[Evidence.PITCHES];
    for (int midi = 0; midi < odds.length; midi++) {
      odds[midi] = evidence.struck(midi);
    }
    if (!aim.shapes.isEmpty()) {
      fretboard
          .pitches(aim.shapes.get(0))
          .forEach(p -> odds[p.midi()] = evidence.ringing(p.midi()));
    }
    return odds;
  }

  private Judgement judge(Target target, Aim aim, Explanation heard, @Nullable ChordName named) {
    if (heard.found.shape().soundingStrings().size() < 2) {
      return Verdicts.unsure(target, Doubt.UNCLEAR);
    }
    Judgement judgement =
        Verdicts.judge(target, aim.shapes, heard.found.shape(), fretboard, leniency);
    if (judgement.verdict() == Verdict.WRONG) {
      judgement = secondThoughts(judgement, aim, heard);
    }
    if (judgement.verdict() != Verdict.CORRECT
        && target instanceof ChordName chord
        && named != null) {
      judgement = consideringTheName(judgement, chord, named, heard.evidence);
    }
    return Verdicts.lenient(consideringTheTuning(judgement, heard.evidence), fretboard, leniency);
  }

  private Judgement consideringTheTuning(Judgement judged, Evidence evidence) {
    Shape meant = judged.meant();
    if (meant == null || judged.faults().size() > 2) {
      return judged;
    }
    OptionalInt untuned =
        StringTuning.oddOneOut(pitches.partials(), evidence.offset(), meant, fretboard);
    // A fault on another string comes first, unless the stray partials may have caused it.
    boolean excuses =
        untuned.isPresent()
            && (judged.faults().isEmpty()
                || judged.faults().stream().anyMatch(f -> f.string() == untuned.getAsInt()));
    return excuses ? Verdicts.outOfTune(judged, untuned.getAsInt(), fretboard) : judged;
  }

  /**
   * Faint notes are easily explained away as dead strings, which makes a neighbouring chord look
   * like a flawed target. If the stroke goes by a name with a foreign note, that will not do.
   */
  private Judgement consideringTheName(
      Judgement judged, ChordName target, ChordName named, Evidence evidence) {
    double foreign = Double.NEGATIVE_INFINITY;
    for (int midi = 0; midi < Evidence.PITCHES; midi++) {
      PitchClass note = PitchClass.of(midi);
      if (named.needs(note) && !target.contains(note)) {
        foreign = Math.max(foreign, evidence.struck(midi));
      }
    }
    if (foreign == Double.NEGATIVE_INFINITY) {
      return judged;
    }
    return foreign > -costs.of(Cost.FAINT_FOREIGN_NOTE) || judged.verdict() == Verdict.WRONG
        ? Verdicts.anotherChord(judged, named)
        : Verdicts.unsure(target, Doubt.UNCLEAR);
  }

  /** Asks how well the stroke is explained if no foreign note was played after all. */
  private Judgement secondThoughts(Judgement wrong, Aim aim, Explanation heard) {
    Target target = wrong.target();
    ChordLibrary.nameOf(target, fretboard).ifPresent(heard.search::keepTo);
    Found innocent = heard.search.near(aim.shapes);
    Judgement milder = Verdicts.judge(target, aim.shapes, innocent.shape(), fretboard, leniency);
    double margin = heard.found.score() - innocent.score();
    return margin >= costs.of(Cost.MARGIN_FOR_WRONG) || milder.verdict() == Verdict.WRONG
        ? wrong
        : Verdicts.unsure(target, Doubt.UNCLEAR);
  }
}
