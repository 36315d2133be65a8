"use client";

import { LIMITS, secrets } from "@sealgate/sdk";
import { type ReactNode, useState } from "react";
import { NeedsWallet, Private } from "../../account/gates.tsx";
import { PageActions } from "../../activity/page-actions.tsx";
import { ActionForm } from "../../forms/action-form.tsx";
import { FieldError, type FormReader } from "../../forms/form-reader.ts";
import type { ActionRequest } from "../../state/activity.ts";
import { Button } from "../../ui/button.tsx";
import { Columns } from "../../ui/columns.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { TextArea, TextField } from "../../ui/fields.tsx";
import { Card, PageHeader } from "../../ui/layout.tsx";

export function SecretsPage(): ReactNode {
  return (
    <div className="stack loose">
      <PageHeader title="Secrets">
        Notes in the gateway's encrypted storage, which only you can read back.
      </PageHeader>
      <NeedsWallet purpose="keep secrets">
        <Columns aside={<StoredSecrets />} below={<PageActions />}>
          <Card title="Store a secret">
            <ActionForm submit="Seal and store" prepare={prepareStoring}>
              <TextField
                label="Name"
                name="name"
                hint="Optional and private. A name you have used replaces that secret."
              />
              <TextArea label="Secret" name="text" required />
            </ActionForm>
          </Card>
        </Columns>
      </NeedsWallet>
    </div>
  );
}

function StoredSecrets(): ReactNode {
  return (
    <Card title="Your secrets">
      <Private what="your secrets" query={["secret-names"]} read={(gateway) => secrets(gateway).names()}>
        {(names) =>
          names.length === 0 ? (
            <p className="muted">None stored yet.</p>
          ) : (
            <ul className="lines">
              {names.map((name) => (
                <Secret key={name} name={name} />
              ))}
            </ul>
          )
        }
      </Private>
    </Card>
  );
}

function prepareStoring(values: FormReader): ActionRequest {
  const name = values.optional("name", LIMITS.secretNameBytes);
  const text = values.exact("text", LIMITS.secretBytes);
  if (!text) throw new FieldError("text", "Fill this in.");
  return {
    action: "store_secret",
    title: "Store a secret",
    summary: `You stored “${labelOf(name)}”.`,
    send: (gateway, sending) => secrets(gateway).store({ name, text }, sending),
  };
}

function labelOf(name: string | undefined): string {
  return name || "Unnamed secret";
}

function Secret({ name }: { readonly name: string }): ReactNode {
  const [shown, setShown] = useState(false);
  const [deleting, setDeleting] = useState(false);
  const label = labelOf(name);
  const slot = name || undefined;
  const prepareDeleting = (): ActionRequest => ({
    action: "delete_secret",
    title: "Delete a secret",
    summary: `You deleted “${label}”.`,
    send: (gateway, sending) => secrets(gateway).remove(slot, sending),
  });
  return (
    <li>
      <div className="stack tight grow">
        <div className="row">
          <strong className="grow">
            <bdi>{label}</bdi>
          </strong>
          <Button
            look="compact"
            aria-label={`${shown ? "Hide" : "Show"} ${label}`}
            onClick={() => setShown(!shown)}
          >
            {shown ? "Hide" : "Show"}
          </Button>
          <Button look="compact quiet" aria-label={`Delete ${label}`} onClick={() => setDeleting(true)}>
            Delete
          </Button>
        </div>
        {shown && (
          <Private
            what="this secret"
            query={["secret", name]}
            read={async (gateway) => (await secrets(gateway).get(slot)) ?? ""}
          >
            {(text) => <pre className="secret-text user-text">{text}</pre>}
          </Private>
        )}
      </div>
      {deleting && (
        <Dialog title="Delete this secret?" onClose={() => setDeleting(false)}>
          <ActionForm submit="Delete it" prepare={prepareDeleting} onSent={() => setDeleting(false)}>
            <p>
              You will not be able to read “<bdi>{label}</bdi>” again.
            </p>
          </ActionForm>
        </Dialog>
      )}
    </li>
  );
}
