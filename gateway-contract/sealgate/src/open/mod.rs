//! The first room of a request: the gateway's keys, and the envelopes that they open.
//! Nothing here believes a plaintext, or repeats one in an error.

pub(crate) mod ccl;
pub(crate) mod envelope;
pub(crate) mod keys;
