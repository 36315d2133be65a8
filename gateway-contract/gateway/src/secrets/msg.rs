//! Messages and answers of the secret store.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum SecretAction {
    /// Keeps at most 4,096 bytes under a name of at most 64.
    StoreSecret {
        text: String,
        name: Option<String>,
    },
    DeleteSecret {
        name: Option<String>,
    },
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum SecretQuery {
    /// Answers the text, or an empty string if there is none.
    GetSecret {
        name: Option<String>,
    },
    SecretNames {
        start_after: Option<String>,
        limit: Option<u32>,
    },
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq, Eq, JsonSchema)]
pub struct SecretNames {
    /// In byte order. The unnamed entry is the empty name.
    pub names: Vec<String>,
    /// `start_after` for the next page; null on the last.
    pub next: Option<String>,
}
