import type { ReactNode } from "react";
import { AmountField } from "../forms/amount-field.tsx";
import { Form } from "../forms/form.tsx";
import type { FormReader } from "../forms/form-reader.ts";
import { denomsOf } from "../lib/tokens.ts";
import { useApp } from "../state/app.tsx";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Select } from "../ui/fields.tsx";

export function UnlockDialog(): ReactNode {
  const { account, network, show } = useApp();
  async function unlock(values: FormReader): Promise<void> {
    await account.unlock(Number(values.text("seconds")), values.optionalCoin("cap"));
    show(undefined);
  }
  return (
    <Dialog title="Unlock" onClose={() => show(undefined)}>
      <p className="muted">
        One signature lets a key in this tab read your private data and sign ballots, listings and secrets for
        you. Locking, switching account or closing the tab forgets it. Osmosis transactions still go through
        your wallet.
      </p>
      <Form
        onSubmit={unlock}
        footer={(busy) => (
          <Button type="submit" look="primary" busy={busy}>
            Sign and unlock
          </Button>
        )}
      >
        <Select label="Stay unlocked for" name="seconds" defaultValue={3600}>
          <option value={900}>15 minutes</option>
          <option value={3600}>1 hour</option>
          <option value={28_800}>8 hours</option>
        </Select>
        <AmountField
          label="Spending cap"
          name="cap"
          denoms={denomsOf(network)}
          hint="Optional. Left empty, the key cannot spend, and your wallet signs each payment and bid."
        />
      </Form>
    </Dialog>
  );
}
