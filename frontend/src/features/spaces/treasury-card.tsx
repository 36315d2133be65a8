import { formatAmount } from "@sealgate/sdk";
import { type Space, spaces } from "@sealgate/sdk/spaces";
import Link from "next/link";
import type { ReactNode } from "react";
import { ActionForm } from "../../forms/action-form.tsx";
import { AmountField } from "../../forms/amount-field.tsx";
import type { FormReader } from "../../forms/form-reader.ts";
import { groupDigits } from "../../lib/text.ts";
import { denomsOf } from "../../lib/tokens.ts";
import type { ActionRequest } from "../../state/activity.ts";
import { useApp } from "../../state/app.tsx";
import { Card, Disclosure } from "../../ui/layout.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useTreasury } from "./with-space.tsx";

export function TreasuryCard({ space: { name } }: { readonly space: Space }): ReactNode {
  const { network } = useApp();
  const treasury = useTreasury(name);

  function prepare(values: FormReader): ActionRequest {
    const amount = values.coin("gift");
    return {
      action: "fund_space",
      title: "Fund a treasury",
      summary: `You gave ${formatAmount(amount, network)} to ${name}.`,
      send: (gateway, sending) => spaces(gateway).fund(name, amount, sending),
    };
  }

  return (
    <Card title="Treasury">
      <Loaded query={treasury} what="the treasury">
        {(coins) => (
          <ul>
            {(coins.length > 0 ? coins : [{ denom: network.source.denom, amount: 0n }]).map((coin, at) => (
              <li key={coin.denom} className={at === 0 ? "figure modest" : undefined}>
                {groupDigits(formatAmount(coin, network))}
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      <p className="small muted close-up">No key controls it. Only a passed motion pays from it.</p>
      <Disclosure summary="Add funds">
        <ActionForm submit="Fund the treasury" prepare={prepare}>
          <AmountField
            label="Amount"
            name="gift"
            denoms={denomsOf(network, treasury.data)}
            hint={
              <>
                From your <Link href="/balance">private balance</Link>. A gift cannot be taken back.
              </>
            }
          />
          <Notice tone="caution">
            The treasury's balance is public, so the amount and its time will show. Over IBC, that time also
            points to your address.
          </Notice>
        </ActionForm>
      </Disclosure>
    </Card>
  );
}
