//! The second room: which account stands behind a text, a permit or a CCL payload, and what its
//! grant allows. Nothing here runs an action.

pub(crate) mod ccl;
pub(crate) mod credential;
pub(crate) mod grants;
pub(crate) mod permit;
pub(crate) mod signed;
pub(crate) mod text;
