"""The working of a case's own bearing, step by step and with what its interior adds."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from bearingnb import ehl, sharing
from bearingnb._checks import Array, Values, quietly
from bearingnb.design.case import Case
from bearingnb.design.criteria import too_thin
from bearingnb.design.machine.criteria import runaway_text
from bearingnb.design.working import MOST_THIN_SHARE, Working
from bearingnb.errors import InputError


class Checked(Working):
    def __init__(self, case: Case) -> None:
        super().__init__(case, [case.rated_bearing])

    def steady(self) -> "Checked":
        """Itself, for a result that needs the temperature."""
        if self.runaway[0]:
            raise InputError(runaway_text(self, 0))
        return self

    def under(self, loads_N: Array) -> "Checked":
        """The same bearing, oil and temperatures, with another equivalent load in each step."""
        other = Checked(self.case)
        vars(other)["loads_N"] = loads_N[None]
        if self.balances_heat:
            vars(other)["heat"] = self.heat
        return other

    @property
    def raceway_thrusts_N(self) -> Array:
        """Ribs carry their thrust, and the raceways none."""
        inside = self.geometry
        return self.duty.axial_N * (inside.traits.inclined or not inside.has_line_contact)

    def shared(self, steps: Values) -> list[sharing.LoadSharing]:
        """How its elements share the loads of these steps."""
        forces = self.duty.radial_N[steps], self.raceway_thrusts_N[steps]
        with quietly():
            return [sharing.solve(self.geometry, *forces, tilt_deg=0)]

    @property
    def judged_hours(self) -> float:
        if self.steady().thin_shares[0] >= MOST_THIN_SHARE:
            raise InputError(too_thin(self, 0))
        return float(self.life.hours[0])

    @cached_property
    def counts_life_factors(self) -> bool:
        """Whether the life that is judged is a modified one."""
        with suppress(InputError):
            return bool(self.judged_hours and self.life.modified[0])
        return False

    @cached_property
    def damage_shares(self) -> Array:
        damage = (self.life.damage if self.counts_life_factors else self.basic_damage)[0]
        return np.asarray(damage / (damage.sum() or 1))

    @property
    def governing_step(self) -> int | None:
        return int(self.damage_shares.argmax()) if self.damage_shares.any() else None

    def step(self, index: int) -> dict[str, float | None]:
        duty, factors = self.duty, self.factors
        radial, axial = duty.radial_N[index], duty.axial_N[index]

        def at(values: Callable[[], Values], applies: object = True) -> float | None:
            with suppress(InputError):
                if applies:
                    value = float(self.each_step(values())[0, index])
                    return None if math.isnan(value) else value
            return None

        e, Y1, X, Y = (at(partial(getattr, factors, name)) for name in ("e", "Y1", "X", "Y"))
        gentle = e is not None and axial <= e * radial
        turning, basic = self.turning[index], float(self.basic_lives_hours[0, index])
        # A step that runs away has no temperature, and nothing that follows from one.
        steady = not (self.runaway[0] and np.isinf(self.heat.temperatures_C[0, index]))
        oiled, heated = turning and steady, turning and steady and self.balances_heat
        modified = at(lambda: self.life_factors, oiled and self.method != "basic")
        varies = duty.temperatures_C is not None or self.balances_heat
        friction = {
            "friction_torque_N_mm": at(lambda: self.torques_N_mm, heated),
            "power_loss_W": at(lambda: self.powers_W, heated),
        }
        return {
            "Fr_kN": float(radial / 1000),
            "Fa_kN": float(axial / 1000),
            "speed_rpm": float(duty.speeds_rpm[index]),
            "time_percent": float(100 * self.time_shares[index]),
            "equivalent_load_kN": float(self.loads_N[0, index] / 1000),
            "damage_percent": float(100 * self.damage_shares[index]),
            "relative_axial_load": at(lambda: factors.relative, factors.relative is not None),
            "load_ratio": float(axial / radial) if radial and axial else None,
            "e": e or None,
            "X": 1.0 if gentle else X,
            "Y": Y1 if gentle else Y,
            "basic_life_hours": basic if turning else None,
            "temperature_C": at(lambda: self.temperatures_C, varies and steady),
            **(friction if self.case.surroundings else {}),
            "viscosity_mm2_s": at(lambda: self.viscosity_mm2_s, oiled),
            "reference_viscosity_mm2_s": at(
                lambda: self.reference_viscosities_mm2_s, turning and self.case.lubrication
            ),
            "viscosity_ratio": at(lambda: self.viscosity_ratios, oiled),
            "eC": at(lambda: self.contamination, modified),
            "aISO": modified,
            "modified_life_hours": modified and self.reliability_factor * modified * basic,
            "grease_interval_hours": at(lambda: self.step_grease_hours, oiled),
        }

    def dynamics(self, speed_rpm: float | None, frequency_Hz: float | None) -> ehl.BearingDynamics:
        """Under the governing step's load; at its speed and once a turn, unless these are given."""
        geometry, step = self.steady().geometry, self.governing_step
        if step is None:
            raise InputError("the bearing never turns under load")
        speed = speed_rpm or float(self.duty.speeds_rpm[step])
        return ehl.bearing_dynamics(
            geometry,
            replace(self.lubricant, temperature_C=self.temperature_C(step)).film_oil(),
            self.duty.radial_N[step],
            self.duty.axial_N[step],
            speed_rpm=speed,
            frequency_Hz=frequency_Hz or speed / 60,
        )

    @cached_property
    def torques_N_mm(self) -> Array:
        return self.heat.torques_N_mm(self.viscosity_mm2_s)

    @cached_property
    def powers_W(self) -> Array:
        return self.heat.powers_W(self.torques_N_mm)

    @cached_property
    def film(self) -> ehl.BearingDynamics:
        return self.dynamics(None, self.case.vibration_Hz)
