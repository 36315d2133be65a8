import { type ReactNode, type SubmitEvent, type SyntheticEvent, useState } from "react";
import { useTask } from "../lib/use-task.ts";
import { useApp } from "../state/app.tsx";
import { FieldErrors } from "../ui/fields.tsx";
import { Problem } from "../ui/notice.tsx";
import { FieldError, FormReader } from "./form-reader.ts";

interface FormProps {
  onSubmit(values: FormReader, form: HTMLFormElement): Promise<void>;
  /** The buttons, shown below any failure. */
  footer(busy: boolean): ReactNode;
  readonly children?: ReactNode;
}

/** What was typed stays in place when anything fails. */
export function Form({ onSubmit, footer, children }: FormProps): ReactNode {
  const { network } = useApp();
  const task = useTask();
  const [errors, setErrors] = useState<Record<string, string>>({});

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = event.currentTarget;
    setErrors({});
    void task.run(async () => {
      try {
        await onSubmit(new FormReader(new FormData(form), network), form);
      } catch (error) {
        if (!(error instanceof FieldError)) throw error;
        const control = form.elements.namedItem(error.field);
        if (!(control instanceof HTMLElement)) throw error;
        setErrors({ [error.field]: error.message });
        control.closest("details")?.setAttribute("open", "");
        control.focus();
      }
    });
  }

  function forgive({ target }: SyntheticEvent): void {
    if ("name" in target && String(target.name) in errors) setErrors({});
  }

  return (
    <form className="stack" noValidate onSubmit={submit} onInput={forgive}>
      <FieldErrors value={errors}>{children}</FieldErrors>
      <Problem text={task.problem} />
      {footer(task.busy)}
    </form>
  );
}
