//! Long work is an `async fn` that pauses now and then, so that a host can step, watch or drop it.

use core::pin::pin;
use core::task::{Context, Poll, Waker};

/// Hands control back to whoever is stepping.
pub async fn pause() {
    let mut resumed = false;
    core::future::poll_fn(|_| {
        if core::mem::replace(&mut resumed, true) { Poll::Ready(()) } else { Poll::Pending }
    })
    .await;
}

/// Runs `work` without pausing. For work that is known to be short.
pub fn run_to_end<T>(work: impl Future<Output = T>) -> T {
    let mut work = pin!(work);
    loop {
        if let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
    }
}
