package org.strumcheck.pedal.drill.framework;

import org.strumcheck.pedal.store.Settings;

/**
 * A drill that another is running for a while, and that is on show in its place.
 *
 * @param id the name of its card on the page
 * @param settings the player's, under those that it was given
 */
public record Lent(String id, Settings settings, Guide guide) {}
