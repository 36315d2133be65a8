//! Who stands behind a signed text.

use cosmwasm_std::Env;
use schemars::JsonSchema;
use serde::Deserialize;

use super::credential::{Credential, Verifier, mismatch};
use super::text::{Grant, Heading, MAX_SIGNERS};
use crate::base::{Account, Refusal, require};

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Signed {
    pub text: String,
    /// One for each signer that the text names, in the same order.
    pub credentials: Vec<Credential>,
    /// Needed when the first signer is not the account.
    pub grant: Option<SignedGrant>,
    /// Ignored. It lets Secret transactions of different content have one length.
    #[serde(rename = "padding")]
    _padding: Option<String>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct SignedGrant {
    pub text: String,
    pub credential: Credential,
}

impl Signed {
    /// Every credential that [`Self::authenticate`] may verify.
    pub fn all_credentials(&self) -> Result<impl Iterator<Item = &Credential>, Refusal> {
        self.check_count()?;
        Ok(self.credentials.iter().chain(self.grant.iter().map(|grant| &grant.credential)))
    }

    /// Checks every signature. Gives the grant, if the account's authority comes through one;
    /// whether that grant is still good is for the caller to ask.
    pub fn authenticate(
        &self,
        verifier: &Verifier,
        env: &Env,
        heading: &Heading,
        signers: &[Account],
    ) -> Result<Option<Grant>, Refusal> {
        self.check_count()?;
        heading.check_destination(env)?;
        require(
            self.credentials.len() == signers.len(),
            "bad_credential",
            "each signer needs one credential",
        )?;
        for (credential, signer) in self.credentials.iter().zip(signers) {
            verify_signer(verifier, credential, &self.text, *signer)?;
        }
        let signs_for_itself = signers.first() == Some(&heading.account);
        let Some(signed_grant) = &self.grant else {
            return require(signs_for_itself, "unauthorized", "signing for another account needs its grant")
                .map(|()| None);
        };
        require(!signs_for_itself, "malformed", "an account that signs for itself takes no grant")?;
        let grant = Grant::parse(&signed_grant.text)?;
        grant.heading.check_destination(env)?;
        verify_signer(verifier, &signed_grant.credential, &signed_grant.text, grant.heading.account)?;
        let links_them = grant.heading.account == heading.account && signers.first() == Some(&grant.grantee);
        require(links_them, "unauthorized", "the grant is not from this account to this signer")?;
        Ok(Some(grant))
    }

    fn check_count(&self) -> Result<(), Refusal> {
        require(self.credentials.len() <= MAX_SIGNERS, "too_large", "at most 8 credentials")
    }
}

fn verify_signer(
    verifier: &Verifier,
    credential: &Credential,
    text: &str,
    signer: Account,
) -> Result<(), Refusal> {
    if verifier.verify(credential, text.as_bytes())? == signer { Ok(()) } else { Err(mismatch()) }
}
