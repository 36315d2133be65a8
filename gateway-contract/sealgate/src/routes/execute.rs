//! The routes by which an action arrives.

use cosmwasm_std::{Binary, Coin, DepsMut, Env, MessageInfo, Response, SubMsg};

use super::admin::{self, Change};
use super::allowances::{
    CHECK_A_CCL_ENVELOPE, OPEN_ENVELOPE, READ_ACTION, READ_MESSAGE, UNPACK, authentication, read_transaction,
};
use super::execution::{Action, Caller, Done, Execution, Whole};
use super::msg::ExecuteMsg;
use crate::authenticate::ccl::{self, Inner};
use crate::authenticate::credential::Verifier;
use crate::authenticate::grants;
use crate::authenticate::signed::Signed;
use crate::authenticate::text::{CLOCK_SKEW_MS, Grant, Request};
use crate::base::limits::PADDING_BLOCK;
use crate::base::routing::Named;
use crate::base::{Account, Id, Refusal, Stamp, block_ms, json, require};
use crate::dispatch::{Extension, Route};
use crate::gas;
use crate::open::ccl::CclEnvelope;
use crate::open::envelope::Envelope;
use crate::open::keys;
use crate::record::{Config, Journal, load_ruler, receipt};

/// Handles an execute message. On an error nothing is written.
pub fn execute<E: Extension>(
    deps: DepsMut,
    env: Env,
    info: MessageInfo,
    message: &[u8],
) -> Result<Response, Refusal> {
    let DepsMut { storage, api, querier } = deps;
    Journal::keep(storage, |mut journal| {
        let (config, ruler) = (Config::load(&journal)?, load_ruler(&journal, &env)?);
        let execution = Execution {
            journal,
            api,
            querier,
            env: &env,
            config,
            ruler,
            funds: &info.funds,
            copyable: false,
        };
        let length = message.len();
        // Anyone can copy a transaction's ciphertext and send it with too little gas to finish reading it.
        if !info.sender.as_str().is_empty() {
            gas::prove_ahead(read_transaction(length.min(json::MAX_MESSAGE_BYTES)));
        }
        let change = match json::parse::<ExecuteMsg<Named<Action<E>>>>(message)? {
            ExecuteMsg::Sealed(envelope) => return execution.sealed::<E>(&envelope, length),
            ExecuteMsg::Encrypted(envelope) => return execution.ccl::<E>(&envelope, length),
            ExecuteMsg::Signed(signed) => {
                let sender = execution.begin_transaction(&info, length)?;
                let (outcome, messages) =
                    execution.signed::<E>(&signed, length, Route::Signed, Some(sender))?;
                return Ok(respond(outcome, messages));
            }
            ExecuteMsg::Extension { msg, sender: named, .. } => {
                let sender = execution.begin_transaction(&info, length)?;
                let is_own =
                    named.as_ref().is_none_or(|named| named.eq_ignore_ascii_case(info.sender.as_str()));
                require(is_own, "unauthorized", "the message names another sender")?;
                let execution = Execution { copyable: named.is_none(), ..execution };
                let done = execution.unsigned::<E>(sender, info.sender.as_str(), Route::Direct, msg.value)?;
                return Ok(respond(done.result?.padded(PADDING_BLOCK).as_json(), done.messages));
            }
            ExecuteMsg::AddEntropy { entropy } => {
                return admin::add_entropy(&mut journal, &env, &info, &entropy).map(|()| Response::new());
            }
            ExecuteMsg::ResetEncryptionKey { entropy } => Change::Key(entropy),
            ExecuteMsg::ChangeAdmin { admin } => Change::Admin(admin),
            ExecuteMsg::SetCcl { accept } => Change::AcceptCcl(accept),
        };
        admin::administer(DepsMut { storage: &mut journal, api, querier }, &env, &info, change)?;
        Ok(Response::new())
    })
}

/// No attributes and no events: on the hook route they would be public.
fn respond(data: impl Into<Binary>, messages: Vec<SubMsg>) -> Response {
    Response::new().set_data(data).add_submessages(messages)
}

