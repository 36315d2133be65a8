import type { Metadata } from "next";

export const metadata: Metadata = { title: "Spaces · Sealgate" };
export { SpacesPage as default } from "../features/spaces/spaces-page.tsx";
