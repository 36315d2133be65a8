//! The one error type.

use std::fmt;

use cosmwasm_std::StdError;

/// Why something was not done. Shown as `code: message`.
///
/// Before a request is authenticated, a refusal is a public contract error. Afterwards it travels
/// inside the sealed receipt, so an extension may put private details in its message.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Refusal {
    /// Stable and in snake case, for programs.
    pub code: &'static str,
    /// For people.
    pub message: String,
}

impl Refusal {
    pub fn new(code: &'static str, message: impl Into<String>) -> Self {
        Self { code, message: message.into() }
    }

    pub(crate) fn malformed(message: impl Into<String>) -> Self {
        Self::new("malformed", message)
    }

    /// Takes only fixed text, which cannot repeat anything from inside an envelope.
    pub(crate) fn bad_credential(message: &'static str) -> Self {
        Self::new("bad_credential", message)
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}: {}", self.code, self.message)
    }
}

impl std::error::Error for Refusal {}

impl From<StdError> for Refusal {
    fn from(error: StdError) -> Self {
        Self::new("internal", error.to_string())
    }
}

/// Refuses with fixed text unless the condition holds.
pub(crate) fn require(condition: bool, code: &'static str, message: &'static str) -> Result<(), Refusal> {
    if condition { Ok(()) } else { Err(Refusal::new(code, message)) }
}
