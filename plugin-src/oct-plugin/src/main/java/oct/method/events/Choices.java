package oct.method.events;

import java.util.Locale;
import java.util.function.Consumer;
import oct.surface.Datums;
import oct.survey.LengthUnit;
import oct.survey.Numbers;
import oct.survey.Reach;
import oct.survey.VelocityRange;

/**
 * What the default method uses wherever the user gives nothing. The tuning varies these, and starts
 * from the values here. Change one only through {@link #with}.
 */
final class Choices {
  double band;
  VelocityRange velocities;

  /** The stack's aperture. */
  Reach aperture;

  /** How much larger the search's is: an event is found more surely than its amplitude varies. */
  double searchScale = 1;

  /** The steepest slope, times the slowest velocity. Nothing is steeper than 2. */
  double steepness = 1.3;

  /** How much larger the apertures are at the record's end than at its start. */
  double growth = 1;

  int parameters = 8;
  int events = 4;
  double gate = 3;
  boolean reciprocity = true;
  boolean surfaceConsistent = false;

  boolean twoDatums = false;
  double waterVelocity = 0;

  /** The power of time by which amplitudes decay along an event. */
  double spreading = 0;

  boolean centred = false;

  Choices(double band, VelocityRange velocities, Reach aperture) {
    this.band = band;
    this.velocities = velocities;
    this.aperture = aperture;
  }

  /** Those that give some settings. */
  static Choices behind(EventSettings settings) {
    Choices choices =
        new Choices(settings.band(), settings.velocity(), settings.stackApertures().largest());
    choices.searchScale =
        Numbers.round(
            settings.searchApertures().largest().midpoint() / choices.aperture.midpoint(), 2);
    choices.steepness = settings.maxSlope() * settings.velocity().slowest();
    choices.parameters = settings.operator();
    choices.events = settings.events();
    choices.gate = settings.gate();
    choices.spreading = settings.spreading();
    choices.reciprocity = settings.reciprocity();
    choices.surfaceConsistent = settings.surfaceConsistent();
    return choices;
  }

  /** Itself, for a survey on those datums. */
  Choices on(Datums datums, LengthUnit unit) {
    return with(
        next -> {
          next.twoDatums = datums.areTwo();
          next.waterVelocity = datums.areInWater() ? Math.rint(unit.fromMetres(1500)) : 0;
        });
  }

  /** A changed copy. */
  Choices with(Consumer<Choices> change) {
    Choices copy = new Choices(band, velocities, aperture);
    copy.searchScale = searchScale;
    copy.growth = growth;
    copy.steepness = steepness;
    copy.parameters = parameters;
    copy.events = events;
    copy.gate = gate;
    copy.twoDatums = twoDatums;
    copy.waterVelocity = waterVelocity;
    copy.spreading = spreading;
    copy.centred = centred;
    copy.reciprocity = reciprocity;
    copy.surfaceConsistent = surfaceConsistent;
    change.accept(copy);
    return copy;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "apertures %.1f and %.1f, searched at %.1f times, growing %.1f times; steepness %.2f; %d parameters; %d events; gate %.1f; reciprocity %b; surface-consistent %b; spreading %.1f; centred %b; %s",
        aperture.midpoint(),
        2 * aperture.halfOffset(),
        searchScale,
        growth,
        steepness,
        parameters,
        events,
        gate,
        reciprocity,
        surfaceConsistent,
        spreading,
        centred,
        velocities);
  }
}