impl Execution<'_> {
    fn sealed<E: Extension>(&self, envelope: &Envelope, message_length: usize) -> Result<Response, Refusal> {
        envelope.check_length()?;
        let key = keys::opening_key(&self.journal, self.env, envelope.key_id)?;
        let (plaintext, session) = envelope.open(&key, self.env)?;
        let length = plaintext.len();
        gas::begin(self.ruler, READ_MESSAGE.of(message_length) + OPEN_ENVELOPE.of(length), UNPACK.of(length));
        let signed = json::parse_sealed(&plaintext, "the envelope does not hold a signed request")?;
        let (outcome, messages) = self.signed::<E>(&signed, length, Route::Sealed, None)?;
        Ok(respond(session.seal_receipt(&outcome)?, messages))
    }

    /// Here the secret was in the message itself, so the allowance must cover having read it.
    fn begin_transaction(&self, info: &MessageInfo, length: usize) -> Result<Account, Refusal> {
        admin::require_transaction(info)?;
        let sender = Account::read(info.sender.as_str())
            .ok_or_else(|| Refusal::new("unauthorized", "the sender's address is not 20 bytes"))?;
        gas::begin(self.ruler, read_transaction(length), 0);
        Ok(sender)
    }

    /// Fails only before the request is authenticated. From then on it is final and has an outcome.
    fn signed<E: Extension>(
        &self,
        signed: &Signed,
        length: usize,
        route: Route,
        sender: Option<Account>,
    ) -> Result<(Vec<u8>, Vec<SubMsg>), Refusal> {
        // The lines around the action take more than a block.
        let reading = READ_ACTION.of(length.saturating_sub(PADDING_BLOCK));
        gas::allow(authentication(signed.all_credentials()?, length) + reading);
        let request = Request::parse(&signed.text)?;
        let verifier =
            Verifier { api: self.api, relying_parties: &self.config.passkey_relying_parties, sender };
        let grant = signed.authenticate(&verifier, self.env, &request.heading, &request.signers)?;
        let (request_id, action) = (Id::of_text(&signed.text), request.action.parse("unknown_action"));
        self.check_deliverable(&request, request_id)?;

        let caller = Caller {
            account: request.heading.account,
            address: &request.heading.address,
            signers: &request.signers,
            grant: grant.as_ref(),
            route,
            stamp: match &grant {
                Some(grant) => Stamp::granted(request.issued_ms, request_id, block_ms(self.env), grant.id),
                None => Stamp::signed(request.issued_ms, request_id),
            },
            request_id,
            unasked_funds: &self.funds_beyond(request.least_funds.as_ref()),
        };
        self.credit(&caller)?;
        let action = self.check_grant(caller.grant, request.action.name).and(action);
        let Done { result, messages, quiet } = self.act::<E>(&caller, action, receipt::check_fits);
        Ok((receipt::record(&mut &*self.journal, request_id, result.as_ref(), quiet)?, messages))
    }

    fn check_deliverable(&self, request: &Request, request_id: Id) -> Result<(), Refusal> {
        let now = block_ms(self.env);
        let fresh = !receipt::exists(&self.journal, request_id);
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

    /// If the request could spend these, its carrier could find its amount by trying out sums.
    fn funds_beyond(&self, least: Option<&Coin>) -> Vec<Coin> {
        let beyond = |coin: &Coin| {
            let asked = least.filter(|least| least.denom == coin.denom).map(|least| least.amount);
            Coin { denom: coin.denom.clone(), amount: coin.amount.saturating_sub(asked.unwrap_or_default()) }
        };
        self.funds.iter().map(beyond).collect()
    }

    fn check_grant(&self, grant: Option<&Grant>, action: &str) -> Result<(), Refusal> {
        grant.map_or(Ok(()), |grant| grants::check(&self.journal, self.env, grant, &grant.may_do, action))
    }

    fn ccl<E: Extension>(&self, envelope: &CclEnvelope, message_length: usize) -> Result<Response, Refusal> {
        ccl::check_enabled(&self.config)?;
        let plaintext = envelope.decrypt(keys::live_keys(&self.journal, self.env)?)?;
        let length = plaintext.len();
        let opened = READ_MESSAGE.of(message_length) + OPEN_ENVELOPE.of(length) + UNPACK.of(length);
        gas::begin(self.ruler, opened, CHECK_A_CCL_ENVELOPE.of(length));
        let opened = envelope.authenticate(self.api, &plaintext)?;
        envelope.consume(&mut &*self.journal)?;

        // The reason stays unsaid: this error is public, and CCL has no receipt to hide it in.
        let refused =
            || Refusal::new("ccl_refused", "the action was refused, or is not open to CCL envelopes");
        gas::allow(READ_ACTION.of(length));
        let Inner::<Named<Action<E>>>::Extension { msg } =
            json::parse(&opened.message).map_err(|_| refused())?;
        if !Whole::<E>::open_to_ccl(&msg.value) {
            return Err(refused());
        }
        let done = self.unsigned::<E>(opened.account, &opened.address, Route::Ccl, msg.value);
        let done = done.ok().filter(|done| done.result.is_ok()).ok_or_else(refused)?;
        Ok(Response::new().add_submessages(done.messages))
    }

    /// An action without a signed text has no receipt, so its refusal must fail the whole call.
    fn unsigned<E: Extension>(
        &self,
        account: Account,
        address: &str,
        route: Route,
        action: Action<E>,
    ) -> Result<Done, Refusal> {
        let (arrival, request_id) = keys::next_arrival(&mut &*self.journal)?;
        let stamp = if route == Route::Ccl { Stamp::undated } else { Stamp::direct };
        let stamp = stamp(block_ms(self.env), arrival);
        let signers = &[account];
        let caller =
            Caller { account, address, signers, grant: None, route, stamp, request_id, unasked_funds: &[] };
        self.credit(&caller)?;
        Ok(self.act::<E>(&caller, Ok(action), Ok))
    }
}
