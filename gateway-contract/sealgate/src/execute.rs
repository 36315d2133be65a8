//! The routes by which an action arrives.

use cosmwasm_std::{Binary, Coin, DepsMut, Env, MessageInfo, Reply, Response, SubMsg};

use crate::admin::{self, Change};
use crate::auth::Signed;
use crate::call::block_ms;
use crate::ccl::{self, CclEnvelope, Inner};
use crate::credential::Verifier;
use crate::dispatch::{Action, Caller, Done, Execution, Whole};
use crate::envelope::{Envelope, PADDING_BLOCK, TAG_BYTES};
use crate::gas::{self, Meter};
use crate::msg::ExecuteMsg;
use crate::refusal::require;
use crate::routing::Named;
use crate::storage::Buffer;
use crate::text::{CLOCK_SKEW_MS, Message, Request};
use crate::{Account, Config, Extension, Id, Refusal, Route, Stamp, grants, json, keys, ledger, receipt};

/// Handles an execute message. On an error the chain undoes every write.
pub fn execute<E: Extension>(
    deps: DepsMut,
    env: Env,
    info: MessageInfo,
    message: &[u8],
) -> Result<Response, Refusal> {
    metered::<E>(deps, &env, &info, message, &Meter::default())
}

/// Handles the chain's answer to a withdrawal being sent.
pub fn reply(deps: DepsMut, env: Env, reply: Reply) -> Result<Response, Refusal> {
    ledger::reply(deps, env, reply)
}

/// Handles the acknowledgement or timeout of a withdrawal.
pub fn sudo(deps: DepsMut, env: Env, message: &[u8]) -> Result<Response, Refusal> {
    ledger::sudo(deps, env, json::parse(message)?)
}

pub(crate) fn metered<E: Extension>(
    mut deps: DepsMut,
    env: &Env,
    info: &MessageInfo,
    message: &[u8],
    meter: &Meter,
) -> Result<Response, Refusal> {
    let change = match json::parse::<ExecuteMsg<Named<Action<E>>>>(message)? {
        ExecuteMsg::Sealed(envelope) => return begin(&mut deps, env, info, meter)?.sealed::<E>(&envelope),
        ExecuteMsg::Encrypted(envelope) => return begin(&mut deps, env, info, meter)?.ccl::<E>(&envelope),
        ExecuteMsg::Signed(signed) => {
            let sender = sender_of(info)?;
            let mut execution = begin(&mut deps, env, info, meter)?;
            execution.meter_transaction(message);
            let (outcome, messages) =
                execution.signed::<E>(&signed, message.len(), Route::Signed, Some(sender))?;
            return Ok(respond(outcome, messages));
        }
        ExecuteMsg::Extension { msg, .. } => {
            let sender = sender_of(info)?;
            let mut execution = begin(&mut deps, env, info, meter)?;
            execution.meter_transaction(message);
            let done = execution.unsigned::<E>(sender, info.sender.as_str(), Route::Direct, msg.value)?;
            return Ok(respond(json::pad(done.data.as_json().to_vec(), PADDING_BLOCK), done.messages));
        }
        ExecuteMsg::AddEntropy { entropy } => {
            return admin::add_entropy(deps, env, info, &entropy).map(|()| Response::new());
        }
        ExecuteMsg::ResetEncryptionKey { entropy } => Change::Key(entropy),
        ExecuteMsg::ChangeAdmin { admin } => Change::Admin(admin),
        ExecuteMsg::SetCcl { accept } => Change::AcceptCcl(accept),
    };
    admin::administer(deps, env, info, change).map(|()| Response::new())
}

fn begin<'a>(
    deps: &'a mut DepsMut,
    env: &'a Env,
    info: &'a MessageInfo,
    meter: &'a Meter,
) -> Result<Execution<'a>, Refusal> {
    Ok(Execution { config: Config::load(deps.storage)?, deps: deps.branch(), env, funds: &info.funds, meter })
}

fn sender_of(info: &MessageInfo) -> Result<Account, Refusal> {
    admin::require_transaction(info)?;
    Account::read(info.sender.as_str())
        .ok_or_else(|| Refusal::new("unauthorized", "the sender's address is not 20 bytes"))
}

/// No attributes and no events: on the hook route they would be public.
fn respond(data: impl Into<Binary>, messages: Vec<SubMsg>) -> Response {
    Response::new().set_data(data).add_submessages(messages)
}

