package org.strumcheck.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Direction;
import org.strumcheck.engine.event.Doubt;
import org.strumcheck.engine.event.Stroke;
import org.strumcheck.engine.music.Fretboard;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.teach.Alternation;
import org.strumcheck.engine.teach.DirectionClues;
import org.strumcheck.engine.teach.GuitarFit;
import org.strumcheck.engine.teach.HandCorrection;
import org.strumcheck.engine.teach.HandFit;
import org.strumcheck.engine.teach.Learnt;
import org.strumcheck.engine.teach.RegisterOffsets;

/**
 * The strokes with which a player shows their hand and their guitar, and what can be learnt from
 * them. The strokes must come from a listener with the default direction engine. An {@link
 * Adaptation} that it had makes no difference.
 */
public final class Demonstration {
  private record Shown(Stroke stroke, DirectionClues clues, @Nullable Shape shape) {}

  private final Fretboard fretboard;
  private final List<Shown> alternating = new ArrayList<>();
  private final List<GuitarFit.Strum> strums = new ArrayList<>();

  public Demonstration(Fretboard fretboard) {
    this.fretboard = fretboard;
  }

  /** Adds a stroke over all of a shape, unless it sounds like another chord; says which. */
  public boolean addStrum(Stroke stroke, Shape shape) {
    Optional<GuitarFit.Strum> strum =
        strumOf(stroke, shape).filter(GuitarFit.Strum::resemblesItsShape);
    strum.ifPresent(strums::add);
    return strum.isPresent();
  }

  /**
   * Adds the next of the strokes that alternate, starting with a down stroke.
   *
   * @param shape what the player was asked to hold; null if unknown
   */
  public void addAlternating(Stroke stroke, @Nullable Shape shape) {
    if (stroke.hearing() instanceof StrokeHearing hearing && hearing.direction() != null) {
      alternating.add(new Shown(stroke, hearing.direction(), shape));
    }
  }

  public Learnt<HandCorrection> learnHand() {
    List<Direction> labels = labels();
    List<HandFit.Labelled> strokes = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      Shown shown = alternating.get(i);
      boolean broken =
          shown.stroke.hearing() instanceof StrokeHearing hearing
              && hearing.doubt() == Doubt.LOST_SAMPLES;
      if (labels.get(i) != Direction.UNSURE && !broken) {
        strokes.add(new HandFit.Labelled(shown.clues, labels.get(i) == Direction.DOWN));
      }
    }
    return HandFit.learn(strokes);
  }

  /** Of the alternating strokes only those that go down count: the others may miss the bass. */
  public Learnt<RegisterOffsets> learnGuitar() {
    List<Direction> labels = labels();
    List<GuitarFit.Strum> whole = new ArrayList<>(strums);
    for (int i = 0; i < labels.size(); i++) {
      Shown shown = alternating.get(i);
      if (labels.get(i) == Direction.DOWN && shown.shape != null) {
        strumOf(shown.stroke, shown.shape).ifPresent(whole::add);
      }
    }
    return GuitarFit.learn(whole);
  }

  private List<Direction> labels() {
    return Alternation.label(
        alternating.stream().mapToDouble(shown -> shown.stroke.time()).toArray(),
        alternating.stream().mapToDouble(shown -> shown.clues.downOdds()).toArray());
  }

  private Optional<GuitarFit.Strum> strumOf(Stroke stroke, Shape shape) {
    return stroke.hearing() instanceof StrokeHearing hearing && hearing.doubt() == null
        ? Optional.of(new GuitarFit.Strum(fretboard, shape, hearing.pitches()))
        : Optional.empty();
  }
}
