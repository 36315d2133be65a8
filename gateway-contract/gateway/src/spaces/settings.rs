use sealgate::Refusal;

use super::msg::{Governance, Proposers, SpaceSettings};
use crate::disclosure::{check_noise, checked_tellers, distinct_addresses};
use crate::electorate::check_shares;
use crate::listing::{MAX_DESCRIPTION_BYTES, MAX_DURATION_SECONDS, check_listed_text, invalid};

const MAX_ADMINS: usize = 16;

impl SpaceSettings {
    /// Refuses settings under which nobody could ever propose, and so ever reach the treasury.
    pub(crate) fn checked(self) -> Result<Self, Refusal> {
        check_listed_text("the description", &self.description, MAX_DESCRIPTION_BYTES)?;
        self.electorate.check()?;
        check_shares(self.quorum_bps, self.threshold_bps)?;
        check_noise(self.noise_points)?;
        if !(1..=MAX_DURATION_SECONDS).contains(&self.min_duration_seconds) {
            return Err(invalid("min_duration_seconds is from 1 second to 366 days"));
        }
        if self.admins.is_empty()
            && (self.governance == Governance::Admins || self.proposers == Proposers::Admins)
        {
            return Err(invalid("a space where admins govern or propose needs at least one"));
        }
        if self.least_weight > self.electorate.total_weight {
            return Err(invalid("least_weight is more than the whole electorate has"));
        }
        let admins = distinct_addresses("admin", &self.admins, MAX_ADMINS)?;
        Ok(Self { admins, tellers: checked_tellers(&self.tellers)?, ..self })
    }
}

impl Governance {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Admins => "admins",
            Self::Motions => "motions",
        }
    }
}

impl Proposers {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Admins => "admins",
            Self::Members => "members",
            Self::Anyone => "anyone",
        }
    }
}
