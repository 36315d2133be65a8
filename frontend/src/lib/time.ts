export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const UNITS = [
  ["d", DAY],
  ["h", HOUR],
  ["min", MINUTE],
  ["s", SECOND],
] as const;

/** The two largest units, such as "2 d 5 h". */
export function formatDuration(milliseconds: number): string {
  const first = UNITS.findIndex(([, size]) => milliseconds >= size);
  if (first === -1) return "0 s";
  let rest = milliseconds;
  return UNITS.slice(first, first + 2)
    .flatMap(([unit, size]) => {
      const count = Math.floor(rest / size);
      rest %= size;
      return count > 0 ? [`${count} ${unit}`] : [];
    })
    .join(" ");
}

export function formatDateTime(time: number): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

export function formatTime(time: number): string {
  return new Date(time).toLocaleTimeString();
}

/** With nothing left off, such as "1 day 30 minutes". */
export function formatExactDuration(milliseconds: number): string {
  let rest = milliseconds;
  return Object.entries({ day: DAY, hour: HOUR, minute: MINUTE, second: SECOND })
    .flatMap(([unit, size]) => {
      const count = Math.floor(rest / size);
      rest %= size;
      return count > 0 ? [`${count} ${unit}${count === 1 ? "" : "s"}`] : [];
    })
    .join(" ");
}
