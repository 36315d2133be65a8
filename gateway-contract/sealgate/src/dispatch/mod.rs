//! The third room: what an extension is given once its caller is known.
//! Nothing here opens an envelope or checks a signature.

mod access;
mod call;
mod extension;

pub(crate) use access::Access;
pub(crate) use call::Checks;
pub use call::{Call, Route, View};
pub use extension::{Answers, Extension, Nothing};
