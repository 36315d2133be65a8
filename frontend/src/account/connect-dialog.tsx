import { findPasskey, registerPasskey } from "@sealgate/sdk";
import { Fingerprint, KeyRound, Plus, Wallet } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useStore } from "zustand";
import { capitalise, shorten } from "../lib/text.ts";
import { useTask } from "../lib/use-task.ts";
import { useApp } from "../state/app.tsx";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Problem } from "../ui/notice.tsx";
import { type InstalledWallet, installedWallets, refreshWallets } from "../wallets/discovery.ts";
import { savedPasskeys, savePasskey } from "../wallets/saved-passkeys.ts";
import type { SavedPasskey, WalletChoice } from "../wallets/types.ts";

const KINDS: Record<InstalledWallet["kind"], string> = {
  cosmos: "Osmosis account, Ledger too",
  ethereum: "Ethereum account",
  solana: "Solana account",
};

export function ConnectDialog(): ReactNode {
  const { network, account, lasting, show } = useApp();
  const wallets = useStore(installedWallets);
  const task = useTask();
  const [pending, setPending] = useState<string>();
  const passkeys = savedPasskeys(lasting);
  useEffect(refreshWallets, []);

  /** The props of a button that connects whatever `choose` gives. */
  function connects(
    id: string,
    choose: () => WalletChoice | Promise<WalletChoice>,
  ): { busy: boolean; onClick(): void } {
    const connect = async (): Promise<void> => {
      setPending(id);
      await account.connect(await choose());
      show(undefined);
    };
    return { busy: task.busy && pending === id, onClick: () => void task.run(connect) };
  }

  function remember(passkey: SavedPasskey["passkey"]): WalletChoice {
    const saved = passkeys.find((known) => known.passkey.id === passkey.id) ?? { name: "Passkey", passkey };
    savePasskey(lasting, saved);
    return { kind: "passkey", ...saved };
  }

  return (
    <Dialog title="Connect an account" onClose={() => show(undefined)}>
      <Problem text={task.problem} />
      {network.accounts && network.accounts.length > 0 && (
        <Group
          title="Demo accounts"
          note="Funded and ready. Their keys are public, and they sign without asking."
        >
          <div className="demo-accounts">
            {network.accounts.map(({ name }) => (
              <Button key={name} {...connects(`demo/${name}`, () => ({ kind: "demo", name }))}>
                {capitalise(name)}
              </Button>
            ))}
          </div>
        </Group>
      )}
      <Group
        title="Wallets"
        note={
          wallets.length === 0 &&
          "None found in this browser. Keplr, Leap, and Ethereum and Solana wallets appear here once installed."
        }
      >
        {wallets.map(({ kind, name, icon }) => (
          <Button
            key={`${kind}/${name}`}
            look="wallet-option"
            {...connects(`${kind}/${name}`, () => ({ kind, name }))}
          >
            {/* biome-ignore lint/performance/noImgElement: a data URL needs no optimising */}
            {icon?.startsWith("data:image/") ? <img src={icon} alt="" width={20} height={20} /> : <Wallet />}
            <span>
              {name} <small>{KINDS[kind]}</small>
            </span>
          </Button>
        ))}
      </Group>
      <Group
        title="Passkeys"
        note="No extension and no tokens needed. A passkey works on this site's domain only."
      >
        {passkeys.map((saved) => (
          <Button
            key={saved.passkey.id}
            look="wallet-option"
            {...connects(saved.passkey.id, () => ({ kind: "passkey", ...saved }))}
          >
            <Fingerprint />
            <span>
              {saved.name} <small>{shorten(saved.link?.account ?? saved.passkey.address, 11)}</small>
            </span>
          </Button>
        ))}
        <div className="row fill">
          <Button
            {...connects("new", async () => remember(await registerPasskey({ name: "Sealgate account" })))}
          >
            <Plus /> Create a passkey
          </Button>
          <Button {...connects("find", async () => remember(await findPasskey()))}>
            <KeyRound /> Use one I have
          </Button>
        </div>
      </Group>
    </Dialog>
  );
}

function Group({
  title,
  note,
  children,
}: {
  readonly title: string;
  readonly note: ReactNode;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <section className="stack snug">
      <div>
        <h3>{title}</h3>
        {note && <p className="small muted">{note}</p>}
      </div>
      {children}
    </section>
  );
}
