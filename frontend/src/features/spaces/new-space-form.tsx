import { LIMITS } from "@sealgate/sdk";
import { defaultSpaceSettings, isSpaceName, spaces } from "@sealgate/sdk/spaces";
import type { ReactNode } from "react";
import { ActionForm } from "../../forms/action-form.tsx";
import { DescriptionField } from "../../forms/description-field.tsx";
import { FieldError, type FormReader } from "../../forms/form-reader.ts";
import type { ActionRequest } from "../../state/activity.ts";
import { useAccount, useApp } from "../../state/app.tsx";
import { TextField } from "../../ui/fields.tsx";
import { ElectorateField, useNewElectorate } from "../electorate/electorate-field.tsx";
import { FormStep } from "./form-step.tsx";
import { readRules } from "./read-rules.ts";
import { RuleFields } from "./rule-fields.tsx";

export function NewSpaceForm({ onCreating }: { onCreating(id: string): void }): ReactNode {
  const { network, gateway } = useApp();
  const { wallet } = useAccount();
  const list = useNewElectorate();
  const defaults = defaultSpaceSettings({ address: wallet?.account, network });

  async function prepare(values: FormReader): Promise<ActionRequest> {
    const name = values.text("name", LIMITS.spaceNameBytes);
    if (!isSpaceName(name))
      throw new FieldError(
        "name",
        "Use the letters A to Z and digits, with a single space, “-”, “_” or “.” between them.",
      );
    const space = {
      name,
      description: values.optional("description", LIMITS.descriptionBytes) ?? "",
      electorate: list.required(),
      ...readRules(values, defaults),
    };
    const taken = await spaces(gateway).space(name);
    if (taken)
      throw new FieldError(
        "name",
        `“${taken.name}” has this name. Names must differ in their letters or digits.`,
      );
    return {
      action: "create_space",
      title: `Found “${name}”`,
      summary: "A space is sealed only on its way. Once founded, all of it is public.",
      send: (signing, sending) =>
        list.creating(
          () => spaces(signing).createSpace(space, sending),
          () => ({ space: name }),
        ),
    };
  }

  return (
    <div className="card form-steps">
      <ActionForm submit="Create space" prepare={prepare} onCreating={onCreating}>
        <FormStep title="Name it">
          <TextField
            label="Name"
            name="name"
            placeholder="Harbour Guild"
            hint="Plain letters and digits. It is the space's address, and cannot be changed."
            required
          />
          <DescriptionField hint="Optional, in Markdown." />
        </FormStep>
        <FormStep title="List its members">
          <ElectorateField list={list} />
        </FormStep>
        <FormStep title="Check its rules">
          <RuleFields initial={defaults} list={list.draft} />
        </FormStep>
      </ActionForm>
    </div>
  );
}
