// Proposals and ballots with marks, as they go on the wire.
import { numbered, type TestGateway } from "@sealgate/testkit";

export interface Shown {
  readonly options: string[];
  readonly rules_hash: string;
  readonly tally_hash: string | null;
  readonly result: { readonly shares?: { option: string; percent: number }[] } | null;
}

export function propose(gateway: TestGateway, fields: object = {}): number {
  const create_proposal = { name: "Budget", description: "", duration_seconds: 3600, ...fields };
  return gateway.must<{ proposal_id: number }>(numbered(0), { create_proposal }).proposal_id;
}

export function shown(gateway: TestGateway, id: number): Shown {
  return gateway.publicly({ proposal: { proposal_id: id } });
}

export function marked(gateway: TestGateway, id: number, chosen: readonly string[], fields: object = {}) {
  const { options, rules_hash } = shown(gateway, id);
  const marks = options.map((option) => `${option}: ${Number(chosen.includes(option))}`);
  return { vote: { proposal_id: String(id), marks, rules: rules_hash, ...fields } };
}
