import { notFound } from "next/navigation";

export interface NumberedRoute {
  readonly params: Promise<{ readonly id: string }>;
}

export async function idOf({ params }: NumberedRoute): Promise<number> {
  const { id } = await params;
  return /^[1-9]\d{0,14}$/.test(id) ? Number(id) : notFound();
}
