"use client";

import { LIMITS, type SpaceSettings, voting } from "@sealgate/sdk";
import type { Membership } from "@sealgate/sdk/electorate";
import { type Space, spaces } from "@sealgate/sdk/spaces";
import { type ReactNode, useState } from "react";
import { NeedsWallet } from "../../account/gates.tsx";
import { ActionForm } from "../../forms/action-form.tsx";
import { DescriptionField } from "../../forms/description-field.tsx";
import type { FormReader } from "../../forms/form-reader.ts";
import { ListingFields, readListing } from "../../forms/listing-fields.tsx";
import type { ActionRequest } from "../../state/activity.ts";
import { Segments } from "../../ui/fields.tsx";
import { Notice } from "../../ui/notice.tsx";
import { ElectorateField, useNewElectorate } from "../electorate/electorate-field.tsx";
import { FormStep } from "./form-step.tsx";
import { Proposer } from "./proposer.tsx";
import { readRules } from "./read-rules.ts";
import { RuleFields } from "./rule-fields.tsx";
import { SpaceFormPage } from "./space-form-page.tsx";
import { useIsAdmin } from "./with-space.tsx";
import { settingsInWords } from "./wording.ts";

const MEMBERS = ["Keep them", "A new list"] as const;
const LEDES = {
  motions: "This makes a motion. The change applies if the members pass it under today's rules.",
  admins: "An admin's change applies at once. Proposals already made keep their rules and voters.",
} as const;

export function SettingsPage({ name }: { readonly name: string }): ReactNode {
  return (
    <SpaceFormPage name={name} title="Change the space" lede={({ settings }) => LEDES[settings.governance]}>
      {(space, onCreating) =>
        // The form starts afresh when the space changes, so that it cannot undo a change that it never showed.
        space.settings.governance === "motions" ? (
          <Proposer space={space}>
            {(membership) => (
              <SettingsForm
                key={space.revision}
                space={space}
                membership={membership}
                onCreating={onCreating}
              />
            )}
          </Proposer>
        ) : (
          <NeedsWallet purpose="change the space">
            <SettingsForm key={space.revision} space={space} onCreating={onCreating} />
          </NeedsWallet>
        )
      }
    </SpaceFormPage>
  );
}

interface SettingsFormProps {
  readonly space: Space;
  readonly membership?: Membership;
  onCreating(id: string): void;
}

function SettingsForm({ space, membership, onCreating }: SettingsFormProps): ReactNode {
  const { name, settings: today } = space;
  const byMotion = today.governance === "motions";
  const [members, setMembers] = useState<(typeof MEMBERS)[number]>("Keep them");
  const list = useNewElectorate();
  const isAdmin = useIsAdmin(space);
  if (!byMotion && !isAdmin) return <Notice tone="caution">Only the admins of {name} may change it.</Notice>;

  function prepare(values: FormReader): ActionRequest {
    const settings: SpaceSettings = {
      description: values.optional("about", LIMITS.descriptionBytes) ?? "",
      electorate: members === "Keep them" ? today.electorate : list.required(),
      ...readRules(values, today),
    };
    if (JSON.stringify(settingsInWords(settings)) === JSON.stringify(settingsInWords(today)))
      throw new Error("Nothing has been changed");
    const summary = "The settings are sealed only on their way. After that, all of them are public.";
    if (!byMotion) {
      return {
        action: "update_space",
        title: `Change “${name}”`,
        summary,
        send: (gateway, sending) =>
          list.creating(
            () => spaces(gateway).updateSpace(name, settings, sending),
            () => ({ space: name }),
          ),
      };
    }
    const motion = {
      ...readListing(values, LIMITS.proposalTextBytes, today.minDurationSeconds),
      space: name,
      amendment: settings,
      membership,
    };
    return {
      action: "create_proposal",
      title: `Create “${motion.name}”`,
      summary,
      send: (gateway, sending) =>
        list.creating(
          () => voting(gateway).createProposal(motion, sending),
          (created) => created,
        ),
    };
  }

  return (
    <div className="card form-steps">
      <ActionForm
        submit={byMotion ? "Propose the change" : "Save the change"}
        prepare={prepare}
        onCreating={onCreating}
      >
        <FormStep title="About and members">
          <DescriptionField
            label="About the space"
            name="about"
            hint="In Markdown."
            initial={today.description}
          />
          <Segments label="Members" values={MEMBERS} value={members} onChange={setMembers} showLabel />
          {members === "A new list" && <ElectorateField list={list} />}
        </FormStep>
        <FormStep title="Rules">
          <RuleFields
            initial={today}
            list={members === "Keep them" ? { summary: today.electorate } : list.draft}
          />
        </FormStep>
        {byMotion && (
          <FormStep title="The motion">
            <ListingFields example="Admit the new members" leastSeconds={today.minDurationSeconds} />
          </FormStep>
        )}
      </ActionForm>
    </div>
  );
}
