import { type Coin, formatAmount, LIMITS, type Network, type NewProposal } from "@sealgate/sdk";
import { Plus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { AmountField } from "../../forms/amount-field.tsx";
import { FieldError, type FormReader } from "../../forms/form-reader.ts";
import { groupDigits } from "../../lib/text.ts";
import { denomsOf } from "../../lib/tokens.ts";
import { useApp } from "../../state/app.tsx";
import { Button } from "../../ui/button.tsx";
import { Select, TextField } from "../../ui/fields.tsx";

export function PayoutFields({ treasury }: { readonly treasury: readonly Coin[] | undefined }): ReactNode {
  const { network } = useApp();
  const [rows, setRows] = useState<readonly number[]>([1]);
  const held = treasury?.map((coin) => groupDigits(formatAmount(coin, network))).join(", ");
  return (
    <div className="stack snug">
      <input type="hidden" name="payouts" value={rows.join()} />
      {rows.map((row, at) => (
        <fieldset key={row} className="payout-row stack snug" aria-label={`Payout ${at + 1}`}>
          <TextField label="Recipient" name={`to-${row}`} required />
          <div className="pair">
            <AmountField label="Amount" name={`amount-${row}`} denoms={denomsOf(network, treasury)} />
            <Select label="Paid to" name={`way-${row}`}>
              <option value="out">Their Osmosis wallet</option>
              <option value="private">Their private balance</option>
            </Select>
          </div>
          {rows.length > 1 && (
            <div>
              <Button look="compact quiet" onClick={() => setRows(rows.filter((other) => other !== row))}>
                <X /> Remove
              </Button>
            </div>
          )}
        </fieldset>
      ))}
      {rows.length < LIMITS.payouts && (
        <div>
          <Button look="compact" onClick={() => setRows([...rows, Math.max(...rows) + 1])}>
            <Plus /> Add a payout
          </Button>
        </div>
      )}
      <p className="small muted">
        Members vote yes or no. Payouts are public, and are made all together or not at all.
        {held !== undefined && ` The treasury holds ${held || "nothing"} now.`}
      </p>
    </div>
  );
}

export function readPayouts(values: FormReader, { source }: Network): NewProposal["payouts"] {
  return values
    .text("payouts")
    .split(",")
    .map((row) => {
      const field = `to-${row}`;
      const withdraw = values.text(`way-${row}`) === "out";
      // A contract can be paid on Osmosis, though its address is too long for a private balance.
      const to = withdraw ? values.text(field) : values.address(field);
      if (withdraw && !to.toLowerCase().startsWith(`${source.prefix}1`))
        throw new FieldError(field, `Enter an Osmosis address, which starts with ${source.prefix}1.`);
      return { to, withdraw, amount: values.coin(`amount-${row}`) };
    });
}
