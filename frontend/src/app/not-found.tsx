import type { ReactNode } from "react";
import { PageHeader } from "../ui/layout.tsx";

export default function NotFound(): ReactNode {
  return (
    <PageHeader title="Nothing here" back={{ href: "/", label: "Spaces" }}>
      This address leads to no page. Check the link you followed.
    </PageHeader>
  );
}
