//! The wasm side of `entry_points!`.
//!
//! The stock entry points parse a message before the contract sees it and serialise the response
//! after it returns. Ours take the message as bytes, to limit it first, and level gas last.
//!
//! # Safety
//! Every pointer must be a region that the host obtained from `allocate` and has not used again.
#![allow(clippy::missing_safety_doc)]

use cosmwasm_std::{
    Deps, DepsMut, Empty, Env, do_execute, do_instantiate, do_migrate, do_query, do_reply, do_sudo,
};

use crate::dispatch::Extension;
use crate::gas::{self, MeteredStorage, Region};
use crate::record::{Release, measure_ruler};
use crate::routes;

/// Takes the message out of its region and leaves `{}` there for the stock entry point to parse.
/// It is never freed: that would cost gas after the levelling, and the instance ends with the call.
unsafe fn take_message(pointer: u32) -> &'static [u8] {
    let stand_in = Region { start: Box::leak(Box::new(*b"{}")).as_mut_ptr(), capacity: 2, length: 2 };
    // SAFETY: `allocate` made both the region and the buffer that it describes.
    unsafe {
        let region = std::ptr::replace(pointer as *mut Region, stand_in);
        std::slice::from_raw_parts(region.start, region.length)
    }
}

fn metered<'a>(deps: DepsMut<'a>) -> DepsMut<'a> {
    DepsMut { storage: Box::leak(Box::new(MeteredStorage)), ..deps }
}

fn finished(response: u32) -> u32 {
    gas::finish();
    response
}

pub unsafe fn instantiate(release: Release, env: u32, info: u32, msg: u32) -> u32 {
    let bytes = unsafe { take_message(msg) };
    let run = |deps: DepsMut, env, info, _: Empty| routes::instantiate(deps, env, info, release, bytes);
    do_instantiate(&run, env, info, msg)
}

pub unsafe fn execute<E: Extension>(env: u32, info: u32, msg: u32) -> u32 {
    let bytes = unsafe { take_message(msg) };
    let run = |deps: DepsMut, env, info, _: Empty| routes::execute::<E>(metered(deps), env, info, bytes);
    finished(do_execute(&run, env, info, msg))
}

pub unsafe fn query<E: Extension>(env: u32, msg: u32) -> u32 {
    let bytes = unsafe { take_message(msg) };
    let run =
        |deps: Deps, env, _: Empty| routes::query::<E>(Deps { storage: &MeteredStorage, ..deps }, env, bytes);
    finished(do_query(&run, env, msg))
}

pub unsafe fn migrate<E: Extension>(release: Release, env: u32, msg: u32) -> u32 {
    let bytes = unsafe { take_message(msg) };
    let run = |deps: DepsMut, env: Env, _: Empty| {
        measure_ruler(deps.storage, &env)?;
        routes::migrate::<E>(deps, release, bytes)
    };
    do_migrate(&run, env, msg)
}

pub unsafe fn sudo(env: u32, msg: u32) -> u32 {
    let bytes = unsafe { take_message(msg) };
    finished(do_sudo(&|deps: DepsMut, env, _: Empty| routes::sudo(metered(deps), env, bytes), env, msg))
}

pub unsafe fn reply(env: u32, msg: u32) -> u32 {
    finished(do_reply(&|deps: DepsMut, env, reply| routes::reply(metered(deps), env, reply), env, msg))
}
