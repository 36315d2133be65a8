import { formatAmount } from "@sealgate/sdk";
import { type ReactNode, useId } from "react";
import { useStore } from "zustand";
import { usualFee } from "../lib/tokens.ts";
import type { Route } from "../state/action-record.ts";
import { useAccount, useApp } from "../state/app.tsx";
import { useChannelFault } from "../state/channel.ts";
import { Choice } from "../ui/fields.tsx";
import { Disclosure } from "../ui/layout.tsx";

interface Routes {
  readonly chosen: Route | undefined;
  readonly carriesCoins: boolean;
  /** Why a route cannot be used. */
  readonly obstacles: Readonly<Record<Route, string | undefined>>;
}

const ROUTES = ["ibc", "sponsor"] as const;

export function useRoutes(carriesCoins: boolean, unsponsored?: string): Routes {
  const { network, view } = useApp();
  const { wallet } = useAccount();
  const preferred = useStore(view, (state) => state.preferredRoute) ?? "ibc";
  const noSponsor = network.relayer?.url ? undefined : "This deployment has no sponsor.";
  const channelFault = useChannelFault();
  const obstacles = {
    ibc: wallet?.ibc ? channelFault : "Sending over IBC needs an Osmosis wallet, such as Keplr or Leap.",
    sponsor: carriesCoins ? "The sponsor cannot carry coins." : (noSponsor ?? unsponsored),
  };
  return { chosen: [preferred, ...ROUTES].find((route) => !obstacles[route]), carriesCoins, obstacles };
}

export function RoutePicker({ routes }: { readonly routes: Routes }): ReactNode {
  const { network, view, lasting } = useApp();
  const name = useId();
  const { denom } = network.source;
  const carrier = formatAmount({ denom, amount: 1n }, network);
  const figure = `about ${formatAmount(usualFee(network), network)}`;
  const fee = `One Osmosis fee: ${figure}, and more for a long request or when the chain is busy`;
  const terms = {
    ibc: {
      title: "Over IBC",
      short: `you pay ${figure}, and your address shows`,
      costs: routes.carriesCoins
        ? `${fee}.`
        : `${fee}. The transfer also moves ${carrier} into your private balance.`,
      reveals: `That your Osmosis address used the gateway, and when.${routes.carriesCoins ? " The amount too." : ""}`,
    },
    sponsor: {
      title: "Through the sponsor",
      short: "free, and your address stays off the chain",
      costs: "Nothing. The relayer's operator pays, within a daily budget.",
      reveals: "Your IP address and the time, to that operator. It cannot read or alter the request.",
    },
  };
  const chosen = routes.chosen && terms[routes.chosen];

  function prefer(route: Route): void {
    view.setState({ preferredRoute: route });
    lasting.write("route", route);
  }

  const summary = chosen && (
    <>
      {chosen.title}
      <span className="aside">: {chosen.short}.</span> <span className="link-like">Compare</span>
    </>
  );
  return (
    <Disclosure summary={summary ?? "No way to send this"} open={!chosen}>
      <fieldset className="pair even" aria-label="How to send">
        {ROUTES.map((route) => (
          // Owned by no form, so that resetting the fields leaves this choice alone.
          <Choice
            key={route}
            form={name}
            name={name}
            title={terms[route].title}
            checked={route === routes.chosen}
            disabled={Boolean(routes.obstacles[route])}
            onChange={() => prefer(route)}
          >
            {routes.obstacles[route] ?? (
              <>
                <span>
                  <strong>Costs:</strong> {terms[route].costs}
                </span>
                <span>
                  <strong>Reveals:</strong> {terms[route].reveals}
                </span>
              </>
            )}
          </Choice>
        ))}
      </fieldset>
    </Disclosure>
  );
}
