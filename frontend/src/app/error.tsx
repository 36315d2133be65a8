"use client";

import type { ReactNode } from "react";
import { messageOf } from "../lib/text.ts";
import { Button } from "../ui/button.tsx";
import { PageHeader } from "../ui/layout.tsx";

export default function PageError({ error, reset }: { readonly error: Error; reset(): void }): ReactNode {
  return (
    <PageHeader title="This page failed" action={<Button onClick={reset}>Try again</Button>}>
      {`${messageOf(error)} Requests already sent are not affected.`}
    </PageHeader>
  );
}
