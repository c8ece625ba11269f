package org.strumcheck.engine.chord;

import org.jspecify.annotations.Nullable;
import org.strumcheck.engine.event.Judgement;
import org.strumcheck.engine.music.ChordName;
import org.strumcheck.engine.music.Shape;

/**
 * What a judge made of one stroke.
 *
 * @param evidence the reading of the pitches that it went by
 * @param judgement null without a target
 * @param heard for judging the stroke against other targets
 */
public record ChordReading(
    Evidence evidence,
    Shape shape,
    @Nullable ChordName chord,
    @Nullable Judgement judgement,
    Judgeable heard) {}
