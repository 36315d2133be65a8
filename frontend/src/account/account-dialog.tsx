import { formatAmount } from "@sealgate/sdk";
import type { ReactNode } from "react";
import { capitalise } from "../lib/text.ts";
import { formatTime } from "../lib/time.ts";
import { useAccount, useApp } from "../state/app.tsx";
import { Button } from "../ui/button.tsx";
import { Copyable } from "../ui/copyable.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Facts } from "../ui/layout.tsx";
import { FaucetButton } from "./faucet-button.tsx";
import { Grants } from "./grants.tsx";

export function AccountDialog(): ReactNode {
  const { account, network, show } = useApp();
  const { wallet, session, locksAt, allowance } = useAccount();
  if (!wallet) return null;

  function disconnect(): void {
    account.disconnect();
    show(undefined);
  }
  const locked = wallet.linked ? "One prompt for each reading" : "Locked";
  return (
    <Dialog title="Your account" onClose={() => show(undefined)}>
      <Facts
        items={{
          "Signed in with": `${capitalise(wallet.choice.name)}${wallet.choice.kind === "demo" ? " (demo account)" : ""}`,
          Address: <Copyable value={wallet.account} name="your address" keep={10} />,
          "Private data": locksAt ? `Unlocked until ${formatTime(locksAt)}` : locked,
          "Spends without asking":
            session && (allowance ? `Up to ${formatAmount(allowance, network)}` : "Nothing"),
        }}
      />
      <FaucetButton />
      {!wallet.linked && <Grants key={wallet.account} wallet={wallet} />}
      <div className="row fill">
        <Button onClick={() => show("connect")}>Switch account</Button>
        <Button onClick={disconnect}>Disconnect</Button>
      </div>
    </Dialog>
  );
}