impl Execution<'_> {
    fn sealed<E: Extension>(&mut self, envelope: &Envelope) -> Result<Response, Refusal> {
        envelope.check_length()?;
        let key = keys::opening_key(self.deps.storage, self.env, envelope.key_id)?;
        let (plaintext, session) = envelope.open(&key, self.env)?;
        self.meter.start(self.deps.api, gas::OPEN_ENVELOPE.of(plaintext.len()));
        self.meter.allow(gas::PARSE.of(plaintext.len()));
        let signed = json::parse_sealed(&plaintext, "the envelope does not hold a signed request")?;
        let (outcome, messages) = self.signed::<E>(&signed, plaintext.len(), Route::Sealed, None)?;
        Ok(respond(session.seal_receipt(&outcome)?, messages))
    }

    /// Fails only before the request is authenticated. From then on it is final and has an outcome.
    fn signed<E: Extension>(
        &mut self,
        signed: &Signed,
        length: usize,
        route: Route,
        sender: Option<Account>,
    ) -> Result<(Vec<u8>, Vec<SubMsg>), Refusal> {
        signed
            .all_credentials()?
            .for_each(|credential| self.meter.allow(gas::verification(credential).of(length)));
        let request = Request::parse(&signed.text)?;
        let verifier =
            Verifier { api: self.deps.api, relying_parties: &self.config.passkey_relying_parties, sender };
        let grant = signed.authenticate(&verifier, self.env, &request.heading, &request.signers)?;
        let request_id = Id::of_text(&signed.text);
        self.check_deliverable(&request, request_id)?;

        let caller = Caller {
            account: request.heading.account,
            address: &request.heading.address,
            signers: &request.signers,
            grant: grant.as_ref(),
            route,
            stamp: Stamp::signed(request.issued_ms, request_id),
            request_id,
        };
        self.credit(&caller)?;
        self.meter.allow(gas::RECORD);
        let result = self.act_on_text::<E>(&caller, &request.action);
        let mut buffer = Buffer::over(self.deps.storage, self.meter);
        let outcome = receipt::record(&mut buffer, request_id, result.as_ref().map(|done| &done.data))?;
        buffer.commit();
        Ok((outcome, result.map(|done| done.messages).unwrap_or_default()))
    }

    fn check_deliverable(&self, request: &Request, request_id: Id) -> Result<(), Refusal> {
        let now = block_ms(self.env);
        let fresh = !receipt::exists(self.deps.storage, request_id);
        require(fresh, "replayed", "this request was already delivered")?;
        require(now < request.expires_ms, "expired", "the request has expired")?;
        let begun = request.issued_ms <= now + CLOCK_SKEW_MS;
        require(begun, "not_yet_valid", "the request is dated over 5 minutes in the future")?;
        let covers = |least: &Coin| {
            least.amount.is_zero()
                || self.funds.iter().any(|coin| coin.denom == least.denom && coin.amount >= least.amount)
        };
        require(
            request.least_funds.iter().all(covers),
            "too_few_funds",
            "fewer coins came than the request asks for",
        )
    }

    fn act_on_text<E: Extension>(&mut self, caller: &Caller, action: &Message) -> Result<Done, Refusal> {
        if let Some(grant) = caller.grant {
            self.meter.allow(gas::CHECK_A_GRANT);
            grants::check(self.deps.storage, self.env, grant, &grant.may_do, action.name)?;
        }
        self.act::<E>(caller, action.parse("unknown_action")?, receipt::check_fits)
    }

    fn ccl<E: Extension>(&mut self, envelope: &CclEnvelope) -> Result<Response, Refusal> {
        ccl::check_enabled(&self.config)?;
        let plaintext = envelope.decrypt(keys::live_keys(self.deps.storage, self.env)?)?;
        let length = envelope.payload.len() - TAG_BYTES;
        self.meter.start(self.deps.api, gas::OPEN_ENVELOPE.of(length));
        self.meter.allow(gas::PARSE.of(length) + gas::CHECK_A_CCL_ENVELOPE);
        let opened = envelope.authenticate(self.deps.api, &plaintext)?;
        envelope.consume(self.deps.storage)?;

        // The reason stays unsaid: this error is public, and CCL has no receipt to hide it in.
        let refused =
            || Refusal::new("ccl_refused", "the action was refused, or is not open to CCL envelopes");
        let Inner::<Named<Action<E>>>::Extension { msg } =
            json::parse(&opened.message).map_err(|_| refused())?;
        if !Whole::<E>::open_to_ccl(&msg.value) {
            return Err(refused());
        }
        let done = self
            .unsigned::<E>(opened.account, &opened.address, Route::Ccl, msg.value)
            .map_err(|_| refused())?;
        Ok(Response::new().add_submessages(done.messages))
    }

    /// An action without a signed text has no receipt, so its refusal fails the whole call.
    fn unsigned<E: Extension>(
        &mut self,
        account: Account,
        address: &str,
        route: Route,
        action: Action<E>,
    ) -> Result<Done, Refusal> {
        self.meter.allow(gas::NUMBER_A_REQUEST);
        let (arrival, request_id) = keys::next_arrival(self.deps.storage)?;
        let stamp = if route == Route::Ccl { Stamp::undated } else { Stamp::direct };
        let stamp = stamp(block_ms(self.env), arrival);
        let caller = Caller { account, address, signers: &[account], grant: None, route, stamp, request_id };
        self.credit(&caller)?;
        self.act::<E>(&caller, action, Ok)
    }

    /// Here the secret was in the message itself, so the allowance must cover having read it.
    fn meter_transaction(&self, message: &[u8]) {
        self.meter.allow(gas::READ_MESSAGE.of(message.len()) + gas::PARSE.of(message.len()));
    }
}
