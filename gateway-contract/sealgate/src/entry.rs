//! The wasm side of `entry_points!`.
//!
//! The stock entry points parse a message before the contract sees it and serialise the response
//! after it returns. Ours take the message as bytes, to limit it first, and level gas last.
//!
//! # Safety
//! Every pointer must be a region that the host obtained from `allocate` and has not used again.
#![allow(clippy::missing_safety_doc)]

use cosmwasm_std::{
    Deps, DepsMut, Empty, ExternalApi, do_execute, do_instantiate, do_migrate, do_query, do_reply, do_sudo,
};

use crate::gas::Meter;
use crate::{Extension, Release};

/// How host and contract describe a buffer to each other.
#[repr(C)]
struct Region {
    offset: u32,
    capacity: u32,
    length: u32,
}

/// Takes the message out of its region and leaves `{}` there for the stock entry point to parse.
unsafe fn take_message(pointer: u32) -> Vec<u8> {
    let stand_in = Box::leak(Box::new(*b"{}"));
    let stand_in = Region { offset: stand_in.as_mut_ptr() as u32, capacity: 2, length: 2 };
    // SAFETY: `allocate` made both the region and the buffer that it describes.
    unsafe {
        let region = std::ptr::replace(pointer as *mut Region, stand_in);
        Vec::from_raw_parts(region.offset as *mut u8, region.length as usize, region.capacity as usize)
    }
}

pub unsafe fn instantiate(release: Release, env: u32, info: u32, msg: u32) -> u32 {
    let bytes = unsafe { take_message(msg) };
    let run = |deps: DepsMut, env, info, _: Empty| crate::instantiate(deps, env, info, release, &bytes);
    do_instantiate(&run, env, info, msg)
}

pub unsafe fn execute<E: Extension>(env: u32, info: u32, msg: u32) -> u32 {
    let bytes = unsafe { take_message(msg) };
    let meter = Meter::on_chain();
    let run =
        |deps: DepsMut, env, info, _: Empty| crate::execute::metered::<E>(deps, &env, &info, &bytes, &meter);
    let response = do_execute(&run, env, info, msg);
    // Freeing it would cost gas after the levelling, and the instance ends with this call.
    std::mem::forget(bytes);
    meter.level(&ExternalApi::new());
    response
}

pub unsafe fn query<E: Extension>(env: u32, msg: u32) -> u32 {
    let bytes = unsafe { take_message(msg) };
    do_query(&|deps: Deps, env, _: Empty| crate::query::<E>(deps, env, &bytes), env, msg)
}

pub unsafe fn migrate<E: Extension>(release: Release, env: u32, msg: u32) -> u32 {
    let bytes = unsafe { take_message(msg) };
    do_migrate(&|deps: DepsMut, _, _: Empty| crate::migrate::<E>(deps, release, &bytes), env, msg)
}

pub unsafe fn sudo(env: u32, msg: u32) -> u32 {
    let bytes = unsafe { take_message(msg) };
    do_sudo(&|deps: DepsMut, env, _: Empty| crate::sudo(deps, env, &bytes), env, msg)
}

pub unsafe fn reply(env: u32, msg: u32) -> u32 {
    do_reply(&crate::reply, env, msg)
}
