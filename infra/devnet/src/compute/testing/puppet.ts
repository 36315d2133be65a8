/**
 * A contract that does as it is told. A message that is a contract's output, `{"Ok":…}` or `{"Err":…}`,
 * is returned as it came. Execute also takes `{"loop":…}`, which never ends, and `{"break_sudo":…}`,
 * after which sudo returns an error. The latest inputs are stored, and a query `{"i":{}}` reads one:
 * `e` env, `i` info, `m` message, `r` reply, `s` sudo message.
 */
import { contractWith } from "./assemble.ts";

export function ok(fields: object = {}): { Ok: object } {
  return { Ok: { messages: [], attributes: [], events: [], data: null, ...fields } };
}

export function submessage(msg: object, replyOn = "never", more: object = {}): object {
  return { id: 7, msg, gas_limit: null, reply_on: replyOn, ...more };
}

/** A transfer over channel-1. */
export function transferMessage(denom: string, amount: string, to: string, more: object = {}): object {
  const timeout = { block: null, timestamp: "4000000000000000000" };
  const transfer = { channel_id: "channel-1", to_address: to, amount: { denom, amount }, timeout, memo: "" };
  return { ibc: { transfer: { ...transfer, ...more } } };
}

const TEXTS = {
  ok: JSON.stringify(ok()),
  error: '{"Err":"sudo is broken"}',
  open: '{"Ok":"',
  keys: "beimrs",
  alphabet: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",
};
type TextName = keyof typeof TEXTS;

const offsetOf = (name: TextName): number => 16 + 128 * Object.keys(TEXTS).indexOf(name);
const text = (name: TextName): string =>
  `(call $region (i32.const ${offsetOf(name)}) (i32.const ${TEXTS[name].length}))`;
const key = (letter: string): string =>
  `(call $region (i32.const ${offsetOf("keys") + TEXTS.keys.indexOf(letter)}) (i32.const 1))`;
const keep = (letter: string, local: string): string => `(call $write ${key(letter)} (local.get $${local}))`;
const startsWith = (letter: string): string =>
  `(i32.eq (i32.load8_u offset=2 (i32.load (local.get $msg))) (i32.const ${letter.charCodeAt(0)}))`;

/** The value's byte at `$at + index`, shifted into place. Past the end it is a space. */
const byte = (index: number): string => `
  (i32.shl (select (i32.load8_u offset=${index} (local.get $at)) (i32.const 32)
    (i32.lt_u (i32.add (local.get $at) (i32.const ${index})) (local.get $end))) (i32.const ${16 - 8 * index}))`;
const digit = (index: number): string => `
  (i32.store8 offset=${index} (local.get $out) (i32.load8_u offset=${offsetOf("alphabet")}
    (i32.and (i32.shr_u (local.get $bits) (i32.const ${18 - 6 * index})) (i32.const 63))))`;

const ANSWER_OFFSET = 131_072;
const ANSWER = `
  (func $answer (param $value i32) (result i32) (local $at i32) (local $end i32) (local $out i32) (local $bits i32)
    (local.set $at (i32.load (local.get $value)))
    (local.set $end (i32.add (local.get $at) (i32.load offset=8 (local.get $value))))
    (i64.store (i32.const ${ANSWER_OFFSET}) (i64.load (i32.const ${offsetOf("open")})))
    (local.set $out (i32.const ${ANSWER_OFFSET + TEXTS.open.length}))
    (block (loop
      (br_if 1 (i32.ge_u (local.get $at) (local.get $end)))
      (local.set $bits (i32.or ${byte(0)} (i32.or ${byte(1)} ${byte(2)})))
      ${[0, 1, 2, 3].map(digit).join("")}
      (local.set $at (i32.add (local.get $at) (i32.const 3)))
      (local.set $out (i32.add (local.get $out) (i32.const 4)))
      (br 0)))
    (i32.store16 (local.get $out) (i32.const ${Buffer.from('"}').readUInt16LE()}))
    (call $region (i32.const ${ANSWER_OFFSET}) (i32.sub (local.get $out) (i32.const ${ANSWER_OFFSET - 2}))))`;

const DATA = Object.entries(TEXTS).map(
  ([name, content]) => `(data (i32.const ${offsetOf(name as TextName)}) ${JSON.stringify(content)})`,
);

export const PUPPET: Uint8Array = contractWith({
  imports: `
    (import "env" "db_read" (func $read (param i32) (result i32)))
    (import "env" "db_write" (func $write (param i32 i32)))`,
  instantiate: keep("i", "info"),
  more: `${DATA.join("")} ${ANSWER}
    (func (export "requires_random"))
    (func (export "execute") (param $env i32) (param $info i32) (param $msg i32) (result i32)
      (if ${startsWith("l")} (then (loop (br 0))))
      (if ${startsWith("b")} (then ${keep("b", "msg")} (return ${text("ok")})))
      ${keep("e", "env")} ${keep("i", "info")} ${keep("m", "msg")} (local.get $msg))
    (func (export "migrate") (param $env i32) (param $msg i32) (result i32) ${keep("m", "msg")} (local.get $msg))
    (func (export "reply") (param $env i32) (param $msg i32) (result i32) ${keep("r", "msg")} ${text("ok")})
    (func (export "sudo") (param $env i32) (param $msg i32) (result i32)
      ${keep("s", "msg")} (select ${text("error")} ${text("ok")} (call $read ${key("b")})))
    (func (export "query") (param $env i32) (param $msg i32) (result i32)
      (if (i32.or ${startsWith("O")} ${startsWith("E")}) (then (return (local.get $msg))))
      (call $answer (call $read (call $region (i32.add (i32.load (local.get $msg)) (i32.const 2)) (i32.const 1)))))`,
});
