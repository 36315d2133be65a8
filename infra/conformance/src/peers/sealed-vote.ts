import { startStack } from "@sealgate/cli";
import { connect, expectExecuted, ibcTransport, mnemonicWallet, voting } from "@sealgate/sdk";
import { expect, onTestFinished } from "vitest";
import type { Child } from "../child.ts";
import { type PeerOptions, peerEnd } from "./peer.ts";

/** On a devnet where Sealgate's relayer is not running, a peer carries a proposal, a ballot and their receipts. */
export async function carrySealedVote(
  startPeer: (options: PeerOptions) => Promise<Child>,
  blockTimeMs: number,
): Promise<void> {
  const { devnet, network, stop } = await startStack({ blockTimeMs, relayer: false });
  onTestFinished(stop);
  const peer = await startPeer({
    source: await peerEnd(devnet.source, network.source.channel),
    secret: await peerEnd(devnet.secret, network.secret.channel),
    mnemonic: devnet.relayerMnemonics.at(-1) ?? "",
    blockTimeMs,
  });
  onTestFinished(async ({ task }) => {
    if (task.result?.state === "fail") console.error(peer.output());
    await peer.stop();
  });

  const wallet = await mnemonicWallet(devnet.accounts[1]?.mnemonic ?? "", { prefix: network.source.prefix });
  const ballots = voting(connect(network, { signer: wallet.signer, transport: ibcTransport(wallet) }));
  const signal = AbortSignal.timeout(100_000);
  const proposal = { name: "Relayed by a peer", options: ["for", "against"], durationSeconds: 3600 };
  const { proposalId } = expectExecuted(await ballots.createProposal(proposal, { signal }));

  const steps: string[] = [];
  const onProgress = ({ step }: { step: string }): void => void steps.push(step);
  const outcome = await ballots.vote({ proposalId, option: "against" }, { signal, onProgress });
  expect(outcome).toMatchObject({ status: "executed" });
  expect(steps.slice(-3)).toEqual(["relayed", "executed", "acknowledged"]);
  expect(await ballots.myVote(proposalId)).toMatchObject({ option: "against" });
}
