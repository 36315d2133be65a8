//! The most gas that each step of a route takes, which is what it is levelled to. The steps that read
//! a secret were measured on the dearest text of each length: escapes, or letters of two bytes.

use crate::authenticate::credential::Credential;
use crate::base::limits::PADDING_BLOCK;

/// Reading a message that holds only base64, by its length.
pub const READ_MESSAGE: Cost = Cost { fixed: 40, per_block: 82 };
/// The Diffie-Hellman and the decryption.
pub const OPEN_ENVELOPE: Cost = Cost { fixed: 5_980, per_block: 42 };
/// Reading the JSON around a signed text.
pub const UNPACK: Cost = Cost { fixed: 0, per_block: 235 };
/// Reading and hashing a text.
const READ_TEXT: Cost = Cost { fixed: 0, per_block: 125 };
/// Reading an action or a query.
pub const READ_ACTION: Cost = Cost { fixed: 0, per_block: 215 };
pub const CHECK_A_CCL_ENVELOPE: Cost = Cost { fixed: 800, per_block: 200 };
/// A permit, or up to eight CCL credentials, by the length of the message.
pub const CHECK_A_PERMIT: Cost = Cost { fixed: 1_000, per_block: 800 };
/// Writing the outcome, sealing the receipt and writing the response.
pub const RESPOND: u32 = 1_080;
/// Writing a refusal's message or an action's data into the outcome.
pub const EXPLAIN: u32 = 500;
/// Writing a message for the chain into the response.
pub const SEND_A_MESSAGE: u32 = 500;
/// Padding an answer and writing it in base64.
pub const ANSWER: Cost = Cost { fixed: 100, per_block: 370 };
/// What a query gets before each read and after the last.
pub const QUERY: u32 = 1_000;
/// Reading a callback, or answering it.
pub const CALLBACK: u32 = 600;

#[derive(Clone, Copy)]
pub struct Cost {
    fixed: u32,
    /// For every 256 bytes begun.
    per_block: u32,
}

impl Cost {
    pub fn of(self, bytes: usize) -> u32 {
        self.fixed + self.per_block * bytes.div_ceil(PADDING_BLOCK) as u32
    }
}

/// Reading a message that is not an envelope, and so holds its secrets itself.
pub fn read_transaction(length: usize) -> u32 {
    READ_MESSAGE.of(length) + UNPACK.of(length) + READ_ACTION.of(length)
}

/// Reading the texts and checking their signatures.
pub fn authentication<'a>(credentials: impl Iterator<Item = &'a Credential>, length: usize) -> u32 {
    READ_TEXT.of(length) + credentials.map(|credential| verification(credential).of(length)).sum::<u32>()
}

/// Each includes reading the signer's address.
fn verification(credential: &Credential) -> Cost {
    let (fixed, per_block) = match credential {
        Credential::Adr036 { keccak: None | Some(false), .. } => (100, 85),
        Credential::Adr036 { .. } | Credential::Eip191 { .. } | Credential::Eip712 { .. } => (750, 120),
        Credential::Passkey(_) | Credential::Secp256r1 { .. } => (29_300, 50),
        Credential::Ed25519 { .. } | Credential::Secp256k1 { .. } => (100, 50),
        Credential::Sender {} => (100, 0),
    };
    Cost { fixed, per_block }
}
