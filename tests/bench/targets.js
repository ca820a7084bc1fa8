// A target is { work, goal, measured, detail, met }: four texts, and whether the goal was met.
import { duration, rounded, table, times } from "./figures.js";

export const atLeast = (work, goal, ratio, detail = "") => ({
  work,
  goal: `≥ ${rounded(goal)}×`,
  measured: times(ratio),
  detail,
  met: ratio >= goal,
});

export const atMost = (work, goal, ratio, detail = "") => ({
  work,
  goal: `≤ ${rounded(goal)}×`,
  measured: times(ratio),
  detail,
  met: ratio <= goal,
});

/** Our seconds against a baseline's, which should be `goal` times as many or more. */
export const against = (work, goal, ours, theirs) =>
  atLeast(work, goal, theirs / ours, `${duration(ours)} against ${duration(theirs)}`);

/** A time, and the most that it should be, both in seconds. */
export const within = (work, goal, seconds, detail = "") => ({
  work,
  goal: `≤ ${duration(goal)}`,
  measured: duration(seconds),
  detail,
  met: seconds <= goal,
});

export function targetTable(targets) {
  if (targets.length === 0) return "";
  return table(
    ["Work", "Target", "Measured", "Detail", "Result"],
    targets.map(({ work, goal, measured, detail = "", met }) => [
      work,
      goal,
      `**${measured}**`,
      detail,
      met ? "met" : "**missed**",
    ]),
  );
}
