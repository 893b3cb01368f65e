//! Keeps small freed blocks for reuse. Conses and terms are made and freed by the million, and the
//! general allocator would merge and split its free space for each.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::{self, null_mut};

/// Small blocks come in multiples of this size, and have this alignment.
const GRAIN: usize = 8;
const CLASSES: usize = 16;
/// Beyond this many of a size, freed blocks go back to where other sizes can use their room.
const KEPT: usize = 1 << 14;

#[global_allocator]
static ALLOCATOR: Recycler = Recycler([const { Shelf::empty() }; CLASSES]);

struct Recycler([Shelf; CLASSES]);

/// Free blocks of one size. Each holds the address of the next.
struct Shelf {
    first: Cell<*mut u8>,
    count: Cell<usize>,
}

impl Shelf {
    const fn empty() -> Shelf {
        Shelf { first: Cell::new(null_mut()), count: Cell::new(0) }
    }
}

// SAFETY: WebAssembly without atomics has one thread.
#[cfg(not(target_feature = "atomics"))]
unsafe impl Sync for Recycler {}

impl Recycler {
    /// The shelf for a small block, and the layout of the blocks on it.
    #[inline(always)]
    fn shelf(&self, layout: Layout) -> Option<(&Shelf, Layout)> {
        let class = (layout.size() - 1) / GRAIN;
        let shelf = self.0.get(class).filter(|_| layout.align() <= GRAIN)?;
        Some((shelf, Layout::from_size_align((class + 1) * GRAIN, GRAIN).ok()?))
    }
}

// SAFETY: Every block comes from `System` and returns to it with one layout, which `shelf` derives
// from the caller's. A block on a shelf has no other owner, and has room for an aligned pointer.
unsafe impl GlobalAlloc for Recycler {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        match self.shelf(layout) {
            Some((shelf, _)) if shelf.count.get() > 0 => {
                shelf.count.set(shelf.count.get() - 1);
                shelf.first.replace(unsafe { shelf.first.get().cast::<*mut u8>().read() })
            }
            small => unsafe { System.alloc(small.map_or(layout, |small| small.1)) },
        }
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        match self.shelf(layout) {
            Some((shelf, _)) if shelf.count.get() < KEPT => {
                shelf.count.set(shelf.count.get() + 1);
                unsafe { block.cast::<*mut u8>().write(shelf.first.replace(block)) }
            }
            small => unsafe { System.dealloc(block, small.map_or(layout, |small| small.1)) },
        }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        unsafe {
            let wanted = Layout::from_size_align_unchecked(size, layout.align());
            if self.shelf(layout).is_none() && self.shelf(wanted).is_none() {
                return System.realloc(block, layout, size);
            }
            let moved = self.alloc(wanted);
            if !moved.is_null() {
                ptr::copy_nonoverlapping(block, moved, layout.size().min(size));
                self.dealloc(block, layout);
            }
            moved
        }
    }
}
