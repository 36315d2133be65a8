import { grants, grantTo, passkeySigner, registerPasskey, sameAccount } from "@sealgate/sdk";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { ActionForm } from "../forms/action-form.tsx";
import { shorten } from "../lib/text.ts";
import { DAY, formatDateTime, SECOND } from "../lib/time.ts";
import { useTask } from "../lib/use-task.ts";
import { useApp } from "../state/app.tsx";
import { EVERYDAY_ACTIONS, PRIVATE_QUERIES } from "../state/scope.ts";
import { Button } from "../ui/button.tsx";
import { Disclosure } from "../ui/layout.tsx";
import { Notice, Problem } from "../ui/notice.tsx";
import { forgetPasskey, savedPasskeys, savePasskey } from "../wallets/saved-passkeys.ts";
import type { SavedPasskey, Wallet } from "../wallets/types.ts";

const LINK_DAYS = 30;

/** Letting a passkey act for the account, and taking back every such permission. */
export function Grants({ wallet }: { readonly wallet: Wallet }): ReactNode {
  const { gateway, lasting, account, show } = useApp();
  const router = useRouter();
  const task = useTask();
  const readLinks = (): SavedPasskey[] =>
    savedPasskeys(lasting).filter(({ link }) => link && sameAccount(link.account, wallet.account));
  const [links, setLinks] = useState(readLinks);

  async function linkPasskey(): Promise<void> {
    const passkey = await registerPasskey({ name: `Sealgate ${shorten(wallet.account)}` });
    const { grant, expires } = await grantTo(
      gateway.with({ signer: wallet.signer }),
      passkeySigner(passkey),
      {
        actions: [...EVERYDAY_ACTIONS],
        queries: [...PRIVATE_QUERIES],
        validForSeconds: (LINK_DAYS * DAY) / SECOND,
      },
    );
    savePasskey(lasting, {
      name: "Linked passkey",
      passkey,
      link: { account: wallet.account, grant, expires: expires.getTime() },
    });
    setLinks(readLinks());
  }

  function afterRevoking(): void {
    for (const saved of links) forgetPasskey(lasting, saved);
    account.lock();
    show(undefined);
    router.push("/activity");
  }

  return (
    <div className="stack tight">
      <Disclosure summary="Link a passkey">
        <div className="stack snug">
          <p className="small muted">
            For {LINK_DAYS} days, a new passkey can vote, read and keep secrets as this account, without the
            wallet. It cannot spend. The link is kept in this browser.
          </p>
          <div role="status">
            {links.map(({ passkey, link }) => (
              <Notice key={passkey.id} tone="good">
                Linked until {formatDateTime(link?.expires ?? 0)}. Choose it under Passkeys when you connect.
              </Notice>
            ))}
          </div>
          <Problem text={task.problem} />
          <Button busy={task.busy} onClick={() => task.run(linkPasskey)}>
            Create and link a passkey
          </Button>
        </div>
      </Disclosure>
      <Disclosure summary="Revoke access">
        <ActionForm
          submit="Revoke everything"
          onSent={afterRevoking}
          prepare={() => ({
            action: "revoke_all_grants",
            title: "Revoke all access",
            summary: "You revoked every session key and linked passkey.",
            send: (sender, options) => grants(sender).revokeAll(options),
          })}
        >
          <p className="small muted">
            Ends every unlocked session and passkey link of this account, on every device.
          </p>
        </ActionForm>
      </Disclosure>
    </div>
  );
}
