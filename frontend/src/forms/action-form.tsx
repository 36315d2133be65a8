import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import type { ActionRequest, Activity } from "../state/activity.ts";
import { useAccount, useApp } from "../state/app.tsx";
import { Button } from "../ui/button.tsx";
import { Form } from "./form.tsx";
import type { FormReader } from "./form-reader.ts";
import { RoutePicker, useRoutes } from "./route-picker.tsx";

interface ActionFormProps {
  readonly submit: string;
  /** The action brings coins with it, which only a transfer can carry. */
  readonly carriesCoins?: boolean;
  /** Why the sponsor cannot carry it. */
  readonly unsponsored?: string;
  prepare(values: FormReader): ActionRequest | Promise<ActionRequest>;
  onSent?(id: string): void;
  /** For a form whose page moves on when it succeeds. It stays busy meanwhile, and a refusal loses no text. */
  onCreating?(id: string): void;
  readonly children?: ReactNode;
}

/** A form that ends in a sealed request: the user's fields, the choice of route, and the button. */
export function ActionForm({
  submit,
  carriesCoins = false,
  unsponsored,
  prepare,
  onSent,
  onCreating,
  children,
}: ActionFormProps): ReactNode {
  const app = useApp();
  const { wallet } = useAccount();
  const routes = useRoutes(carriesCoins, unsponsored);
  const page = usePathname();

  async function send(values: FormReader, form: HTMLFormElement): Promise<void> {
    if (!wallet) return app.show("connect");
    if (!routes.chosen)
      throw new Error(`There is no way to send this. ${Object.values(routes.obstacles).join(" ")}`);
    const id = await app.activity.start(await prepare(values), routes.chosen, page);
    if (onCreating) {
      onCreating(id);
      return ended(app.activity, id);
    }
    form.reset();
    onSent?.(id);
  }

  return (
    <Form
      onSubmit={send}
      footer={(busy) => (
        <div>
          <Button type="submit" look="primary" busy={busy}>
            {wallet ? submit : "Connect to continue"}
          </Button>
        </div>
      )}
    >
      {children}
      {wallet && <RoutePicker routes={routes} />}
    </Form>
  );
}

function ended({ store }: Activity, id: string): Promise<void> {
  return new Promise((resolve) => {
    const stop = store.subscribe(look);
    function look(): void {
      const record = store.getState().records[id];
      if (record && !record.ending && !record.interruption) return;
      stop();
      resolve();
    }
    look();
  });
}
