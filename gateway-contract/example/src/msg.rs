use cosmwasm_std::Uint128;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum DeskAction {
    Announce { title: String, seats: u32, price: Uint128, denom: String },
    Reserve { event_id: u64 },
}

#[derive(Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum DeskPublicQuery {
    Event { event_id: u64 },
}

#[derive(Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum DeskPrivateQuery {
    MySeat { event_id: u64 },
}

#[derive(Serialize, Deserialize, JsonSchema)]
pub struct Event {
    pub title: String,
    pub host: String,
    pub seats: u32,
    pub taken: u32,
    pub price: Uint128,
    pub denom: String,
}
