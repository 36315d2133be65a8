/** How a chain treats the transaction around a message. Relayers read these texts, so they are compared too. */
import { Secp256k1HdWallet } from "@cosmjs/amino";
import { calculateFee, SigningStargateClient } from "@cosmjs/stargate";
import type { TxRaw } from "cosmjs-types/cosmos/tx/v1beta1/tx.js";
import type { End } from "../path.ts";
import type { Transcript } from "./transcript.ts";

const YEAR_2100_NS = 4_102_444_800_000_000_000n;

export async function tryTransactions(a: End): Promise<Transcript> {
  const { sign, gasPrice, chainId } = a.client;
  const amino = await SigningStargateClient.offline(
    await Secp256k1HdWallet.fromMnemonic(a.mnemonic, { prefix: a.chain.prefix }),
  );
  const signed = async ({
    signer = sign,
    message = a.transferMessage(),
    gas = 300_000,
    skip = 0,
    signedFor = chainId,
    lastHeight = 0n,
  }): Promise<TxRaw> => {
    const { accountNumber, sequence } = await sign.getSequence(a.address);
    const data = { accountNumber, sequence: sequence + skip, chainId: signedFor };
    return signer.sign(a.address, [message], calculateFee(gas, gasPrice), "", data, lastHeight || undefined);
  };
  const send = async (tx: TxRaw): Promise<string> => {
    const { stage, codespace, code, log } = await a.broadcast(tx);
    return code === 0 ? "ok" : `${stage} ${codespace}/${code} ${withoutFigures(log)}`;
  };
  const byTime = a.transferMessage({
    memo: '{"a":"<é&>"}',
    timeoutHeight: undefined,
    timeoutTimestamp: YEAR_2100_NS,
  });
  const unroutable = a.transferMessage({ sourceChannel: "channel-999" });

  const cases: Record<string, () => Promise<unknown>> = {
    "signed in amino mode": async () => send(await signed({ signer: amino })),
    "signed in amino mode, with a memo and a timestamp": async () =>
      send(await signed({ signer: amino, message: byTime })),
    "with a later sequence": async () => send(await signed({ skip: 1 })),
    "signed for another chain": async () => send(await signed({ signedFor: "other-1" })),
    "past its timeout height": async () => send(await signed({ lastHeight: 1n })),
    "with too little gas for the checks": async () => send(await signed({ gas: 1_000 })),
    "with too little gas for its message": async () => send(await signed({ gas: 80_000 })),
    "with a failing message": async () => send(await signed({ message: unroutable })),
    "simulated with a failing message": () => sign.simulate(a.address, [a.transferMessage(), unroutable], ""),
    "sent twice": async () => {
      const tx = await signed({});
      await send(tx);
      return send(tx);
    },
  };
  const transcript: Transcript = {};
  for (const [label, attempt] of Object.entries(cases)) {
    const outcome = await attempt().then(String, (error: Error) => withoutFigures(error.message));
    transcript[`transaction ${label}`] = { outcome };
  }
  return transcript;
}

/** Also drops what differs between builds: Go's source positions, the chain id and where the gas ran out. */
function withoutFigures(text = ""): string {
  return text
    .replace(/ \[[^\]]+\.go:\d+\]/g, "")
    .replace(/(chain-id \(|location: )[\w -]+/g, "$1*")
    .replace(/(?<!index: |code":-?\d*|with \(\d*)\d+/g, "N");
}
