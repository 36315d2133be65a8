import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import type { ActionRequest } from "../state/activity.ts";
import { useAccount, useApp } from "../state/app.tsx";
import { Button } from "../ui/button.tsx";
import { Form } from "./form.tsx";
import type { FormReader } from "./form-reader.ts";
import { RoutePicker, useRoutes } from "./route-picker.tsx";

interface ActionFormProps {
  readonly submit: string;
  /** The action brings coins with it, which only a transfer can carry. */
  readonly carriesCoins?: boolean;
  prepare(values: FormReader): ActionRequest;
  onSent?(id: string): void;
  readonly children?: ReactNode;
}

/** A form that ends in a sealed request: the user's fields, the choice of route, and the button. */
export function ActionForm({
  submit,
  carriesCoins = false,
  prepare,
  onSent,
  children,
}: ActionFormProps): ReactNode {
  const app = useApp();
  const { wallet } = useAccount();
  const routes = useRoutes(carriesCoins);
  const page = usePathname();

  async function send(values: FormReader, form: HTMLFormElement): Promise<void> {
    if (!wallet) return app.show("connect");
    if (!routes.chosen)
      throw new Error(`There is no way to send this. ${Object.values(routes.obstacles).join(" ")}`);
    const id = await app.activity.start(prepare(values), routes.chosen, page);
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
