//! The hash that binds a ballot to everything its voter was shown. Clients work it out from the
//! `proposal` query; `docs/extensions.md` has the format.

use sealgate::{Id, storage_key};

use super::state::{Details, Rules};
use crate::electorate::Electorate;
use crate::spaces::msg::SpaceSettings;

/// `details` has the whole description here.
pub fn of(id: u64, rules: &Rules, details: &Details) -> Id {
    let mut parts = Parts::default();
    parts.number(id).text(&details.name).text(&details.description).text(&rules.creator);
    parts.text(details.space.as_deref().unwrap_or_default()).list(&rules.options).number(rules.approval);
    parts.electorate(rules.electorate.as_ref(), details.electorate_source.as_deref());
    parts.number(rules.opens_at).number(rules.closes_at);
    parts.number(rules.quorum_bps).number(rules.threshold_bps).number(rules.min_ballots);
    parts.text(rules.reveal.name()).number(rules.noise_points).list(&details.tellers);
    parts.number(details.payouts.len() as u64);
    for payout in &details.payouts {
        parts.text(&payout.to).number(payout.amount).text(&payout.denom).number(payout.withdraw);
    }
    parts.number(details.amendment.is_some());
    if let Some(settings) = &details.amendment {
        parts.settings(settings);
    }
    Id(storage_key("sealgate/v1/rules", &parts.0.iter().map(String::as_bytes).collect::<Vec<_>>()))
}

#[derive(Default)]
struct Parts(Vec<String>);

impl Parts {
    fn text(&mut self, text: &str) -> &mut Self {
        self.0.push(text.to_owned());
        self
    }

    fn number(&mut self, number: impl Into<u128>) -> &mut Self {
        self.text(&number.into().to_string())
    }

    fn list(&mut self, items: &[String]) -> &mut Self {
        self.number(items.len() as u64).0.extend_from_slice(items);
        self
    }

    fn electorate(&mut self, electorate: Option<&Electorate>, source: Option<&str>) -> &mut Self {
        match electorate {
            Some(known) => self.text(&known.root.to_string()).number(known.size).number(known.total_weight),
            None => self.text("").text("").text(""),
        };
        self.text(source.unwrap_or_default())
    }

    fn settings(&mut self, settings: &SpaceSettings) {
        self.text(&settings.description).list(&settings.admins).text(settings.governance.name());
        self.text(settings.proposers.name()).number(settings.least_weight);
        self.electorate(Some(&settings.electorate), settings.electorate.source.as_deref());
        self.number(settings.quorum_bps).number(settings.threshold_bps).number(settings.min_duration_seconds);
        self.text(settings.reveal.name()).number(settings.noise_points).list(&settings.tellers);
    }
}
