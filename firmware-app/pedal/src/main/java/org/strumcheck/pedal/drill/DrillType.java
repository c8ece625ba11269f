package org.strumcheck.pedal.drill;

import java.util.function.Function;
import org.strumcheck.pedal.store.SettingGroup;

/**
 * A drill that can be chosen.
 *
 * @param id its name in the {@code drill} setting, and that of its card on the page
 * @param settings those that belong to this drill
 */
public record DrillType(String id, SettingGroup settings, Function<DrillContext, Drill> start) {}
