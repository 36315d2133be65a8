//! The host's functions without the standard library's wrappers, which allocate: the allocator's
//! gas depends on everything that was allocated before, and so on secrets.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::{Cell, UnsafeCell};
use std::hint::black_box;

const SCRATCH_BYTES: usize = 8_192;
/// Starts of this are the absent keys, and the filling of deposits. Stored keys are hashes.
pub static ZEROS: [u8; 4_096] = [0; 4_096];

/// How host and contract describe a buffer to each other.
#[repr(C)]
pub struct Region {
    pub start: *mut u8,
    pub capacity: usize,
    pub length: usize,
}

impl Region {
    fn of(bytes: &[u8]) -> Self {
        Self { start: bytes.as_ptr().cast_mut(), capacity: bytes.len(), length: bytes.len() }
    }
}

#[cfg(target_arch = "wasm32")]
mod imports {
    use super::Region;

    unsafe extern "C" {
        pub fn db_read(key: *const Region) -> *mut Region;
        pub fn db_write(key: *const Region, value: *const Region);
        pub fn db_remove(key: *const Region);
        pub fn check_gas() -> u64;
        pub fn gas_evaporate(gas: u32) -> u32;
        /// The standard library's export, which the host calls to hand a value over.
        pub fn allocate(length: usize) -> *mut Region;
    }
}

/// There is no gas outside the chain, and no meter begins there. These let the rest be checked.
#[cfg(not(target_arch = "wasm32"))]
mod imports {
    use super::Region;

    pub unsafe fn db_read(_: *const Region) -> *mut Region {
        std::ptr::null_mut()
    }
    pub unsafe fn db_write(_: *const Region, _: *const Region) {}
    pub unsafe fn db_remove(_: *const Region) {}
    pub unsafe fn check_gas() -> u64 {
        0
    }
    pub unsafe fn gas_evaporate(_: u32) -> u32 {
        0
    }
    pub unsafe extern "C" fn allocate(_: usize) -> *mut Region {
        std::ptr::null_mut()
    }
}

/// The system's allocator, except during a read: then it hands out the scratch space, at one cost.
struct Heap {
    /// How much of the scratch space is taken. All of it, outside a read.
    taken: Cell<usize>,
    scratch: UnsafeCell<[u64; SCRATCH_BYTES / 8]>,
}

// SAFETY: it is used only in wasm, which has one thread.
unsafe impl Sync for Heap {}

#[cfg_attr(all(target_arch = "wasm32", not(feature = "foreign-allocator")), global_allocator)]
static HEAP: Heap =
    Heap { taken: Cell::new(SCRATCH_BYTES), scratch: UnsafeCell::new([0; SCRATCH_BYTES / 8]) };

// SAFETY: scratch blocks are disjoint and aligned to 8, and only `Fetched` ever holds one.
unsafe impl GlobalAlloc for Heap {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let start = self.taken.get();
        if layout.size() > SCRATCH_BYTES - start {
            return unsafe { System.alloc(layout) };
        }
        self.taken.set((start + layout.size() + 7) & !7);
        unsafe { self.scratch.get().cast::<u8>().add(start) }
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, layout) }
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        unsafe { System.realloc(block, layout, size) }
    }
}

/// A value that still lies where the host put it. It must be taken before the next [`read`].
pub struct Fetched {
    pub found: bool,
    region: *mut Region,
}

impl Fetched {
    pub fn length(&self) -> usize {
        // SAFETY: `allocate` made the region, whether the host called it or `read` did.
        unsafe { (*self.region).length }
    }

    pub fn take(self) -> Option<Vec<u8>> {
        // SAFETY: as above. A value that did not fit the scratch space is a `Vec` of the system's.
        unsafe {
            let Region { start, capacity, length } = *self.region;
            if capacity > SCRATCH_BYTES {
                return Some(Vec::from_raw_parts(start, length, capacity));
            }
            self.found.then(|| std::slice::from_raw_parts(start, length).to_vec())
        }
    }
}

/// Uses the same wasm gas whether it finds a value or not.
pub fn read(key: &[u8]) -> Fetched {
    HEAP.taken.set(0);
    // SAFETY: the host only reads the key.
    let mut region = unsafe { imports::db_read(&Region::of(key)) };
    let found = !region.is_null();
    let allocate = black_box(imports::allocate as unsafe extern "C" fn(usize) -> *mut Region);
    // A block is paid for on entry, so this branch differs only by the call that the host did not make.
    if !found {
        region = unsafe { allocate(1) };
    }
    HEAP.taken.set(SCRATCH_BYTES);
    Fetched { found, region }
}

/// Reads an absent key of `length` bytes, for its cost.
pub fn read_nothing(length: usize) {
    let length = length.min(ZEROS.len());
    // SAFETY: the host only reads the key, which lies within `ZEROS`.
    unsafe { imports::db_read(&Region { length, ..Region::of(&ZEROS) }) };
}

pub fn write(key: &[u8], value: &[u8]) {
    // SAFETY: the host only reads both.
    unsafe { imports::db_write(&Region::of(key), &Region::of(value)) }
}

pub fn remove(key: &[u8]) {
    // SAFETY: the host only reads the key.
    unsafe { imports::db_remove(&Region::of(key)) }
}

/// The wasm gas used so far, rounded down to whole SDK gas.
pub fn gas_used() -> u64 {
    // SAFETY: it takes and touches nothing.
    unsafe { imports::check_gas() }
}

pub fn burn(gas: u64) {
    // SAFETY: as above. Its only failure is running out of gas, which ends the call.
    unsafe { imports::gas_evaporate(gas as u32) };
}
