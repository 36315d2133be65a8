import type { Metadata } from "next";

export const metadata: Metadata = { title: "New space" };
export { NewSpacePage as default } from "../../../features/spaces/new-space-page.tsx";
