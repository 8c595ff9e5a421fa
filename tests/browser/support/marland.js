// Marland's worked example: 9550 × 150 kW / 55 rpm = 26,045 N·m, × 1.15 = 29,952 N·m, which takes an ABC-1027 (37,710 N·m).
export const DUTY = { kind: "backstop", power_kw: 150, speed_rpm: 55, stall_torque_percent: 200, machine: "belt-conveyor" };
export const PART = "ABC-1027";
export const ROUTE = "#/backstop?power_kw=150&speed_rpm=55&stall_torque_percent=200&machine=belt-conveyor";

// 9550 × 120 / 55 × 1.15 = 23,962 N·m, which fits the next size down (26,850 N·m).
export const LOWER_POWER = "120";
export const SMALLER_PART = "ABC-900";

/** Waits until the page or element `scope` shows `part` as Marland's pick. */
export function showsPick(scope, part) {
  return scope.locator(`[data-series="marland-abc"][data-part="${part}"]`).first().waitFor({ state: "attached" });
}

export const powerField = (scope) => scope.locator('input[name="power_kw"]');
