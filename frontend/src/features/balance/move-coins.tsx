import { balances, formatAmount, LIMITS } from "@sealgate/sdk";
import { type ReactNode, useState } from "react";
import { ActionForm } from "../../forms/action-form.tsx";
import { AmountField } from "../../forms/amount-field.tsx";
import type { FormReader } from "../../forms/form-reader.ts";
import type { ActionRequest } from "../../state/activity.ts";
import { useAccount, useApp } from "../../state/app.tsx";
import { useChannelFault } from "../../state/channel.ts";
import { Segments, TextField } from "../../ui/fields.tsx";
import { Card } from "../../ui/layout.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Withdraw } from "./withdraw.tsx";

const MOVES = ["Deposit", "Send", "Withdraw"] as const;

interface Denoms {
  readonly denoms: readonly string[];
}

/** `inside` and `outside` are the tokens on offer in the private balance and on Osmosis. */
export function MoveCoins({
  inside,
  outside,
}: {
  readonly inside: readonly string[];
  readonly outside: readonly string[];
}): ReactNode {
  const [move, setMove] = useState<(typeof MOVES)[number]>("Deposit");
  return (
    <Card title="Move coins">
      <Segments label="What to do" values={MOVES} value={move} onChange={setMove} />
      {move === "Deposit" && <Deposit denoms={outside} />}
      {move === "Send" && <Send denoms={inside} />}
      {move === "Withdraw" && <Withdraw denoms={inside} />}
    </Card>
  );
}

function Deposit({ denoms }: Denoms): ReactNode {
  const { network } = useApp();
  const { wallet } = useAccount();
  const channelFault = useChannelFault();
  function prepare(values: FormReader): ActionRequest {
    const amount = values.coin("amount");
    return {
      action: "deposit",
      title: `Deposit ${formatAmount(amount, network)}`,
      summary: "What your private balance now comes to, and where the coins go next.",
      send: (gateway, sending) => balances(gateway).deposit(amount, sending),
    };
  }
  if (channelFault) return <Notice>Nothing can be deposited while the channel is down.</Notice>;
  if (!wallet?.ibc) {
    return (
      <Notice>
        Depositing needs an Osmosis wallet. Anyone who has a private balance can send to this account's
        address.
      </Notice>
    );
  }
  return (
    <ActionForm submit="Deposit" carriesCoins prepare={prepare}>
      <AmountField
        label="Amount"
        name="amount"
        denoms={denoms}
        hint="From your Osmosis account. The amount is public."
      />
    </ActionForm>
  );
}

function Send({ denoms }: Denoms): ReactNode {
  const { network } = useApp();
  function prepare(values: FormReader): ActionRequest {
    const to = values.address("to");
    const amount = values.coin("amount");
    const note = values.optional("note", LIMITS.noteBytes);
    return {
      action: "transfer",
      title: "Send a private payment",
      summary: `You sent ${formatAmount(amount, network)} to ${to}. The recipient can read the payment too.`,
      spends: amount,
      send: (gateway, sending) => balances(gateway).transfer({ to, amount, note }, sending),
    };
  }
  return (
    <ActionForm submit="Send privately" prepare={prepare}>
      <TextField
        label="Recipient"
        name="to"
        hint="A Cosmos, Ethereum, Solana or passkey address. It need not have used Sealgate."
        required
      />
      <AmountField label="Amount" name="amount" denoms={denoms} />
      <TextField label="Note" name="note" hint="Optional. Only you and the recipient can read it." />
    </ActionForm>
  );
}
