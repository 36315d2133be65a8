import { notFound } from "next/navigation";

export interface NamedRoute {
  readonly params: Promise<{ readonly name: string }>;
}

export async function nameOf({ params }: NamedRoute): Promise<string> {
  const name = (await params).name.replaceAll("%20", " ");
  return /^[\w .-]{1,48}$/.test(name) ? name : notFound();
}
