// The hash that binds a ballot to one proposal's rules, as docs/extensions.md specifies it.
import { sha256 } from "@noble/hashes/sha2.js";
import { hex } from "@scure/base";
import { toUtf8 } from "../../bytes.ts";
import type * as Wire from "../../generated/gateway.ts";

type Part = string | number | boolean;

export function rulesHashOf(id: number, rules: Wire.Proposal): string {
  const parts: Part[] = [
    "sealgate/v1/rules",
    id,
    rules.name,
    rules.description,
    rules.creator,
    rules.space ?? "",
    ...listed(rules.options),
    rules.approval,
    ...electorateParts(rules.electorate),
    rules.opens_at,
    rules.closes_at,
    rules.quorum_bps,
    rules.threshold_bps,
    rules.min_ballots,
    rules.reveal,
    rules.noise_points,
    ...listed(rules.tellers),
    rules.payouts.length,
    ...rules.payouts.flatMap(({ to, amount, denom, withdraw }) => [to, amount, denom, withdraw]),
    Boolean(rules.amendment),
    ...(rules.amendment ? settingsParts(rules.amendment) : []),
  ];
  const hash = sha256.create();
  for (const part of parts) {
    const bytes = toUtf8(String(typeof part === "boolean" ? Number(part) : part));
    const length = new Uint8Array(4);
    new DataView(length.buffer).setUint32(0, bytes.length);
    hash.update(length).update(bytes);
  }
  return hex.encode(hash.digest());
}

function listed(items: readonly string[]): Part[] {
  return [items.length, ...items];
}

function electorateParts(electorate: Wire.Electorate | null | undefined): Part[] {
  if (!electorate) return ["", "", "", ""];
  return [electorate.root, electorate.size, electorate.total_weight, electorate.source ?? ""];
}

function settingsParts(settings: Wire.SpaceSettings): Part[] {
  return [
    settings.description,
    ...listed(settings.admins),
    settings.governance,
    settings.proposers,
    settings.least_weight,
    ...electorateParts(settings.electorate),
    settings.quorum_bps,
    settings.threshold_bps,
    settings.min_duration_seconds,
    settings.reveal,
    settings.noise_points,
    ...listed(settings.tellers),
  ];
}
