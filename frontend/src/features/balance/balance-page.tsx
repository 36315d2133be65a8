"use client";

import { type Balance, balances, type Coin, formatAmount, type Gateway } from "@sealgate/sdk";
import { Eye, LockKeyhole } from "lucide-react";
import type { ReactNode } from "react";
import { FaucetButton } from "../../account/faucet-button.tsx";
import { NeedsWallet, Private } from "../../account/gates.tsx";
import { PageActions } from "../../activity/page-actions.tsx";
import { groupDigits } from "../../lib/text.ts";
import { denomsOf } from "../../lib/tokens.ts";
import { useAccount, useApp } from "../../state/app.tsx";
import { useChannelFault } from "../../state/channel.ts";
import { usePrivateQuery, useWalletBalances } from "../../state/queries.ts";
import { Columns } from "../../ui/columns.tsx";
import { Copyable } from "../../ui/copyable.tsx";
import { Card, PageHeader } from "../../ui/layout.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Badge, Notice } from "../../ui/notice.tsx";
import { History } from "./history.tsx";
import { MoveCoins } from "./move-coins.tsx";

const readBalances = (gateway: Gateway): Promise<readonly Balance[]> => balances(gateway).all();

export function BalancePage(): ReactNode {
  const { network } = useApp();
  const { wallet } = useAccount();
  const inside = usePrivateQuery(["balances"], readBalances);
  const outside = useWalletBalances();
  const channelFault = useChannelFault();
  return (
    <div className="stack loose">
      <PageHeader title="Balance">
        Amounts are public as they enter and leave. In between, your balance and payments are hidden from the
        public and from ordinary nodes, though not from an operator who modifies one.
      </PageHeader>
      {channelFault && (
        <Notice tone="bad">
          <p>
            <strong>{channelFault}</strong>
          </p>
          <p>
            No coins can cross it, so deposits and withdrawals to Osmosis are off. Your private balance is
            unharmed. See Withdraw for a way out that needs no channel.
          </p>
        </Notice>
      )}
      <NeedsWallet purpose="hold and send coins privately">
        <div className="pair even balances">
          <Card
            title="Private balance"
            aside={
              <Badge tone="good">
                <LockKeyhole /> Sealed
              </Badge>
            }
          >
            <Private what="your balance" query={["balances"]} read={readBalances}>
              {(held) => <Amounts coins={held} />}
            </Private>
            <div className="small">
              <p className="muted">Others pay you at</p>
              <Copyable value={wallet?.account ?? ""} name="your address" keep={12} />
            </div>
          </Card>
          {wallet?.ibc && (
            <Card
              title="On Osmosis"
              aside={
                <Badge tone="caution">
                  <Eye /> Public
                </Badge>
              }
            >
              <Loaded query={outside} what="your Osmosis balance">
                {(coins) => <Amounts coins={coins} />}
              </Loaded>
              <FaucetButton />
            </Card>
          )}
        </div>
        <Columns aside={<History />} below={<PageActions />}>
          <MoveCoins inside={denomsOf(network, inside.data)} outside={denomsOf(network, outside.data)} />
        </Columns>
      </NeedsWallet>
    </div>
  );
}

interface AmountsProps {
  readonly coins: readonly (Coin & { readonly inEscrow?: bigint })[];
}

function Amounts({ coins }: AmountsProps): ReactNode {
  const { network } = useApp();
  const { denom } = network.source;
  const main = coins.find((coin) => coin.denom === denom) ?? { denom, amount: 0n };
  return (
    <ul className="stack tight">
      {[main, ...coins.filter((coin) => coin !== main)].map((coin) => (
        <li key={coin.denom}>
          <p className={coin === main ? "figure" : "muted"}>{groupDigits(formatAmount(coin, network))}</p>
          {Boolean(coin.inEscrow) && (
            <p className="small muted">
              and {formatAmount({ denom: coin.denom, amount: coin.inEscrow ?? 0n }, network)} held in bids
            </p>
          )}
        </li>
      ))}
    </ul>
  );
}
