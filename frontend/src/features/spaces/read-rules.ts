import { LIMITS, type SpaceSettings, sameAccount } from "@sealgate/sdk";
import { readDuration } from "../../forms/duration-field.tsx";
import { FieldError, type FormReader } from "../../forms/form-reader.ts";
import { readSecrecy } from "../proposals/secrecy-fields.tsx";

export type Rules = Omit<SpaceSettings, "description" | "electorate">;

/** `initial` supplies the noise, for which the form has no field unless shares are published. */
export function readRules(values: FormReader, initial: Rules): Rules {
  const { reveal, noisePoints = initial.noisePoints, tellers } = readSecrecy(values);
  const rules: Rules = {
    governance: oneOf(values, "governance", ["motions", "admins"]),
    quorumBps: percentage(values, "quorum"),
    thresholdBps: percentage(values, "threshold"),
    minDurationSeconds: readDuration(values, "least-duration", 1),
    admins: adminsOf(values),
    proposers: oneOf(values, "proposers", ["members", "admins", "anyone"]),
    leastWeight: weight(values, "least-weight"),
    reveal,
    noisePoints,
    tellers,
  };
  if (rules.admins.length === 0 && (rules.governance === "admins" || rules.proposers === "admins"))
    throw new FieldError("admins", "These rules need at least one admin.");
  return rules;
}

function oneOf<Value extends string>(values: FormReader, field: string, known: readonly Value[]): Value {
  const chosen = known.find((value) => value === values.exact(field));
  if (chosen === undefined) throw new FieldError(field, "Choose one.");
  return chosen;
}

/** An empty field is not taken for no quorum at all. */
function percentage(values: FormReader, field: string): number {
  const points = values.basisPoints(field);
  if (points === undefined) throw new FieldError(field, "Enter a percentage, or 0 for none.");
  return points;
}

function weight(values: FormReader, field: string): bigint {
  const text = values.optional(field) ?? "0";
  if (/^\d{1,38}$/.test(text)) return BigInt(text);
  throw new FieldError(field, "Enter a whole number, such as 10.");
}

function adminsOf(values: FormReader): string[] {
  const admins = values.addresses("admins");
  if (admins.length > LIMITS.admins)
    throw new FieldError("admins", `Name at most ${LIMITS.admins}. There are ${admins.length}.`);
  const repeated = admins.find((admin, at) => admins.slice(0, at).some((other) => sameAccount(other, admin)));
  if (repeated) throw new FieldError("admins", `The account ${repeated} is listed twice.`);
  return admins;
}
