import type { ReactNode } from "react";
import type { DialogName } from "../state/app.tsx";
import { AccountDialog } from "./account-dialog.tsx";
import { ConnectDialog } from "./connect-dialog.tsx";
import { UnlockDialog } from "./unlock-dialog.tsx";

const DIALOGS = { connect: ConnectDialog, unlock: UnlockDialog, account: AccountDialog };

export function OpenDialog({ name }: { readonly name: DialogName }): ReactNode {
  const Named = DIALOGS[name];
  return <Named />;
}
