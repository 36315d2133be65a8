//! Query permits: <https://github.com/SecretFoundation/SNIPs/blob/master/SNIP-24.md>

use cosmwasm_std::{Api, Binary, Deps, Env, Storage};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::credential::secp256k1;
use crate::base::{Account, Refusal, json, require, sha256};
use crate::record::Table;

const REVOKED: Table<bool> = Table::new("sealgate/revoked-permits", 8);

#[derive(Deserialize, JsonSchema)]
pub(crate) struct Permit {
    params: PermitParams,
    signature: PermitSignature,
}

#[derive(Deserialize, JsonSchema)]
struct PermitParams {
    permit_name: String,
    /// The contracts that the permit is for.
    allowed_tokens: Vec<String>,
    /// The wallet's chain, which need not be Secret. It is signed but not compared.
    chain_id: String,
    /// `owner` allows every private query; any other entry, the query of that name.
    permissions: Vec<String>,
}

#[derive(Deserialize, JsonSchema)]
struct PermitSignature {
    pub_key: PermitKey,
    signature: Binary,
}

#[derive(Deserialize, JsonSchema)]
struct PermitKey {
    r#type: String,
    value: Binary,
}

impl Permit {
    /// The account that this permit reads for, if it allows the named query here.
    pub fn reader(&self, deps: Deps, env: &Env, query: &str) -> Result<Account, Refusal> {
        let PermitParams { permit_name, allowed_tokens, permissions, .. } = &self.params;
        let reader = self.signer(deps.api)?;
        let names_us = allowed_tokens.iter().any(|contract| contract == env.contract.address.as_str());
        require(names_us, "wrong_contract", "the permit does not name this contract")?;
        check_not_revoked(deps.storage, reader, permit_name)?;
        let allows = |permission: &String| {
            permission == "owner" || permission == query || (permission == "balance" && query == "balances")
        };
        if !permissions.iter().any(allows) {
            return Err(Refusal::new(
                "out_of_scope",
                format!("the permit needs the permission {query} or owner"),
            ));
        }
        Ok(reader)
    }

    pub fn signer(&self, api: &dyn Api) -> Result<Account, Refusal> {
        let PermitSignature { pub_key, signature } = &self.signature;
        let known = pub_key.r#type == "tendermint/PubKeySecp256k1";
        require(known, "bad_credential", "a permit's key has the type tendermint/PubKeySecp256k1")?;
        let digest = sha256(&[
            br#"{"account_number":"0","chain_id":"#,
            &amino_json(&self.params.chain_id)?,
            br#","fee":{"amount":[{"amount":"0","denom":"uscrt"}],"gas":"1"},"memo":"","#,
            br#""msgs":[{"type":"query_permit","value":{"allowed_tokens":"#,
            &amino_json(&self.params.allowed_tokens)?,
            br#","permissions":"#,
            &amino_json(&self.params.permissions)?,
            br#","permit_name":"#,
            &amino_json(&self.params.permit_name)?,
            br#"}}],"sequence":"0"}"#,
        ]);
        secp256k1::verify_for_account(api, &digest, signature, &pub_key.value)
    }
}

/// Amino signers escape three more characters than JSON needs.
fn amino_json(value: &impl Serialize) -> Result<Vec<u8>, Refusal> {
    let mut escaped = Vec::new();
    for byte in json::encode(value)? {
        match byte {
            b'&' | b'<' | b'>' => escaped.extend(format!("\\u{byte:04x}").bytes()),
            _ => escaped.push(byte),
        }
    }
    Ok(escaped)
}

pub(crate) fn check_not_revoked(storage: &dyn Storage, account: Account, name: &str) -> Result<(), Refusal> {
    let revoked = REVOKED.load(storage, &[account.as_bytes(), name.as_bytes()])?.is_some();
    require(!revoked, "permit_revoked", "the permit was revoked")
}

pub(crate) fn revoke(storage: &mut dyn Storage, account: Account, name: &str) -> Result<(), Refusal> {
    REVOKED.save(storage, &[account.as_bytes(), name.as_bytes()], &true)
}
