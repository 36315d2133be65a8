import { type ComponentProps, createContext, type ReactNode, useContext, useId } from "react";

/** The enclosing form's complaints, by field name. */
export const FieldErrors = createContext<Readonly<Record<string, string>>>({});

interface Labelled {
  readonly label: string;
  readonly name: string;
  readonly hint?: ReactNode;
}

interface ControlProps {
  readonly id: string;
  readonly name: string;
  readonly className: string;
  readonly "aria-invalid": boolean;
  readonly "aria-describedby": string | undefined;
}

export function Field({
  label,
  name,
  hint,
  children,
}: Labelled & { readonly children: (control: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  const error = useContext(FieldErrors)[name];
  const note = error ?? hint;
  return (
    <div className="stack tight">
      <label className="label" htmlFor={id}>
        {label}
      </label>
      {children({
        id,
        name,
        className: "input",
        "aria-invalid": error !== undefined,
        "aria-describedby": note ? `${id}-note` : undefined,
      })}
      {note && (
        <p id={`${id}-note`} className={error ? "field-error" : "small muted"}>
          {note}
        </p>
      )}
    </div>
  );
}

// Form history and cloud spell checkers would each keep a copy of what is typed.
const UNRECORDED = { autoComplete: "off", spellCheck: false } as const;

export function TextField({ label, name, hint, ...rest }: Labelled & ComponentProps<"input">): ReactNode {
  return (
    <Field label={label} name={name} hint={hint}>
      {(control) => <input {...UNRECORDED} {...control} {...rest} />}
    </Field>
  );
}

export function TextArea({ label, name, hint, ...rest }: Labelled & ComponentProps<"textarea">): ReactNode {
  return (
    <Field label={label} name={name} hint={hint}>
      {(control) => <textarea rows={4} {...UNRECORDED} {...control} {...rest} />}
    </Field>
  );
}

export function Select({ label, name, hint, ...rest }: Labelled & ComponentProps<"select">): ReactNode {
  return (
    <Field label={label} name={name} hint={hint}>
      {(control) => <select {...control} {...rest} />}
    </Field>
  );
}

interface ChoiceProps extends Omit<ComponentProps<"input">, "title"> {
  readonly title: ReactNode;
}

/** A radio button as a card, with its explanation as children. */
export function Choice({ title, children, ...rest }: ChoiceProps): ReactNode {
  const id = useId();
  return (
    <label className="choice">
      <input
        type="radio"
        aria-labelledby={id}
        aria-describedby={children ? `${id}-note` : undefined}
        {...rest}
      />
      <span className="stack tight">
        <strong id={id}>{title}</strong>
        {children && (
          <span id={`${id}-note`} className="stack tight small muted">
            {children}
          </span>
        )}
      </span>
    </label>
  );
}

interface SegmentsProps<Value extends string> {
  readonly label: string;
  readonly showLabel?: boolean;
  readonly values: readonly Value[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function Segments<Value extends string>(props: SegmentsProps<Value>): ReactNode {
  const name = useId();
  return (
    <fieldset>
      <legend className={props.showLabel ? "label" : "visually-hidden"}>{props.label}</legend>
      <div className="segments">
        {props.values.map((value) => (
          <label key={value} className="segment">
            {/* Owned by no form, so that resetting the fields leaves this choice alone. */}
            <input
              type="radio"
              form={name}
              name={name}
              checked={value === props.value}
              onChange={() => props.onChange(value)}
            />
            {value}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
