import { HttpError } from "@sealgate/relayer/daemon-parts";
import { type Gateway, QueryError } from "@sealgate/sdk";
import { z } from "zod";

const MAX_NAME_LENGTH = 100;
const holder = z.object({ electorate: z.object({ root: z.string() }).nullish() });
const proposal = holder.extend({ amendment: holder.nullish() }).nullable();
const space = z.object({ settings: holder }).nullable();

/** The roots that the contract has under the `proposal` or `space` of an upload's query. */
export async function namedRoots(gateway: Gateway, query: URLSearchParams): Promise<(string | undefined)[]> {
  const [id, name] = [query.get("proposal") ?? "", query.get("space") ?? ""];
  if (/^[1-9]\d{0,8}$/.test(id)) {
    const found = proposal.parse(await gateway.query({ proposal: { proposal_id: Number(id) } }));
    // Members must be able to read the electorate that a motion would give their space.
    return [found?.electorate?.root, found?.amendment?.electorate?.root];
  }
  if (name === "" || name.length > MAX_NAME_LENGTH) {
    throw new HttpError(400, "malformed", "say whose list it is, with ?proposal=ID or ?space=NAME");
  }
  const answer = await gateway.query({ space: { name } }).catch((error: unknown) => {
    // A gateway of release 0.1.0 has no spaces.
    if (error instanceof QueryError) return null;
    throw error;
  });
  return [space.parse(answer)?.settings.electorate?.root];
}
