"use client";

import { connect, type Gateway, type Network, sameAccount } from "@sealgate/sdk";
import { createContext, type ReactNode, useContext, useEffect, useState } from "react";
import { mutate } from "swr";
import { createStore, type StoreApi, useStore } from "zustand";
import { Account, type AccountState } from "./account.ts";
import type { ActionRecord, Route } from "./action-record.ts";
import { Activity, newestFirst } from "./activity.ts";
import { createShelf, type Shelf } from "./shelf.ts";

export type DialogName = "connect" | "unlock" | "account";

interface ViewState {
  readonly dialog?: DialogName;
  readonly preferredRoute?: Route;
}

export interface App {
  readonly network: Network;
  readonly gateway: Gateway;
  readonly lasting: Shelf;
  readonly account: Account;
  readonly activity: Activity;
  readonly view: StoreApi<ViewState>;
  show(dialog: DialogName | undefined): void;
  /** Reads again everything on the page. */
  refresh(): void;
}

/** The first element of the cache key of every private answer. */
export const PRIVATE = "private";

function createApp(network: Network): App {
  const gateway = connect(network);
  const lasting = createShelf(network, () => localStorage);
  const tab = createShelf(network, () => sessionStorage);
  const view = createStore<ViewState>(() => ({}));
  const refresh = (): void => void mutate(Array.isArray);
  const onForget = (): void => {
    activity.forgetDetails();
    void mutate((key) => Array.isArray(key) && key[0] === PRIVATE, undefined, { revalidate: false });
  };
  const account = new Account({ gateway, lasting, tab, onForget });
  const activity = new Activity({ gateway, account, lasting, tab, onChange: refresh });
  return {
    network,
    gateway,
    lasting,
    account,
    activity,
    view,
    refresh,
    show: (dialog) => view.setState({ dialog }),
  };
}

const AppContext = createContext<App | undefined>(undefined);

export function AppProvider({
  network,
  children,
}: {
  readonly network: Network;
  readonly children: ReactNode;
}): ReactNode {
  const [app] = useState(() => createApp(network));
  useEffect(() => {
    app.view.setState({
      preferredRoute: app.lasting.read<Route>("route", (route) => route === "sponsor" || route === "ibc"),
    });
    app.activity.restore();
    void app.account.restore();
  }, [app]);
  return <AppContext value={app}>{children}</AppContext>;
}

export function useApp(): App {
  const app = useContext(AppContext);
  if (!app) throw new Error("useApp needs an AppProvider above it");
  return app;
}

export function useAccount(): AccountState {
  return useStore(useApp().account.store);
}

/** The connected account's actions, newest first. */
export function useMyActions(): ActionRecord[] {
  const { wallet } = useAccount();
  const records = useStore(useApp().activity.store, (state) => state.records);
  return wallet
    ? newestFirst(Object.values(records).filter(({ account }) => sameAccount(account, wallet.account)))
    : [];
}
