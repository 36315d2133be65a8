import dynamic from "next/dynamic";
import Link from "next/link";
import { usePathname, useRouter } from "next/navigation";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { isUnderWay } from "../state/action-record.ts";
import { useMyActions } from "../state/app.tsx";

const ActionCard = dynamic(async () => (await import("./action-card.tsx")).ActionCard, {
  ssr: false,
  loading: () => null,
});

/** The latest action started on this page, and any others still under way. */
export function PageActions(): ReactNode {
  const here = usePathname();
  const section = useRef<HTMLElement>(null);
  const [openedAt] = useState(Date.now);
  // An action moves to the page of what it created, but one that ends before the user's eyes stays too.
  const records = useMyActions().filter(
    ({ page, createdPage, steps }) =>
      (createdPage ?? page) === here ||
      (page === here && Object.values(steps).some(({ at }) => at > openedAt)),
  );
  const latestStart = records[0]?.startedAt ?? 0;
  useEffect(() => {
    if (latestStart > openedAt) section.current?.scrollIntoView({ block: "nearest" });
  }, [latestStart, openedAt]);

  if (records.length === 0) return null;
  return (
    <section ref={section} className="stack" aria-label="Your activity">
      <div className="row apart section-heading">
        <h2>Your activity</h2>
        <Link href="/activity" className="small">
          See all
        </Link>
      </div>
      {records
        .filter((record, index) => index === 0 || isUnderWay(record))
        .map((record, index) => (
          <ActionCard key={record.id} record={record} latest={index === 0} />
        ))}
    </section>
  );
}

/** Give the returned function an action's id, and the page moves to what that action creates. */
export function useOpenWhenCreated(): (id: string) => void {
  const router = useRouter();
  const [id, setId] = useState<string>();
  const createdPage = useMyActions().find((record) => record.id === id)?.createdPage;
  useEffect(() => {
    if (createdPage) router.push(createdPage);
  }, [createdPage, router]);
  return setId;
}
