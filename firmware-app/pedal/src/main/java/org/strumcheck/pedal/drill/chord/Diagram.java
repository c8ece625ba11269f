package org.strumcheck.pedal.drill.chord;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Fault;
import org.strumcheck.engine.music.Shape;
import org.strumcheck.engine.music.Tuning;
import org.strumcheck.engine.music.Voicing;

/**
 * A chord box, ready to draw. Its lists run from string 6 to string 1.
 *
 * @param frets counted from the capo; null for a silent string
 * @param strings the letters of the open strings
 * @param firstFret the fret at the top of the box; 1 shows the nut
 * @param mirrored whether string 6 is drawn at the right, for a left-handed player
 */
public record Diagram(
    String shape,
    List<@Nullable Integer> frets,
    List<Integer> fingers,
    List<String> strings,
    int firstFret,
    int fretCount,
    List<Fault> faults,
    boolean mirrored) {
  /** One for each finger. */
  private static final int USUAL_FRETS = 4;

  public static Diagram of(Voicing voicing, Tuning tuning, Hand hand, List<Fault> faults) {
    Shape shape = voicing.shape();
    List<@Nullable Integer> frets = new ArrayList<>();
    Shape.LOW_TO_HIGH.forEach(
        string -> frets.add(shape.sounds(string) ? shape.fret(string) : null));
    int lowest =
        shape.soundingStrings().stream()
            .mapToInt(shape::fret)
            .filter(fret -> fret > 0)
            .min()
            .orElse(1);
    int first = shape.highestFret() <= USUAL_FRETS ? 1 : lowest;
    return new Diagram(
        shape.toString(),
        Collections.unmodifiableList(frets),
        voicing.fingers(),
        tuning.strings().stream().map(open -> open.pitchClass().toString()).toList(),
        first,
        Math.max(USUAL_FRETS, shape.highestFret() - first + 1),
        List.copyOf(faults),
        hand == Hand.LEFT);
  }
}
