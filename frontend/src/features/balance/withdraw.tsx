import { balances, formatAmount } from "@sealgate/sdk";
import { type ReactNode, useState } from "react";
import { ActionForm } from "../../forms/action-form.tsx";
import { AmountField } from "../../forms/amount-field.tsx";
import { FieldError, type FormReader } from "../../forms/form-reader.ts";
import type { ActionRequest } from "../../state/activity.ts";
import { useAccount, useApp } from "../../state/app.tsx";
import { useChannelFault } from "../../state/channel.ts";
import { usePublicQuery } from "../../state/queries.ts";
import { Segments, TextField } from "../../ui/fields.tsx";
import { Notice } from "../../ui/notice.tsx";

const DESTINATIONS = ["To Osmosis", "To Secret"] as const;

interface WithdrawProps {
  readonly denoms: readonly string[];
}

export function Withdraw({ denoms }: WithdrawProps): ReactNode {
  const channelFault = useChannelFault();
  const { data: stateVersion } = usePublicQuery(["state version"], (gateway) => gateway.stateVersion());
  const [picked, setPicked] = useState<(typeof DESTINATIONS)[number]>();
  const destination = picked ?? (channelFault ? "To Secret" : "To Osmosis");
  const onSecret = destination === "To Secret";
  const outdated = "This gateway runs release 0.1.0, which cannot pay out to an address on Secret.";
  const obstacle = onSecret ? stateVersion === 1 && outdated : channelFault;
  return (
    <>
      <Segments label="Where to" values={DESTINATIONS} value={destination} onChange={setPicked} />
      {obstacle ? (
        <Notice tone="caution">{obstacle}</Notice>
      ) : (
        <WithdrawForm key={destination} denoms={denoms} onSecret={onSecret} />
      )}
    </>
  );
}

function WithdrawForm({ denoms, onSecret }: WithdrawProps & { readonly onSecret: boolean }): ReactNode {
  const { network } = useApp();
  const { wallet } = useAccount();
  const chain = onSecret ? "Secret" : "Osmosis";
  const start = `${(onSecret ? network.secret : network.source).prefix}1`;
  function prepare(values: FormReader): ActionRequest {
    const to = values.address("to");
    if (!to.toLowerCase().startsWith(start))
      throw new FieldError("to", `Enter an address on ${chain}, which starts with ${start}.`);
    const amount = values.coin("amount");
    return {
      action: "withdraw",
      title: `Withdraw to ${chain}`,
      summary: `You withdrew ${formatAmount(amount, network)} to ${to}.`,
      spends: amount,
      paysOnSecret: onSecret,
      send: (gateway, sending) => balances(gateway).withdraw({ to, amount }, sending),
    };
  }
  return (
    <ActionForm submit="Withdraw" prepare={prepare}>
      <TextField
        label={`${chain} address`}
        name="to"
        defaultValue={wallet?.account.startsWith(start) ? wallet.account : ""}
        hint={
          onSecret
            ? "Copy it from your own wallet, not an exchange: tokens from Osmosis arrive as IBC vouchers."
            : undefined
        }
        required
      />
      <AmountField
        label="Amount"
        name="amount"
        denoms={denoms}
        hint="The amount and the address are public. If it cannot be delivered, it comes back."
      />
    </ActionForm>
  );
}
