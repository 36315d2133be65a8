// A gateway in the middle of its life. contract.test.ts carries on from each thing left open here.
import { connect, createGrant, createSession, type Network } from "@sealgate/sdk";
import { buildElectorate } from "@sealgate/sdk/electorate";
import { queryText, type Signer, signText } from "@sealgate/sdk/seal";
import { DAY, OSMO_TRACE, onSecret, osmo, person } from "@sealgate/testkit";
import { bid, close, transfer, vote, withdraw } from "../extensions/actions.ts";
import { Bench } from "../extensions/bench.ts";
import { marked } from "../extensions/polls.ts";
import { saveContract } from "./contract-state.ts";
import type { Files } from "./fixture.ts";

export const alice = person("alice");
export const bob = person("bob", "eip191");
export const carol = person("carol", "ed25519");
export const dora = person("dora");
export const alicesPasskey = person("alice's passkey", "passkey");

/** `network` is any running devnet: the SDK asks it the time. */
export async function recordContract(network: Network): Promise<Files> {
  const bench = new Bench();
  const { chain, target } = bench;
  chain.timeMs = Date.now();
  const send = async (signer: Signer, action: object, amount = 0) => {
    const sealed = await bench.seal(signer, action);
    const { code, data } = bench.deliver(sealed, amount ? osmo(amount) : []);
    if (code !== "executed") throw new Error(`${JSON.stringify(action)}: ${code}`);
    chain.advance(1000);
    return { data, envelope: sealed.envelope };
  };

  const spent = await send(alice, { deposit: {} }, 1000);
  await send(bob, { deposit: {} }, 500);
  await send(alice, transfer(carol, 50, { note: "für Kaffee ☕" }));
  const { withdrawal_id } = (await send(alice, withdraw(alice, 30))).data as { withdrawal_id: string };
  await send(alice, { store_secret: { name: "will", text: "All to the cat." } });

  const electorate = buildElectorate(
    [alice, bob, carol].map(({ address }, index) => ({ address, weight: BigInt(index + 2) })),
  );
  const { root, size, totalWeight } = electorate;
  const closed = bench.propose({ duration_seconds: 60 });
  const open = bench.propose({ electorate: { root, size, total_weight: String(totalWeight) } });
  await send(carol, vote(closed, "yes"));
  await send(alice, vote(open, "yes", electorate.membership(alice.address)));
  await send(bob, vote(open, "no", electorate.membership(bob.address)));
  const auction = bench.auction(carol, { pricing: "second_price" });
  await send(alice, bid(auction, 200));
  await send(bob, bid(auction, 120));
  chain.advance(60_000);
  await send(bob, close(closed));

  // A space with coins, and an open motion of it with a teller. Dora's one unit is postage, and leaves again.
  const roles = {
    admins: [],
    governance: "motions",
    proposers: "anyone",
    least_weight: "0",
    tellers: [bob.address],
  };
  const rules = {
    quorum_bps: 0,
    threshold_bps: 5000,
    min_duration_seconds: 60,
    reveal: "shares",
    noise_points: 5,
  };
  const members = { root, size, total_weight: totalWeight, source: "a list" };
  bench.must(bob, {
    create_space: { name: "Guild", settings: { description: "", electorate: members, ...roles, ...rules } },
  });
  const gift = { amount: "70", denom: "uscrt" };
  bench.must(dora, { fund_space: { space: "Guild", ...gift } }, [gift]);
  const payouts = [{ to: dora.address, amount: "20", denom: "uscrt", withdraw: false }];
  const motion = bench.propose({ space: "Guild", description: "é".repeat(1500), payouts });
  await send(carol, marked(bench, motion, ["yes"], { membership: electorate.membership(carol.address) }));
  await send(dora, { deposit: {} }, 1);
  await send(dora, { withdraw: { to: onSecret(dora), amount: "1", denom: OSMO_TRACE, on_secret: true } });

  const gateway = connect(
    { ...network, gateway: { ...network.gateway, address: chain.address } },
    { signer: alice },
  );
  const validForSeconds = 86_400;
  const scope = { actions: ["transfer"], queries: ["balance"], spend: ["100uosmo"], validForSeconds };
  const [session, revoked] = [await createSession(gateway, scope), await createSession(gateway, scope)];
  const grant = await createGrant(gateway, alicesPasskey.address, { actions: ["vote"], validForSeconds });
  await send(session, transfer(bob, 60));
  await send(alice, { revoke_grant: { grant_id: revoked.grant.id } });

  const inFlight = await bench.seal(carol, vote(open, "no", electorate.membership(carol.address)));
  const rotation = chain.execute({ reset_encryption_key: {} });
  if (!rotation.ok) throw new Error(rotation.error);

  const privately = async (signer: Signer, query: object) => {
    const text = queryText({
      ...target,
      account: signer.address,
      query,
      expires: new Date(chain.timeMs + DAY),
    });
    return { signed: await signText(text, [signer]) };
  };
  const queries = [
    { config: {} },
    { keys: {} },
    { liabilities: { denom: OSMO_TRACE } },
    { withdrawal: { request_id: withdrawal_id } },
    { receipt: { request_id: withdrawal_id } },
    { extension: { query: { proposals: {} } } },
    { extension: { query: { auctions: {} } } },
    { extension: { query: { proposal: { proposal_id: motion } } } },
    { extension: { query: { spaces: {} } } },
    { extension: { query: { treasury: { space: "Guild" } } } },
    await privately(carol, { my_vote: { proposal_id: motion } }),
    await privately(dora, { history: {} }),
    await privately(alice, { balances: {} }),
    await privately(alice, { history: {} }),
    await privately(alice, { secret_names: {} }),
    await privately(alice, { get_secret: { name: "will" } }),
    await privately(alice, { grant: { grant_id: session.grant.id } }),
    await privately(bob, { my_vote: { proposal_id: open } }),
    await privately(bob, { my_bid: { auction_id: auction } }),
    await privately(carol, { history: {} }),
  ];
  return {
    "contract.json": saveContract(bench),
    "answers.json": queries.map((query) => ({ query, answer: chain.query(query) })),
    "requests.json": {
      spent: spent.envelope,
      inFlight: { ...inFlight, receiptKey: Buffer.from(inFlight.receiptKey).toString("base64") },
      withdrawalId: withdrawal_id,
      motion,
      alicesMembership: electorate.membership(alice.address),
    },
    "grant.json": grant,
    "session.json": session.save(),
    "session-revoked.json": revoked.save(),
  };
}
