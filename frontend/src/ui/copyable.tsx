import { Check, Copy } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { shorten } from "../lib/text.ts";

interface CopyableProps {
  readonly value: string;
  /** What the value is, for the button's name. */
  readonly name: string;
  readonly keep?: number;
}

export function Copyable({ value, name, keep }: CopyableProps): ReactNode {
  const [copied, setCopied] = useState(false);
  const [copyFailed, setCopyFailed] = useState(false);
  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), 1500);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      setCopied(true);
    } catch {
      // Without the clipboard, the whole value is shown so that it can be selected.
      setCopyFailed(true);
    }
  }

  return (
    <span className="copyable">
      <code title={value}>{copyFailed ? value : shorten(value, keep)}</code>
      <button
        type="button"
        className="copy-button"
        aria-label={copied ? "Copied" : `Copy ${name}`}
        onClick={copy}
      >
        {copied ? <Check /> : <Copy />}
      </button>
    </span>
  );
}
