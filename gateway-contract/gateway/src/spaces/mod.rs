//! Spaces: an organisation's name, rules and treasury. Its proposals belong to the voting extension,
//! and nothing here takes a coin out.

pub mod msg;
mod settings;
pub(crate) mod state;

use sealgate::ledger::{self, Party, Treasury};
use sealgate::{Account, Answers, Call, Data, Extension, Nothing, Refusal, View};

use msg::{Governance, Space, SpaceAction, SpaceCreated, SpaceQuery, SpaceSettings};
use state::{NAMES, PROPOSALS, SPACE_COUNT, StoredSpace};

pub struct Spaces;

impl Extension for Spaces {
    type Action = SpaceAction;
    type PublicQuery = SpaceQuery;
    type PrivateQuery = Nothing;

    fn execute(call: &mut Call, action: SpaceAction) -> Result<Data, Refusal> {
        match action {
            SpaceAction::CreateSpace { name, settings } => return Data::of(&create(call, name, settings)?),
            SpaceAction::UpdateSpace { space, settings } => update(call, &space, settings)?,
            SpaceAction::FundSpace { space, amount, denom } => {
                let space = StoredSpace::load(call.storage, &space)?;
                ledger::pay_quietly(call, &space.treasury().party(), &denom, amount.into(), &space.name)?;
            }
        }
        Ok(Data::NONE)
    }

    fn public_query(view: &View, query: SpaceQuery) -> Result<Data, Refusal> {
        match query {
            SpaceQuery::Spaces(page) => {
                Data::of(&page.read(SPACE_COUNT.count(view.storage, &[])?, |number| {
                    find(view, &NAMES.load(view.storage, &[&number.to_be_bytes()])?.unwrap_or_default())
                })?)
            }
            SpaceQuery::Space { name } => Data::of(&find(view, &name)?),
            SpaceQuery::Treasury { space, start_after, limit } => {
                StoredSpace::load(view.storage, &space)?.treasury().balances(view, start_after, limit)
            }
        }
    }

    fn private_query(_: &View, _: Account, query: Nothing) -> Result<Data, Refusal> {
        match query {}
    }

    fn gas_budget(action: &SpaceAction) -> u32 {
        if matches!(action, SpaceAction::FundSpace { .. }) { 600 } else { 1_500 }
    }

    fn describe(answers: &mut Answers) {
        answers.add::<SpaceCreated>("create_space");
        answers.add::<Vec<(u64, Space)>>("spaces");
        answers.add::<Option<Space>>("space");
        Treasury::describe_balances(answers, "treasury");
    }
}

fn create(call: &mut Call, name: String, settings: SpaceSettings) -> Result<SpaceCreated, Refusal> {
    state::check_name(&name)?;
    if let Some(taken) = StoredSpace::find(call.storage, &name)? {
        return Err(Refusal::new("name_taken", format!("there is a space called {}", taken.name)));
    }
    let creator = Party::signer(call).address().to_owned();
    let space = StoredSpace { name, creator, revision: 1, settings: settings.checked()? };
    space.save(call.storage)?;
    let number = SPACE_COUNT.next(call.storage, &[])?;
    NAMES.save(call.storage, &[&number.to_be_bytes()], &space.name)?;
    Ok(SpaceCreated { treasury: space.treasury().party().address().to_owned(), name: space.name })
}

fn update(call: &mut Call, name: &str, settings: SpaceSettings) -> Result<(), Refusal> {
    let space = StoredSpace::load(call.storage, name)?;
    let refused = |message| Err(Refusal::new("not_allowed", message));
    if space.settings.governance != Governance::Admins {
        return refused("this space is changed only by a passed motion");
    }
    // A new electorate could empty the treasury, and no grant's cap would count that.
    if call.under_grant() || !space.has_admin(call) {
        return refused("only an admin's own signature may change this space");
    }
    space.amend(call.storage, settings.checked()?)
}

fn find(view: &View, name: &str) -> Result<Option<Space>, Refusal> {
    let Some(space) = StoredSpace::find(view.storage, name)? else { return Ok(None) };
    Ok(Some(Space {
        treasury: space.treasury().party().address().to_owned(),
        proposals: PROPOSALS.count(view.storage, &[space.key().as_bytes()])?,
        name: space.name,
        creator: space.creator,
        revision: space.revision,
        settings: space.settings,
    }))
}
