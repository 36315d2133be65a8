// Checks of the two chains and the channel between them; none needs the gateway.
import { type IbcExtension, QueryClient, setupIbcExtension } from "@cosmjs/stargate";
import type { ChainInfo, Network } from "@sealgate/sdk";
import { Order, State } from "cosmjs-types/ibc/core/channel/v1/channel";
import { ClientState, ConsensusState } from "cosmjs-types/ibc/lightclients/tendermint/v1/tendermint";
import { z } from "zod";
import { type Check, check, type Finding, failed, ok, sameAs, warning } from "./check.ts";
import { cometOf, restGet } from "./node.ts";

const PORT = "transfer";
const WAY_OUT = "do not deposit; gateways after release 0.1.0 still pay out to addresses on Secret";
const nodeInfo = z.object({ default_node_info: z.object({ network: z.string() }) });
const bech32Info = z.object({ bech32_prefix: z.string() });

export async function checkChains({ source, secret }: Pick<Network, "source" | "secret">): Promise<Check[]> {
  return Promise.all([...checkSide("source", source, secret), ...checkSide("secret", secret, source)]);
}

function checkSide(side: string, chain: ChainInfo, other: ChainInfo): Promise<Check>[] {
  const comet = cometOf(chain);
  const { ibc } = QueryClient.withExtensions(comet, setupIbcExtension);
  return [
    check(`${side} RPC`, async () => {
      const status = await comet.status();
      return status.syncInfo.catchingUp
        ? failed("the node is still catching up")
        : sameAs(chain.chainId, status.nodeInfo.network);
    }),
    check(`${side} REST`, async () => {
      const info = await restGet(chain.rest, "/cosmos/base/tendermint/v1beta1/node_info", nodeInfo);
      return sameAs(chain.chainId, info.default_node_info.network);
    }),
    check(`${side} prefix`, async () => {
      const info = await restGet(chain.rest, "/cosmos/auth/v1beta1/bech32", bech32Info);
      return sameAs(chain.prefix, info.bech32_prefix);
    }),
    check(`${side} channel`, () => examineChannel(ibc, chain, other)),
    check(`${side} client`, async () => {
      const { latestBlockTime } = (await comet.status()).syncInfo;
      return examineClient(ibc, chain, other, latestBlockTime.getTime() / 1000);
    }),
  ];
}

async function examineChannel(
  ibc: IbcExtension["ibc"],
  chain: ChainInfo,
  other: ChainInfo,
): Promise<Finding> {
  const { channel } = await ibc.channel.channel(PORT, chain.channel);
  if (channel?.state === State.STATE_CLOSED) return failed(`${chain.channel} is closed for good: ${WAY_OUT}`);
  if (channel?.state !== State.STATE_OPEN) return failed(`${chain.channel} is not open`);
  if (channel.ordering !== Order.ORDER_UNORDERED) return failed(`${chain.channel} is ordered`);
  const { portId, channelId } = channel.counterparty;
  if (portId !== PORT || channelId !== other.channel) {
    return failed(`${chain.channel} leads to ${portId}/${channelId}, not ${PORT}/${other.channel}`);
  }
  return ok(`${chain.channel} is open and leads to ${channelId}`);
}

/** Expiry is judged by the host chain's clock, as the chain itself does. */
async function examineClient(
  ibc: IbcExtension["ibc"],
  chain: ChainInfo,
  other: ChainInfo,
  nowSeconds: number,
): Promise<Finding> {
  const identified = (await ibc.channel.clientState(PORT, chain.channel)).identifiedClientState;
  if (!identified?.clientState) return failed(`${chain.channel} has no client`);
  const { clientId } = identified;
  const state = ClientState.decode(identified.clientState.value);
  if (state.chainId !== other.chainId)
    return failed(`${clientId} follows ${state.chainId}, not ${other.chainId}`);
  if (state.frozenHeight.revisionHeight > 0n)
    return failed(`${clientId} is frozen. Until governance replaces it, ${WAY_OUT}`);

  const { consensusState } = await ibc.client.consensusState(clientId);
  if (!consensusState) return failed(`${clientId} has no consensus state`);
  const period = Number(state.trustingPeriod.seconds);
  const left = Number(ConsensusState.decode(consensusState.value).timestamp.seconds) + period - nowSeconds;
  if (left <= 0) return failed(`${clientId} has expired. Until governance replaces it, ${WAY_OUT}`);
  const detail = `${clientId} expires in ${Math.floor(left / 3600)} h unless it is updated`;
  return left < period / 3 ? warning(`${detail}; is a relayer running?`) : ok(detail);
}
